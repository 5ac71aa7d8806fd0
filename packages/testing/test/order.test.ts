import { type Definition, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids, MIXED_ROWS } from './setup.ts';

const nameOf = (field: string): string => field.replace('-', '');
const isDescending = (field: string): boolean => field.startsWith('-');

const ORDER_KEYS: Record<string, Definition['orderKey']> = {
  'a renamed parameter': 'by',
  'a suffix': (fields) => ({
    by: fields.map((field) => `${nameOf(field)}_${isDescending(field) ? 'desc' : 'asc'}`).join('|'),
  }),
  capitals: (fields) => ({ by: fields.join(' ').toUpperCase() }),
  objects: (fields) => ({ by: fields.map((field) => ({ field: nameOf(field), up: !isDescending(field) })) }),
  'a parameter each': (fields) =>
    Object.fromEntries(fields.map((field) => [`by_${nameOf(field)}`, isDescending(field)])),
};

describe.each(Object.entries(ORDER_KEYS))('an order that is sent as %s', (_, orderKey) => {
  test('sorts by each field in its direction', async () => {
    const { Book } = fakeBooks({ orderKey }, books(6));
    expect(await ids(Book.order('year', '-id'))).toEqual([5, 6, 1, 2, 3, 4]);
  });

  test('is told apart from a condition', async () => {
    const { Book } = fakeBooks({ orderKey }, books(6));
    expect(await ids(Book.where({ genre: 'crime' }).order('-year', 'title'))).toEqual([3, 1, 5]);
  });
});

test('missing values come last', async () => {
  const { Book } = fakeBooks(presets.jsonServer, MIXED_ROWS);
  expect(await ids(Book.order('at'))).toEqual([1, 2, 3]);
});

test('an order may name a nested field', async () => {
  const { Book } = fakeBooks(presets.jsonServer, MIXED_ROWS);
  expect(await ids(Book.order('-by.name'))).toEqual([3, 2, 1]);
});

test('a field that no row has leaves the order to the next field', async () => {
  const { Book } = fakeBooks(presets.jsonServer, MIXED_ROWS);
  expect(await ids(Book.order('rank', '-price'))).toEqual([2, 1, 3]);
});

test("the server's order parameter may be given to where, without a direction", async () => {
  const { Book } = fakeBooks(presets.jsonServer, MIXED_ROWS);
  expect(await ids(Book.where({ _sort: 'price' }))).toEqual([3, 1, 2]);
});
