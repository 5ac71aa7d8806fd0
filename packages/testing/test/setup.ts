import { type ClientSettings, createClient, type Definition } from '@restchain/core';
import { type FakeOptions, stubApi } from '@restchain/testing';

export const SERVICE = 'https://shop.test/api';

/** Rows with values of every kind: lists, booleans, dates, nested objects and nulls. */
export const MIXED_ROWS = [
  { id: 1, title: 'a,b', tags: ['x', 'y'], sold: true, price: 9.5, at: '2020-01-01T00:00:00Z', by: { name: 'Ann' } },
  { id: 2, title: 'a', tags: ['y'], sold: false, price: 10, at: new Date('2021-06-01'), by: { name: 'Bo' } },
  { id: 3, title: 'c & d+é', tags: [], sold: false, price: 0, at: null, by: null },
];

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

/** A stubbed client that does not retry, with a `Book` model that nothing answers yet. */
export function stubbedBooks(settings: ClientSettings = {}) {
  const { api, stub } = stubbed({ retry: 0, ...settings });
  return { api, stub, Book: api.model({ path: ':service/books' }) };
}

/** A stubbed client whose `Book` model is served by a fake with these rows. */
export function fakeBooks(definition: Definition, rows: object[], options?: FakeOptions, settings?: ClientSettings) {
  const { api, stub, warnings } = stubbed(settings);
  const Book: any = api.model({ ...(!definition.endpoints && { path: ':service/books' }), ...definition } as any);
  return { api, stub, warnings, Book, fake: stub.model(Book, rows, options) };
}

export function range(length: number, from = 1): number[] {
  return Array.from({ length }, (_, index) => index + from);
}

/** Books with ids from 1. Odd ids are crime and even ids poetry, and the year is 2000 plus the id modulo 5. */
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

/** What a chain or promise rejects with. */
export async function rejectionOf(pending: PromiseLike<unknown>): Promise<Error> {
  try {
    await pending;
  } catch (error) {
    return error as Error;
  }
  throw new Error('Nothing was thrown.');
}
