import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { belongsTo, createClient, hasMany, presets } from '@restchain/core';
import { stubApi } from '@restchain/testing';
import jsonServer from 'json-server';
import { expect, onTestFinished, test } from 'vitest';

function database() {
  return {
    authors: ['Ann', 'Bo', 'Cy'].map((name, at) => ({ id: at + 1, name })),
    books: Array.from({ length: 23 }, (_, at) => ({
      id: at + 1,
      title: `${['Dune', 'Emma', 'Ulysses, annotated'][at % 3]} ${at}`,
      year: 1990 + ((at * 7) % 10),
      available: at % 4 > 0,
      size: { pages: 100 * (at % 5) },
      authorId: (at % 3) + 1,
    })),
    reviews: Array.from({ length: 9 }, (_, at) => ({ id: at + 1, bookId: (at % 4) + 1, stars: at % 5 })),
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

async function scenario({ Book, Review, traffic }: ReturnType<typeof shop>): Promise<Record<string, unknown>> {
  const page = await Book.where({ available: true }).order('-year', 'title').page(2).per(4);
  const read = {
    page: [page, page.count, page.totalPages, page.nextPage],
    unpaged: await Book.fetch(),
    beyond: await Book.page(99).per(10),
    all: await Book.order('title').all(),
    several: await Book.where({ id: [7, 3, 99] }).all(),
    operators: await Book.where({ year_gte: 1993, year_lte: 1997, id_ne: 2, title_like: '^(dune|emma)' }).all(),
    search: await Book.where({ q: 'ANNOT' }).all(),
    nested: await Book.where({ 'size.pages': 200 }).all(),
    comma: await Book.findBy({ title: 'Ulysses, annotated 2' }),
    ends: [await Book.first(), await Book.last(), await Book.where({ year: 1800 }).exists(), await Book.count()],
    included: await Book.includes('author', 'reviews').per(5),
    missing: await Book.find(99).catch(({ name }) => name),
  };
  const created = await Book.create({ title: 'New', year: 2024, authorId: 2 });
  await created.update({ year: 2025 });
  await Book.update(2, { available: false });
  const stripped = await Book.find(3);
  await stripped.update({ size: undefined });
  await Book.destroy(10);
  const review = await Review.create({ bookId: created.id, stars: 5 });
  const written = {
    created,
    review,
    reviews: await created.reviews,
    gone: await Book.destroy(10).catch(({ name }) => name),
    after: await Book.all(),
  };
  return JSON.parse(JSON.stringify({ ...read, ...written, traffic: traffic.toSorted() }));
}

test('the fake and json-server give the same answers to the same requests', async () => {
  const server = jsonServer.create().use(jsonServer.bodyParser, jsonServer.router(database())).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const real = await scenario(shop(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));

  const faked = shop('https://shop.test');
  const stub = stubApi(faked.api);
  const { authors, books, reviews } = database();
  stub.model(faked.Author, authors);
  stub.model(faked.Book, books);
  stub.model(faked.Review, reviews);

  expect(await scenario(faked)).toEqual(real);
  expect(real).toMatchObject({ missing: 'NotFound', reviews: [{ stars: 5 }], after: { length: 23 } });
});
