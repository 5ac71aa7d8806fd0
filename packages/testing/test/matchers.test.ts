import { stripVTControlCharacters } from 'node:util';
import { matchers } from '@restchain/testing/matchers';
import { beforeAll, expect, test } from 'vitest';
import { fakeBooks } from './setup.ts';

expect.extend(matchers);

const { Book, stub } = fakeBooks({}, [], {}, { auth: { bearer: 'hush' }, headers: { 'X-Shop': '7' } });
const at = new Date(0);

beforeAll(async () => {
  await Book.where({ genre: 'crime', id: [1, 2], by: { age: 3 }, at, note: null }).per(5);
  await Book.where({ id: [1, 2] }).options({ arrayFormat: 'comma' });
  await Book.create({ title: 'Dune', year: 1965 });
});

function failureOf(assertion: () => void): string {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters((error as Error).message);
  }
  throw new Error('The assertion passed.');
}

test('toHaveWhereValues compares all the conditions', () => {
  const chain = Book.where({ genre: 'crime', at }).page(2);
  expect(chain).toHaveWhereValues({ genre: 'crime', at: new Date(0) });
  expect(chain).toHaveWhereValues(expect.objectContaining({ at: expect.any(Date) }));
  expect(chain).not.toHaveWhereValues({ genre: 'crime' });
  expect(Book).toHaveWhereValues({});
  expect(failureOf(() => expect(chain).toHaveWhereValues({ genre: 'sf', at }))).toMatch(
    /- +"genre": "sf",\n\+ +"genre": "crime"/,
  );
  expect(failureOf(() => expect(Book).not.toHaveWhereValues({}))).toMatch(/not to have/);
});

test.each([
  { query: { genre: 'crime', limit: 5, at, note: null, page: undefined }, times: 1 },
  { query: { id: [1, 2] }, times: 2 },
  { query: { by: { age: 3 } } },
  { query: { 'by[age]': '3', 'id[]': [1, 2] } },
  { query: { genre: expect.stringMatching(/^cr/), id: expect.arrayContaining(['2']) } },
  { query: expect.objectContaining({ genre: 'crime' }), times: 1 },
  { headers: { 'X-SHOP': 7, Authorization: expect.stringContaining('Bearer'), cookie: undefined } },
  { query: { genre: 'sf' }, times: 0 },
  { body: undefined, times: 2 },
])('toHaveRequested accepts %j', (expected) => {
  expect(stub).toHaveRequested('GET', '/books', expected);
  expect(failureOf(() => expect(stub).not.toHaveRequested('GET', '/books', expected))).toMatch(/Expected (no|other)/);
});

test.each([
  { query: { id: [1] } },
  { query: { id: undefined } },
  { query: { by: { age: 4 } } },
  { headers: { 'x-shop': '8' } },
  { body: {} },
  { times: 1 },
])('toHaveRequested refuses %j', (expected) => {
  expect(stub).not.toHaveRequested('GET', ':service/books', expected);
});

test('a body is compared whole', () => {
  expect(stub).toHaveRequested('POST', '/api/books', { body: { title: 'Dune', year: expect.any(Number) } });
  expect(stub).not.toHaveRequested('POST', '/books', { body: { title: 'Dune' } });
});

test('a failure shows a diff and the requests, without the other headers', () => {
  const expected = { body: { title: 'Emma', year: 1965 }, headers: { 'x-shop': '8' } };
  const message = failureOf(() => expect(stub).toHaveRequested('POST', '/books', expected));
  expect(message).toMatch(/- +"title": "Emma",\n\+ +"title": "Dune"/);
  expect(message).toMatch(/were made:\n {2}GET .*genre=crime.*\n {2}GET .*\n {2}POST .*Dune/);
  expect(message).not.toContain('hush');
  expect(failureOf(() => expect(fakeBooks({}, []).stub).toHaveRequested('GET', '/books'))).toMatch(/No request/);
});

test('a mistake throws, under not too', () => {
  expect(() => expect([]).not.toHaveWhereValues({})).toThrow(/takes a chain/);
  expect(() => expect(Book).not.toHaveRequested('GET', '/books')).toThrow(/what stubApi gives/);
  expect(() => expect(stub).not.toHaveRequested('GET', '/books', { genre: 'x' } as any)).toThrow(
    /"genre" is not among/,
  );
  expect(() => expect(stub).not.toHaveRequested('GET', '/books', { times: -1 })).toThrow(/times must be/);
});
