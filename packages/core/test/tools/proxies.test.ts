import { stripVTControlCharacters } from 'node:util';
import { ConfigurationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { echo, library } from '../support/library.ts';
import { idsOf, json } from '../support/server.ts';

const DUNE = { id: 1, title: 'Dune', author_id: 7 };
const EMMA = { id: 2, title: 'Emma', author_id: 7 };
const ROUTES = {
  'GET /books': [DUNE, EMMA],
  'GET /books/1': DUNE,
  'PUT /books/1': ({ body }) => (body.title ? body : json({ errors: { title: ['is blank'] } }, 422)),
  'POST /books': echo,
  'GET /authors/7': { id: 7, name: 'Frank' },
  'GET /books/1/reviews': [{ id: 3 }],
  'GET /books/2/reviews': [],
  'POST /books/1/reviews': echo,
};

/** A proxy as frameworks make one, after asking for the tag. It notes the attributes that are written through it. */
function observe(record: object) {
  Object.prototype.toString.call(record);
  const written: unknown[] = [];
  const proxy: any = new Proxy(record, {
    set(target, key, value, receiver) {
      if (typeof key === 'string') written.push(key);
      return Reflect.set(target, key, value, receiver);
    },
  });
  return { proxy, written };
}

describe('a record and its proxy', () => {
  test('share their changes and errors', async () => {
    const { Book } = await library(ROUTES);
    const book = await Book.find(1);
    const { proxy } = observe(book);
    proxy.title = '';
    expect(book.$changes).toEqual({ title: ['Dune', ''] });
    await book.save();
    expect(proxy.errors.messages).toEqual({ title: ['is blank'] });
  });

  test('create one row when both are saved at once', async () => {
    const { Book, site } = await library({ ...ROUTES, 'PUT /books/50': echo });
    const book = new Book({ title: 'Emma' });
    await Promise.all([observe(book).proxy.save(), book.save()]);
    expect(site.lines().filter((line) => line.startsWith('POST'))).toEqual(['POST /books']);
  });

  test('load a relation once', async () => {
    const { Book, site } = await library(ROUTES);
    const book = await Book.find(1);
    expect(await observe(book).proxy.author).toBe(await book.author);
    expect(site.lines()).toEqual(['GET /books/1', 'GET /authors/7']);
  });

  test('add a record that is created through a relation once', async () => {
    const { Book } = await library(ROUTES);
    const book = await Book.includes('reviews').find(1);
    await observe(book).proxy.reviews.create({ stars: 5 });
    expect(idsOf(book.reviews)).toEqual([3, 50]);
  });
});

describe('a proxy', () => {
  test("is told of what the server's answer changes", async () => {
    const { Book } = await library(ROUTES);
    const { proxy, written } = observe(new Book({ title: 'Emma' }));
    await proxy.save();
    expect(written).toContain('id');
  });

  test('is what a method that gives the record gives', async () => {
    const { Book } = await library(ROUTES);
    const { proxy } = observe(await Book.find(1));
    expect(proxy.$assign({ title: 'Emma' })).toBe(proxy);
    expect(await proxy.reload()).toBe(proxy);
  });

  test('adds nothing to the keys, the JSON or the body of the record', async () => {
    const { Book, site } = await library(ROUTES);
    const book = await Book.find(1);
    await observe(book).proxy.save();
    expect(Reflect.ownKeys({ ...book })).toEqual(Object.keys(DUNE));
    expect(book.toJSON()).toEqual(DUNE);
    expect(site.calls[1].body).toEqual(DUNE);
  });

  test('that never asked for the tag gets an error with the remedy', async () => {
    const { Book } = await library(ROUTES);
    const proxy = new Proxy(await Book.find(1), {});
    await expect(proxy.save()).rejects.toThrow(ConfigurationError);
    expect(() => proxy.$dirty).toThrow('Object.prototype.toString.call(record)');
  });
});

describe('Vitest, given records with includes,', () => {
  const loadBooks = async () => (await library(ROUTES)).Book.includes('author', 'reviews');

  function failureOf(assertion: () => void): Error {
    try {
      assertion();
    } catch (error) {
      return error as Error;
    }
    throw new Error('The assertion passed.');
  }

  test('compares their attributes', async () => {
    const [dune, emma] = await loadBooks();
    expect(dune).toEqual(DUNE);
    expect(dune).not.toEqual(emma);
    expect([dune, emma]).toContainEqual(EMMA);
    expect(dune).toMatchObject({ author: { name: 'Frank' } });
    expect(observe(dune).proxy).toStrictEqual(dune);
  });

  test.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('fails %s as an assertion', async (matcher) => {
    const [dune, emma] = await loadBooks();
    const error = failureOf(() => expect(dune)[matcher](emma));
    expect(error.name).toBe('AssertionError');
    expect(stripVTControlCharacters(error.message)).toContain('Dune');
  });

  test('shows the attributes that differ', async () => {
    const [dune, emma] = await loadBooks();
    expect.extend({
      toShowDiff(actual, expected) {
        return { pass: false, message: () => String(this.utils.printDiffOrStringify(actual, expected)) };
      },
    });
    const { message } = failureOf(() => (expect([dune]) as any).toShowDiff([emma]));
    expect(stripVTControlCharacters(message)).toMatch(/- +"title": "Emma",.*\+ +"title": "Dune"/s);
  });

  test('can read the relations and the JSON of the copy that it makes for its diff', async () => {
    const [dune] = await loadBooks();
    const copy = Object.create(Object.getPrototypeOf(dune), Object.getOwnPropertyDescriptors({ ...dune }));
    expect(copy.author).toBeUndefined();
    expect(copy.toJSON()).toEqual(DUNE);
  });
});
