import { EndpointError } from '@restchain/core';
import { expect } from 'vitest';
import { failure, shop } from '../support/server.ts';

type Build = (Book: any) => PromiseLike<unknown>;

const withoutPaging = (settings: object) => ({ ...settings, pagination: false, itemsKey: undefined });

/** The query string, decoded, that a server gets for a chain. */
export async function queryFor(settings: object, build: Build): Promise<string> {
  const { Book, site } = await shop(() => [], withoutPaging(settings));
  await build(Book);
  expect(site.calls).toHaveLength(1);
  return [...site.calls[0].search].map(([name, value]) => `${name}=${value}`).join('&');
}

/** The message of the `EndpointError` that a chain ends in, with nothing sent. */
export async function refusalOf(settings: object, build: Build): Promise<string> {
  const { Book, site } = await shop(() => [], withoutPaging(settings));
  const error = await failure(build(Book));
  expect(error).toBeInstanceOf(EndpointError);
  expect(site.calls).toEqual([]);
  return error.message;
}

/** A dialect that says anything, as the JSON of its tree. */
export const asTree = {
  dialect: (filter) => ({ q: JSON.stringify(filter, (_, value) => (typeof value === 'bigint' ? `${value}` : value)) }),
};

/** The tree that a dialect gets for a chain, as in `year gte 2000 and (a eq 1 or b eq 2)`. */
export async function treeFor(build: Build, definition: object = {}): Promise<string> {
  const query = await queryFor({ ...asTree, ...definition }, build);
  return query === '' ? '' : describeTree(JSON.parse(query.slice('q='.length)), false);
}

function describeTree(filter, isNested: boolean): string {
  if ('field' in filter) return `${filter.field} ${filter.operator} ${JSON.stringify(filter.value)}`;
  const parts = filter.and ?? filter.or;
  const text = parts.map((part) => describeTree(part, parts.length > 1)).join(filter.and ? ' and ' : ' or ');
  return isNested ? `(${text})` : text;
}
