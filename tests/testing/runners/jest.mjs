import { stripVTControlCharacters } from 'node:util';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { createClient, NetworkError, presets } from '@restchain/core';
import { stubApi, UnmatchedRequestError } from '@restchain/testing';
import { matchers } from '@restchain/testing/matchers';

expect.extend(matchers);

const api = createClient({ baseUrl: 'https://shop.test', retry: 0, ...presets.jsonServer });
const Book = api.model({ name: 'book' });
let stub;

beforeEach(() => {
  stub = stubApi(api);
});
afterEach(() => stub.restore());

function failureOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
  throw new Error('The assertion passed.');
}

describe('toHaveWhereValues', () => {
  const chain = Book.where({ genre: 'crime', year: 1999 });

  test("accepts Jest's asymmetric matchers", () => {
    expect(chain).toHaveWhereValues({ genre: 'crime', year: expect.any(Number) });
  });

  test('refuses a part of the conditions', () => {
    expect(chain).not.toHaveWhereValues({ genre: 'crime' });
  });

  test("fails with Jest's diff", () => {
    const message = failureOf(() => expect(chain).toHaveWhereValues({ genre: 'sf', year: 1999 }));
    expect(message).toMatch(/- +"genre": "sf",\n\+ +"genre": "crime"/);
  });
});

describe('after a create and a read of two pages', () => {
  let fake;
  let crimeBooks;

  beforeEach(async () => {
    const rows = [
      { id: 1, genre: 'crime' },
      { id: 2, genre: 'crime' },
    ];
    fake = stub.model(Book, rows, { maxPerPage: 1 });
    await Book.create({ title: 'Dune' });
    crimeBooks = await Book.where({ genre: 'crime' }).order('-id').all();
  });

  test('the fake has filtered and ordered its rows', () => {
    expect(crimeBooks.map(({ id }) => id)).toEqual([2, 1]);
  });

  test("the new row is strictly equal to an object of Jest's sandbox", () => {
    expect(fake.rows[2]).toStrictEqual({ id: 3, title: 'Dune' });
  });

  test('toHaveRequested counts the requests with a query', () => {
    expect(stub).toHaveRequested('GET', '/books', { query: { genre: expect.stringMatching(/^cr/) }, times: 2 });
  });

  test('toHaveRequested compares a body', () => {
    expect(stub).toHaveRequested('POST', '/books', { body: { title: expect.any(String) } });
  });

  test('toHaveRequested refuses a request that was not made', () => {
    expect(stub).not.toHaveRequested('DELETE', '/books/:id');
  });

  test("toHaveRequested fails with Jest's diff and the requests", () => {
    const message = failureOf(() => expect(stub).toHaveRequested('POST', '/books', { body: { title: 'Emma' } }));
    expect(message).toMatch(/- +"title": "Emma",\n\+ +"title": "Dune"[\s\S]*GET https:\/\/shop.test\/books\?/);
  });
});

describe('routes', () => {
  test('a request without one is unmatched', async () => {
    await expect(Book.create({})).rejects.toThrow(UnmatchedRequestError);
  });

  test('a reply function may give a Response', async () => {
    stub.on('GET', '/books/:id').reply(({ params }) => Response.json(params));
    expect((await Book.find(1)).id).toBe('1');
  });

  test('one that fails once leaves the next request to the earlier route', async () => {
    stub.on('GET', '/books/:id').reply(({ params }) => Response.json(params));
    stub.on('GET', '/books/:id').fail().once();
    await expect(Book.find(1)).rejects.toThrow(NetworkError);
    expect((await Book.find(1)).id).toBe('1');
  });
});
