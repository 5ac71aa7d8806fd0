import { ConfigurationError, type Definition, NotFound, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids } from './setup.ts';

const ROWS = [
  { id: 1, title: 'a,b', tags: ['x', 'y'], sold: true, price: 9.5, at: '2020-01-01T00:00:00Z', by: { name: 'Ann' } },
  { id: 2, title: 'a', tags: ['y'], sold: false, price: 10, at: new Date('2021-06-01'), by: { name: 'Bo' } },
  { id: 3, title: 'c & d+é', tags: [], sold: false, price: 0, at: null, by: null },
];

describe.each(['brackets', 'repeat', 'comma', 'indices'] as const)('with arrays as %s', (arrayFormat) => {
  test.each<[object, number[]]>([
    [{ id: [3, 1] }, [1, 3]],
    [{ id: [2] }, [2]],
    [{ 'id[$in]': [1, 2] }, [1, 2]],
    [{ id: { $nin: [1, 2] } }, [3]],
    [{ ids: [2, 3] }, [2, 3]],
    [{ id__in: '1,3' }, [1, 3]],
    [{ title: 'a,b' }, [1]],
    [{ title: ['a,b', 'c & d+é'] }, [1, 3]],
    [{ tags: 'y' }, [1, 2]],
    [{ sold: false }, [2, 3]],
    [{ price: 0 }, [3]],
    [{ price: null }, []],
    [{ price: { $gt: 0, $lt: 10 } }, [1]],
    [{ price_gte: 9.5, price_ne: 10 }, [1]],
    [{ at: null }, [3]],
    [{ at: new Date('2020-01-01') }, [1]],
    [{ at: { gte: new Date('2021-01-01') } }, [2]],
    [{ by: { name: ['Bo', 'Cy'] } }, [2]],
    [{ 'by.name': 'Ann' }, [1]],
    [{ 'by.name_like': '^b' }, [2]],
    [{ $or: [{ sold: true }, { price: 0 }] }, [1, 3]],
    [{ $filter: "price ge 9 and by/name eq 'Bo'" }, [2]],
    [{ filter: 'title eq "c & d+é"' }, [3]],
    [{ fields: 'title' }, [1, 2, 3]],
    [{ unheardOf: 1 }, []],
    [{ constructor: 'x' }, []],
  ])('%j', async (where, expected) => {
    const { Book } = fakeBooks({ arrayFormat }, ROWS, { maxPerPage: 1 });
    expect(await ids(Book.where(where).all())).toEqual(expected);
  });
});

test.each([{ title: { $regex: 'a' } }, { filter: 'title co "a"' }])('%j is refused, not guessed', async (where) => {
  const error = await fakeBooks({}, ROWS)
    .Book.where(where)
    .catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(ConfigurationError);
  expect(error.message).toMatch(/filters option/);
});

test('parameters that every request carries choose no rows', async () => {
  const endpoints = [{ url: ':service/books?format=json', params: { view: { full: true } } }, ':service/books/:id'];
  const rows = [
    { id: 1, format: 'paper' },
    { id: 2, format: 'audio' },
  ];
  const { Book } = fakeBooks({ endpoints, options: { params: { v: [1, 2] } } }, rows, {}, { params: { api_key: 'k' } });
  expect(await ids(Book.all())).toEqual([1, 2]);
  expect(await ids(Book.options({ params: { api_key: 'other' } }))).toEqual([1, 2]);
  expect(await ids(Book.where({ format: 'audio' }))).toEqual([2]);
  expect((await Book.find(2)).format).toBe('audio');
});

test('filters give parameters a meaning of your own', async () => {
  const filters = { search: (row: any, text: string) => row.title.endsWith(text), locale: () => true };
  const { Book } = fakeBooks({}, books(12), { filters });
  expect(await ids(Book.where({ search: '2', locale: 'de' }))).toEqual([2, 12]);
});

test('conditions guard a record', async () => {
  const { Book, fake } = fakeBooks({}, books(2));
  expect((await Book.find({ id: 1, genre: 'crime', preview: true })).id).toBe(1);
  await expect(Book.where({ genre: 'crime' }).destroy(2)).rejects.toThrow(NotFound);
  expect(fake.rows).toHaveLength(2);
});

test.each<[string, Definition['orderKey']]>([
  ['a renamed parameter', 'by'],
  ['a suffix', (fields) => ({ by: fields.map((f) => (f[0] === '-' ? `${f.slice(1)}_desc` : `${f}_asc`)).join('|') })],
  ['capitals', (fields) => ({ by: fields.join(' ').toUpperCase() })],
  ['objects', (fields) => ({ by: fields.map((f) => ({ field: f.replace('-', ''), up: f[0] !== '-' })) })],
  ['a parameter each', (fields) => Object.fromEntries(fields.map((f) => [`by_${f.replace('-', '')}`, f[0] === '-']))],
])('order is read from %s', async (_, orderKey) => {
  const { Book } = fakeBooks({ orderKey }, books(6));
  expect(await ids(Book.order('year', '-id'))).toEqual([5, 6, 1, 2, 3, 4]);
  expect(await ids(Book.where({ genre: 'crime' }).order('-year', 'title'))).toEqual([3, 1, 5]);
});

test('order copes with missing values, nested fields and fields that no row has', async () => {
  const { Book } = fakeBooks(presets.jsonServer, ROWS);
  expect(await ids(Book.order('at'))).toEqual([1, 2, 3]);
  expect(await ids(Book.order('-by.name'))).toEqual([3, 2, 1]);
  expect(await ids(Book.order('rank', '-price'))).toEqual([2, 1, 3]);
  expect(await ids(Book.where({ _sort: 'price' }))).toEqual([3, 1, 2]);
});
