import { type ClientSettings, createClient, type Definition } from '@restchain/core';
import { type FakeOptions, stubApi } from '@restchain/testing';

export const SERVICE = 'https://shop.test/api';

/** A stubbed client that notes its warnings, and can reach nothing once it is restored. */
export function stubbed(settings: ClientSettings = {}) {
  const api = createClient({
    placeholders: { service: SERVICE },
    fetch: async () => Response.json({ id: 1, title: 'real' }),
    ...settings,
  });
  const warnings: string[] = [];
  api.on('warning', ({ code }) => warnings.push(code));
  return { api, warnings, stub: stubApi(api) };
}

export function fakeBooks(definition: Definition, rows: object[], options?: FakeOptions, settings?: ClientSettings) {
  const { api, stub, warnings } = stubbed(settings);
  const Book: any = api.model({ ...(!definition.endpoints && { path: ':service/books' }), ...definition } as any);
  return { api, stub, warnings, Book, fake: stub.model(Book, rows, options) };
}

export function range(length: number, from = 1): number[] {
  return Array.from({ length }, (_, at) => at + from);
}

export function books(count: number): { id: number; title: string; genre: string; year: number }[] {
  return range(count).map((id) => ({
    id,
    title: `Book ${id}`,
    genre: id % 2 ? 'crime' : 'poetry',
    year: 2000 + (id % 5),
  }));
}

export async function ids(records: any): Promise<unknown[]> {
  return [...(await records)].map(({ id }) => id);
}
