import { stripVTControlCharacters } from 'node:util';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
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

test('toHaveWhereValues', () => {
  const chain = Book.where({ genre: 'crime', year: 1999 });
  expect(chain).toHaveWhereValues({ genre: 'crime', year: expect.any(Number) });
  expect(chain).not.toHaveWhereValues({ genre: 'crime' });
  expect(failureOf(() => expect(chain).toHaveWhereValues({ genre: 'sf', year: 1999 }))).toMatch(
    /- +"genre": "sf",\n\+ +"genre": "crime"/,
  );
});

test('toHaveRequested', async () => {
  const fake = stub.model(
    Book,
    [
      { id: 1, genre: 'crime' },
      { id: 2, genre: 'crime' },
    ],
    { maxPerPage: 1 },
  );
  await Book.create({ title: 'Dune' });
  expect((await Book.where({ genre: 'crime' }).order('-id').all()).map(({ id }) => id)).toEqual([2, 1]);
  expect(fake.rows[2]).toStrictEqual({ id: 3, title: 'Dune' });
  expect(stub).toHaveRequested('GET', '/books', { query: { genre: expect.stringMatching(/^cr/) }, times: 2 });
  expect(stub).toHaveRequested('POST', '/books', { body: { title: expect.any(String) } });
  expect(stub).not.toHaveRequested('DELETE', '/books/:id');
  expect(failureOf(() => expect(stub).toHaveRequested('POST', '/books', { body: { title: 'Emma' } }))).toMatch(
    /- +"title": "Emma",\n\+ +"title": "Dune"[\s\S]*GET https:\/\/shop.test\/books\?/,
  );
});

test('routes', async () => {
  await expect(Book.create({})).rejects.toThrow(UnmatchedRequestError);
  stub.on('GET', '/books/:id').reply(({ params }) => Response.json(params));
  stub.on('GET', '/books/:id').fail().once();
  await expect(Book.find(1)).rejects.toThrow(NetworkError);
  expect((await Book.find(1)).id).toBe('1');
});
