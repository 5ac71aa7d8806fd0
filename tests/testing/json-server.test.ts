import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { belongsTo, createClient, hasMany, op, presets } from '@restchain/core';
import { stubApi } from '@restchain/testing';
import jsonServer from 'json-server';
import { beforeAll, describe, expect, test } from 'vitest';

function database() {
  return {
    authors: ['Ann', 'Bo', 'Cy'].map((name, index) => ({ id: index + 1, name })),
    books: Array.from({ length: 23 }, (_, index) => ({
      id: index + 1,
      title: `${['Dune', 'Emma', 'Ulysses, annotated'][index % 3]} ${index}`,
      year: 1990 + ((index * 7) % 10),
      available: index % 4 > 0,
      size: { pages: 100 * (index % 5) },
      authorId: (index % 3) + 1,
    })),
    reviews: Array.from({ length: 9 }, (_, index) => ({ id: index + 1, bookId: (index % 4) + 1, stars: index % 5 })),
  };
}

function shop(baseUrl: string) {
  const api = createClient({
    baseUrl,
    ...presets.jsonServer,
    pagination: { ...presets.jsonServer.pagination, perPage: 5 },
  });
  const Author = api.model({ name: 'author' });
  const Review = api.model({ name: 'review' });
  const Book = api.model({
    path: 'books',
    relations: {
      author: belongsTo(() => Author, { foreignKey: 'authorId', batch: true }),
      reviews: hasMany(() => Review),
    },
  });
  const traffic: string[] = [];
  api.on('response', ({ method, url, status }) => traffic.push(`${method} ${url.replace(baseUrl, '')} ${status}`));
  return { api, Author, Book, Review, traffic };
}

type Shop = ReturnType<typeof shop>;
type Results = Record<string, unknown>;

async function read({ Book }: Shop) {
  const page = await Book.where({ available: true }).order('-year', 'title').page(2).per(4);
  return {
    page: { rows: page, count: page.count, totalPages: page.totalPages, nextPage: page.nextPage },
    unpaged: await Book.fetch(),
    beyond: await Book.page(99).per(10),
    all: await Book.order('title').all(),
    several: await Book.where({ id: [7, 3, 99] }).all(),
    operators: await Book.where({ year_gte: 1993, year_lte: 1997, id_ne: 2, title_like: '^(dune|emma)' }).all(),
    range: await Book.where({ year: op.gt(1993), id: op.notIn([2, 3]) })
      .where({ year: op.lt(1998) })
      .all(),
    text: await Book.where({ title: op.contains('SES, ann') }).all(),
    literal: await Book.where({ title: op.startsWith('D.ne') }).all(),
    search: await Book.where({ q: 'ANNOT' }).all(),
    nested: await Book.where({ 'size.pages': 200 }).all(),
    comma: await Book.findBy({ title: 'Ulysses, annotated 2' }),
    first: await Book.first(),
    last: await Book.last(),
    exists: await Book.where({ year: 1800 }).exists(),
    count: await Book.count(),
    included: await Book.includes('author', 'reviews').per(5),
    missing: await Book.find(99).catch(({ name }) => name),
  };
}

async function write({ Book, Review }: Shop) {
  const created = await Book.create({ title: 'New', year: 2024, authorId: 2 });
  await created.update({ year: 2025 });
  await Book.update(2, { available: false });
  const stripped = await Book.find(3);
  await stripped.update({ size: undefined });
  await Book.destroy(10);
  const review = await Review.create({ bookId: created.id, stars: 5 });
  return {
    created,
    review,
    reviews: await created.reviews,
    gone: await Book.destroy(10).catch(({ name }) => name),
    after: await Book.all(),
  };
}

/** Reads and then writes, and gives every result and the traffic as plain data. */
async function runScenario(client: Shop): Promise<Results> {
  const reads = await read(client);
  const writes = await write(client);
  return JSON.parse(JSON.stringify({ ...reads, ...writes, traffic: client.traffic.toSorted() }));
}

async function runAgainstJsonServer(): Promise<Results> {
  const server = jsonServer.create().use(jsonServer.bodyParser, jsonServer.router(database())).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    return await runScenario(shop(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));
  } finally {
    server.close();
  }
}

function runAgainstFake(): Promise<Results> {
  const client = shop('https://shop.test');
  const stub = stubApi(client.api);
  const { authors, books, reviews } = database();
  stub.model(client.Author, authors);
  stub.model(client.Book, books);
  stub.model(client.Review, reviews);
  return runScenario(client);
}

describe('the same reads and writes', () => {
  let real: Results;

  beforeAll(async () => {
    real = await runAgainstJsonServer();
  });

  test('reach the rows of json-server, so that there is something to compare', () => {
    expect(real).toMatchObject({ missing: 'NotFound', reviews: [{ stars: 5 }], after: { length: 23 } });
  });

  test('get the same answers from the fake as from json-server', async () => {
    expect(await runAgainstFake()).toEqual(real);
  });
});
