import { stripVTControlCharacters } from 'node:util';
import { op } from '@restchain/core';
import { matchers } from '@restchain/testing/matchers';
import { beforeAll, describe, expect, test } from 'vitest';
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

describe('toHaveWhereValues', () => {
  const chain = Book.where({ genre: 'crime', at }).page(2);

  test('accepts equal conditions, whatever the page', () => {
    expect(chain).toHaveWhereValues({ genre: 'crime', at: new Date(0) });
  });

  test('accepts asymmetric matchers', () => {
    expect(chain).toHaveWhereValues(expect.objectContaining({ at: expect.any(Date) }));
  });

  test('refuses a part of the conditions', () => {
    expect(chain).not.toHaveWhereValues({ genre: 'crime' });
  });

  test('takes a model for a chain without conditions', () => {
    expect(Book).toHaveWhereValues({});
  });

  test('fails with a diff', () => {
    const message = failureOf(() => expect(chain).toHaveWhereValues({ genre: 'sf', at }));
    expect(message).toMatch(/- +"genre": "sf",\n\+ +"genre": "crime"/);
  });

  test('accepts an equal operator', () => {
    expect(Book.where({ year: op.gte(2000) })).toHaveWhereValues({ year: op.gte(2000) });
  });

  test.each([op.gt(2000), op.gte(2001), 2000, 'op.gte(2000)'])('tells op.gte(2000) from %j', (year) => {
    expect(Book.where({ year: op.gte(2000) })).not.toHaveWhereValues({ year });
  });

  test('prints operators as they are written', () => {
    const received = Book.where({ year: op.between(2000, 2010), series: op.isNull() });
    const message = failureOf(() => expect(received).toHaveWhereValues({ year: op.in([1, 2]), series: op.isNull() }));
    expect(message).toContain('"series": "op.isNull()"');
    expect(message).toMatch(/- +"year": "op.in\(\[1, 2]\)",\n\+ +"year": "op.gte\(2000\) and op.lte\(2010\)"/);
  });

  test('prints the groups of whereAny', () => {
    const received = Book.whereAny({ genre: 'crime' }, { year: op.lt(1900) });
    expect(failureOf(() => expect(received).toHaveWhereValues({}))).toContain(
      "whereAny({ genre: 'crime' }, { year: op.lt(1900) })",
    );
  });

  test('fails under not when the conditions are equal', () => {
    expect(failureOf(() => expect(Book).not.toHaveWhereValues({}))).toMatch(/not to have/);
  });
});

describe('toHaveRequested', () => {
  const metExpectations = [
    { query: { genre: 'crime', limit: 5, at, note: null, page: undefined }, times: 1 },
    { query: { id: [1, 2] }, times: 2 },
    { query: { by: { age: 3 } } },
    { query: { 'by[age]': '3', 'id[]': [1, 2] } },
    { query: { genre: expect.stringMatching(/^cr/), id: expect.arrayContaining(['2']) } },
    { query: expect.objectContaining({ genre: 'crime' }), times: 1 },
    { headers: { 'X-SHOP': 7, Authorization: expect.stringContaining('Bearer'), cookie: undefined } },
    { query: { genre: 'sf' }, times: 0 },
    { body: undefined, times: 2 },
  ];

  test.each(metExpectations)('accepts %j', (expected) => {
    expect(stub).toHaveRequested('GET', '/books', expected);
  });

  test.each(metExpectations)('fails under not for %j', (expected) => {
    expect(failureOf(() => expect(stub).not.toHaveRequested('GET', '/books', expected))).toMatch(/Expected (no|other)/);
  });

  test.each([
    { query: { id: [1] } },
    { query: { id: undefined } },
    { query: { by: { age: 4 } } },
    { headers: { 'x-shop': '8' } },
    { body: {} },
    { times: 1 },
  ])('refuses %j', (expected) => {
    expect(stub).not.toHaveRequested('GET', ':service/books', expected);
  });

  test('accepts the whole body', () => {
    expect(stub).toHaveRequested('POST', '/api/books', { body: { title: 'Dune', year: expect.any(Number) } });
  });

  test('refuses a part of the body', () => {
    expect(stub).not.toHaveRequested('POST', '/books', { body: { title: 'Dune' } });
  });
});

describe('the message of a failed toHaveRequested', () => {
  function failureForOtherBook(): string {
    const expected = { body: { title: 'Emma', year: 1965 }, headers: { 'x-shop': '8' } };
    return failureOf(() => expect(stub).toHaveRequested('POST', '/books', expected));
  }

  test('shows a diff', () => {
    expect(failureForOtherBook()).toMatch(/- +"title": "Emma",\n\+ +"title": "Dune"/);
  });

  test('lists the requests that were made', () => {
    expect(failureForOtherBook()).toMatch(/were made:\n {2}GET .*genre=crime.*\n {2}GET .*\n {2}POST .*Dune/);
  });

  test('leaves out the headers that were not asked about', () => {
    expect(failureForOtherBook()).not.toContain('hush');
  });

  test('says so if no request was made', () => {
    const unusedStub = fakeBooks({}, []).stub;
    expect(failureOf(() => expect(unusedStub).toHaveRequested('GET', '/books'))).toMatch(/No request/);
  });
});

describe('a mistake throws even under not', () => {
  test('toHaveWhereValues of something that is no chain', () => {
    expect(() => expect([]).not.toHaveWhereValues({})).toThrow(/takes a chain/);
  });

  test('toHaveRequested of something that is no stub', () => {
    expect(() => expect(Book).not.toHaveRequested('GET', '/books')).toThrow(/what stubApi gives/);
  });

  test('an unknown key in the expectation', () => {
    const expected: any = { genre: 'x' };
    expect(() => expect(stub).not.toHaveRequested('GET', '/books', expected)).toThrow(/"genre" is not among/);
  });

  test('a negative number of times', () => {
    expect(() => expect(stub).not.toHaveRequested('GET', '/books', { times: -1 })).toThrow(/times must be/);
  });
});
