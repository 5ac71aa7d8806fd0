import { expect } from 'vitest';
import { Project } from './project.ts';
import { type Asked, NOT_FOUND, type Reply, serve } from './server.ts';

export interface Shop {
  path?: string;
  search?: string;
  args?: string[];
  rows?: any[];
  list(query: Record<string, string>, rows: any[], asked: Asked): Reply;
  /** The path of a row; by default its id below the list. */
  recordPath?(row: any): string;
  wrap?(row: any): unknown;
  /** May answer any request first. */
  guard?(asked: Asked): Reply | undefined;
}

/** The ids have gaps, so that no id can pass for an offset. */
export function books(length = 137, more: (number: number) => object = (number) => ({ id: 100 + number * 3 })): any[] {
  return Array.from({ length }, (_, index) => ({
    ...more(index + 1),
    title: `Book ${index + 1}`,
    year: 1950 + ((index * 37) % 70),
  }));
}

export const numberIn = (text: string | undefined, usual: number) => (/^\d+$/.test(text ?? '') ? Number(text) : usual);
export const sizeIn = (text: string | undefined, usual: number, cap = 50) => Math.min(numberIn(text, 0) || usual, cap);
export const refuse = (message: string, status = 400): Reply => ({ status, body: { message } });
export const tokenFor = (skipped: number) => btoa(`after ${skipped}?`);
export const skippedBy = (token: string | undefined) =>
  token ? Number(Buffer.from(token, 'base64').toString().slice(6, -1)) : 0;
export const pageOf = (rows: any[], index: number, size: number) => rows.slice(index * size, (index + 1) * size);
export const linkTo = (url: URL, params: object) =>
  `${url.origin}${url.pathname}?${new URLSearchParams({ ...params })}`;
export const titlesOf = (rows: Iterable<any>) => Array.from(rows, ({ title }) => title);

export function byOffset(query: Record<string, string>, rows: any[]): Reply {
  const offset = numberIn(query.offset, 0);
  return { body: { books: rows.slice(offset, offset + sizeIn(query.limit, 20)), total: rows.length } };
}

/** A guard that refuses every parameter but these. */
export function allowOnly(...names: string[]): Shop['guard'] {
  return ({ query }) =>
    Object.keys(query).every((name) => names.includes(name)) ? undefined : refuse('Unknown parameter');
}

/** Runs the command on a URL. `load` gives the exports of what it printed, and gathers the client's warnings. */
export async function inspectUrl(url: string, ...args: string[]) {
  const project = new Project();
  const run = await project.restchain('inspect', url, ...args);
  const warnings: string[] = [];
  const load = () => {
    expect(run.status, run.stderr).toBe(0);
    const module = project.load(project.write('book.ts', run.stdout));
    module.api.on('warning', ({ code }) => warnings.push(code));
    return module;
  };
  return { ...run, project, warnings, load };
}

/** Serves a shop and inspects it, which must take at most 40 requests, all GET. */
export async function inspectShop(shop: Shop) {
  const { path = '/books', search = '', args = [], rows = books(), list, guard } = shop;
  const { recordPath = ({ id }) => `${path}/${id}`, wrap = (row) => row } = shop;
  const server = await serve((asked) => {
    const row = rows.find((each) => recordPath(each) === asked.path);
    const atRecord = row ? { body: wrap(row) } : NOT_FOUND;
    return guard?.(asked) ?? (asked.path === path ? list(asked.query, rows, asked) : atRecord);
  });
  const inspected = await inspectUrl(server.origin + path + search, '--name', 'Book', ...args);
  expect(server.requests.length).toBeLessThanOrEqual(40);
  expect(server.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  return { ...inspected, rows, server };
}

export type Inspected = Awaited<ReturnType<typeof inspectShop>>;

/** The printed model gives every row and no warning. */
export async function expectWholeWalk({ load, rows, warnings, stdout }: Inspected) {
  const { Book } = load();
  expect(titlesOf(await Book.all()), stdout).toEqual(titlesOf(rows));
  expect(warnings, stdout).toEqual([]);
  return Book;
}
