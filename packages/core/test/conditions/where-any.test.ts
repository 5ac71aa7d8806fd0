import { ConfigurationError, EndpointError, op } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, offlineClient, shop } from '../support/server.ts';
import { asTree, queryFor, refusalOf, treeFor } from './wire.ts';

test('its groups are ORed, and the fields of a group are ANDed', async () => {
  const build = (Book) => Book.whereAny({ a: 1 }, { b: 2, c: op.gt(3) });
  expect(await treeFor(build)).toBe('a eq 1 or (b eq 2 and c gt 3)');
});

test('it holds beside where', async () => {
  expect(await treeFor((Book) => Book.where({ a: 1 }).whereAny({ a: 2 }, { b: 3 }))).toBe(
    'a eq 1 and (a eq 2 or b eq 3)',
  );
});

test('several calls are ANDed', async () => {
  const build = (Book) => Book.whereAny({ a: 1 }, { b: 2 }).whereAny({ c: 3 }, { d: 4 });
  expect(await treeFor(build)).toBe('(a eq 1 or b eq 2) and (c eq 3 or d eq 4)');
});

test('it shows in whereValuesHash', () => {
  const Book = offlineClient().model({ path: 'books' });
  const hashOf = (b: number) => Book.whereAny({ a: 1 }, { b }).whereValuesHash;
  expect(hashOf(2)).toEqual(hashOf(2));
  expect(hashOf(2)).not.toEqual(hashOf(3));
});

test('a group must be an object', () => {
  const Book = offlineClient().model({ path: 'books' });
  expect(() => Book.whereAny([{ a: 1 }, { b: 2 }])).toThrow(ConfigurationError);
});

describe('a group that matches nothing', () => {
  test('drops out', async () => {
    expect(await treeFor((Book) => Book.whereAny({ a: [] }, { b: op.in([]) }, { c: 1 }))).toBe('c eq 1');
  });

  test.each([
    { name: 'no groups', groups: [] },
    { name: 'only such groups', groups: [{ a: [] }, { b: op.in([]) }] },
  ])('with $name, there is no row and no request', async ({ groups }) => {
    const { Book, site } = await shop(() => [{ id: 1 }], asTree);
    expect(await Book.whereAny(...groups)).toEqual([]);
    expect(await Book.whereAny(...groups).destroyAll()).toEqual([]);
    expect(site.calls).toEqual([]);
  });
});

test('an empty group matches every row', async () => {
  expect(await treeFor((Book) => Book.where({ c: 1 }).whereAny({ a: 1 }, {}))).toBe('c eq 1');
});

describe('on a server without an OR', () => {
  test('two fields are refused', async () => {
    expect(await refusalOf({}, (Book) => Book.whereAny({ a: 1 }, { b: 2 }))).toContain('has no OR');
  });

  test('values of one field go as a list', async () => {
    expect(await queryFor({}, (Book) => Book.whereAny({ a: 1 }, { a: [2, 3] }))).toBe('a[]=1&a[]=2&a[]=3');
  });

  test('a single group goes as it would in where', async () => {
    expect(await queryFor({}, (Book) => Book.whereAny({ a: 1, b: 2 }))).toBe('a=1&b=2');
  });

  test('a single group does not replace a value of where', async () => {
    const { Book, site } = await shop(() => [{ id: 1, a: 2 }]);
    expect(await failure(Book.where({ a: 1 }).whereAny({ a: 2 }))).toBeInstanceOf(EndpointError);
    expect(site.calls).toEqual([]);
  });
});

describe('destroyAll refuses', () => {
  test.each([
    { name: 'an undefined group', groups: [{ a: 1 }, undefined] },
    { name: 'a group with an undefined value', groups: [{ a: 1 }, { b: 2, c: undefined }] },
    { name: 'an empty group', groups: [{ a: 1 }, {}] },
    { name: 'a group that excludes nothing', groups: [{ a: 1 }, { b: op.notIn([]) }] },
  ])('$name', async ({ groups }) => {
    expect(await refusalOf(asTree, (Book) => Book.whereAny(...groups).destroyAll())).toContain('every record');
  });
});

test('destroyAll sends the OR', async () => {
  expect(await treeFor((Book) => Book.whereAny({ a: 1 }, { b: 2 }).destroyAll())).toBe('a eq 1 or b eq 2');
});
