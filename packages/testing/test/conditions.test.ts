import { ConfigurationError, NotFound } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids, MIXED_ROWS, rejectionOf } from './setup.ts';

describe.each(['brackets', 'repeat', 'comma', 'indices'] as const)('with arrays as %s', (arrayFormat) => {
  test.each<{ where: object; expectedIds: number[] }>([
    { where: { id: [3, 1] }, expectedIds: [1, 3] },
    { where: { id: [2] }, expectedIds: [2] },
    { where: { 'id[$in]': [1, 2] }, expectedIds: [1, 2] },
    { where: { id: { $nin: [1, 2] } }, expectedIds: [3] },
    { where: { ids: [2, 3] }, expectedIds: [2, 3] },
    { where: { id__in: '1,3' }, expectedIds: [1, 3] },
    { where: { title: 'a,b' }, expectedIds: [1] },
    { where: { title: ['a,b', 'c & d+é'] }, expectedIds: [1, 3] },
    { where: { tags: 'y' }, expectedIds: [1, 2] },
    { where: { sold: false }, expectedIds: [2, 3] },
    { where: { price: 0 }, expectedIds: [3] },
    { where: { price: null }, expectedIds: [] },
    { where: { price: { $gt: 0, $lt: 10 } }, expectedIds: [1] },
    { where: { price_gte: 9.5, price_ne: 10 }, expectedIds: [1] },
    { where: { at: null }, expectedIds: [3] },
    { where: { at: new Date('2020-01-01') }, expectedIds: [1] },
    { where: { at: { gte: new Date('2021-01-01') } }, expectedIds: [2] },
    { where: { by: { name: ['Bo', 'Cy'] } }, expectedIds: [2] },
    { where: { 'by.name': 'Ann' }, expectedIds: [1] },
    { where: { 'by.name_like': '^b' }, expectedIds: [2] },
    { where: { $or: [{ sold: true }, { price: 0 }] }, expectedIds: [1, 3] },
    { where: { $filter: "price ge 9 and by/name eq 'Bo'" }, expectedIds: [2] },
    { where: { filter: 'title eq "c & d+é"' }, expectedIds: [3] },
    { where: { fields: 'title' }, expectedIds: [1, 2, 3] },
    { where: { unheardOf: 1 }, expectedIds: [] },
    { where: { constructor: 'x' }, expectedIds: [] },
  ])('where($where) gives the ids $expectedIds', async ({ where, expectedIds }) => {
    const { Book } = fakeBooks({ arrayFormat }, MIXED_ROWS, { maxPerPage: 1 });
    expect(await ids(Book.where(where).all())).toEqual(expectedIds);
  });
});

test.each([{ title: { $regex: 'a' } }, { filter: 'title co "a"' }])('%j is refused, not guessed', async (where) => {
  const { Book } = fakeBooks({}, MIXED_ROWS);
  const error = await rejectionOf(Book.where(where));
  expect(error).toBeInstanceOf(ConfigurationError);
  expect(error.message).toMatch(/filters option/);
});

describe('parameters that every request carries', () => {
  function booksWithDefaultParams() {
    const endpoints = [{ url: ':service/books?format=json', params: { view: { full: true } } }, ':service/books/:id'];
    const rows = [
      { id: 1, format: 'paper' },
      { id: 2, format: 'audio' },
    ];
    return fakeBooks({ endpoints, options: { params: { v: [1, 2] } } }, rows, {}, { params: { api_key: 'k' } });
  }

  test('keep every row of a list', async () => {
    const { Book } = booksWithDefaultParams();
    expect(await ids(Book.all())).toEqual([1, 2]);
  });

  test('keep every row when one of them is given another value', async () => {
    const { Book } = booksWithDefaultParams();
    expect(await ids(Book.options({ params: { api_key: 'other' } }))).toEqual([1, 2]);
  });

  test('give way to a condition on a column of the same name', async () => {
    const { Book } = booksWithDefaultParams();
    expect(await ids(Book.where({ format: 'audio' }))).toEqual([2]);
  });

  test('do not hide a record', async () => {
    const { Book } = booksWithDefaultParams();
    expect((await Book.find(2)).format).toBe('audio');
  });
});

test('filters give parameters a meaning of your own', async () => {
  const filters = { search: (row: any, text: string) => row.title.endsWith(text), locale: () => true };
  const { Book } = fakeBooks({}, books(12), { filters });
  expect(await ids(Book.where({ search: '2', locale: 'de' }))).toEqual([2, 12]);
});

describe("conditions at a record's URL", () => {
  test('find a record that meets them, whatever unknown parameters come along', async () => {
    const { Book } = fakeBooks({}, books(2));
    expect((await Book.find({ id: 1, genre: 'crime', preview: true })).id).toBe(1);
  });

  test('keep a record that fails them from being deleted', async () => {
    const { Book, fake } = fakeBooks({}, books(2));
    await expect(Book.where({ genre: 'crime' }).destroy(2)).rejects.toThrow(NotFound);
    expect(fake.rows).toHaveLength(2);
  });
});
