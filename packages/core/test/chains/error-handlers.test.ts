import { ConfigurationError, Forbidden } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { drain, idsOf, json, shop } from '../support/server.ts';

const forbiddenShop = () => shop(() => json({ id: 99 }, 403));

describe("a handler's value stands in for", () => {
  const withFallback = (Book) => Book.handle(Forbidden, async () => [{ id: 1 }, { id: 2 }]);

  test('a list', async () => {
    const { Book } = await forbiddenShop();
    expect(idsOf(await withFallback(Book))).toEqual([1, 2]);
  });

  test('a stream', async () => {
    const { Book } = await forbiddenShop();
    expect(idsOf(await drain(withFallback(Book)))).toEqual([1, 2]);
  });

  test('the rows to count', async () => {
    const { Book } = await forbiddenShop();
    expect(await withFallback(Book).count()).toBe(2);
  });
});

describe('ignore', () => {
  test('makes a failed write by id null', async () => {
    const { Book } = await forbiddenShop();
    expect(await Book.ignore(Forbidden).destroy(1)).toBeNull();
  });

  test('makes a failed exists false', async () => {
    const { Book } = await forbiddenShop();
    expect(await Book.ignore(Forbidden).exists()).toBe(false);
  });

  test('refuses undefined as a class of error', async () => {
    const { Book } = await forbiddenShop();
    expect(() => Book.ignore(undefined)).toThrow(ConfigurationError);
  });
});
