import { ConfigurationError, op, type PresetName, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { fakeBooks, ids, rejectionOf } from './setup.ts';

const ROWS = [
  {
    id: 1,
    title: 'Dune',
    year: 1965,
    sold: true,
    at: '2020-01-01T00:00:00Z',
    tags: ['space', 'old'],
    by: { name: 'Ann' },
    emails: [
      { type: 'work', value: 'a@x.test' },
      { type: 'home', value: 'a@y.test' },
    ],
    'urn:example:2.0:Book': { shelf: 'top' },
  },
  {
    id: 2,
    title: "O'Brien, J.",
    year: 2000,
    sold: false,
    at: '2021-06-01T12:00:00Z',
    tags: ['old'],
    by: { name: 'Bo' },
  },
  { id: 3, title: 'dune 50%', year: null, sold: false, at: null, tags: [], by: null },
];

type Case = [written: unknown, expectedIds: number[]];

/** Sends parameters as they are written, and gives the ids in the answer. */
async function idsFor(preset: PresetName, params: object): Promise<unknown[]> {
  const { Book } = fakeBooks(presets[preset], ROWS);
  return ids(Book.options({ params: { ...params } }).all());
}

test.each<Case>([
  ["title eq 'O''Brien, J.'", [2]],
  ['year lt 2000 or year eq null and sold eq false', [1, 3]],
  ['(year lt 2000 or year eq null) and not sold', [3]],
  ['not (id in (1, 3))', [2]],
  ["contains(tolower(title), 'dune')", [1, 3]],
  ["endswith(title,'%') eq false", [1, 2]],
  ["startswith(by/name,'B')", [2]],
  ['length(title) eq 4', [1]],
  ['at ge 2021-06-01T14:00:00+02:00', [2]],
  ["tags/any(tag: tag eq 'space')", [1]],
  ["tags/any() and tags/all(tag:tag eq 'old')", [2]],
])('OData: %s', async ($filter, expectedIds) => {
  expect(await idsFor('odata4', { $filter })).toEqual(expectedIds);
});

test.each<Case>([
  ['Title EQ "Dune"', [1]],
  ['title co "une" and not (year pr)', [3]],
  ['title sw "O" or title ew "%"', [2, 3]],
  ['at gt "2020-01-01T00:00:00.000Z"', [2]],
  ['emails.value ew "y.test"', [1]],
  ['emails[type eq "work" and value co "@x"]', [1]],
  ['emails[type eq "work" and value co "@y"]', []],
  ['urn:example:2.0:Book:shelf eq "top"', [1]],
  ['urn:ietf:params:scim:schemas:core:2.0:User:by.name eq "Bo"', [2]],
])('SCIM: %s', async (filter, expectedIds) => {
  expect(await idsFor('scim2', { filter })).toEqual(expectedIds);
});

test.each<Case>([
  [{ year: { between: [1990, 2000] } }, [2]],
  [{ or: [{ year: null }, { title: { like: 'D_n%' } }] }, [1, 3]],
  [{ title: { nilike: 'dune%' } }, [2]],
  [{ title: { regexp: '/^DUNE/i' } }, [1, 3]],
  [{ year: { exists: false } }, [3]],
  [{ 'by.name': { nin: ['Ann'] } }, [2, 3]],
])('LoopBack: %j', async (where, expectedIds) => {
  expect(await idsFor('loopback', { filter: { where, include: ['author'] } })).toEqual(expectedIds);
});

test.each<Case>([
  [{ _where: '{"by":{"name":{"endsWith":"O"}}}' }, [2]],
  [{ _where: '{"sold":{"eq":false},"or":[{"year":{"eq":null}},{"id":{"in":[1]}}]}' }, [3]],
  [{ 'year:gt': 1965 }, [2]],
  [{ 'id:in': '1,3' }, [1, 3]],
])('json-server 1: %j', async (params, expectedIds) => {
  expect(await idsFor('jsonServer1', params as object)).toEqual(expectedIds);
});

test.each<Case>([
  [{ title: "eq.O'Brien, J." }, [2]],
  [{ title: 'in.("O\'Brien, J.",Dune)' }, [1, 2]],
  [{ title: 'ilike.dune*' }, [1, 3]],
  [{ title: 'like(any).{D*,*\\%}' }, [1, 3]],
  [{ year: 'neq.1965' }, [2]],
  [{ year: 'isdistinct.1965' }, [2, 3]],
  [{ year: ['gt.1900', 'lt.2000'] }, [1]],
  [{ sold: 'not.is.true' }, [2, 3]],
  [{ tags: 'cs.{old,space}' }, [1]],
  [{ 'by->>name': 'match.^B' }, [2]],
  [{ or: '(year.is.null,and(sold.is.true,year.lt.2000))' }, [1, 3]],
  [{ 'not.or': '(year.eq.1965,id.eq.9)' }, [2]],
])('PostgREST: %j', async (params, expectedIds) => {
  expect(await idsFor('postgrest', params as object)).toEqual(expectedIds);
});

test.each<Case>([
  [{ title__icontains: 'DUNE' }, [1, 3]],
  [{ title__iexact: 'dune' }, [1]],
  [{ title__endswith: '.' }, [2]],
  [{ title__in: "O'Brien, J." }, []],
  [{ year__range: '1960,1970' }, [1]],
  [{ year__isnull: 'True' }, [3]],
  [{ by__name: 'Bo' }, [2]],
  [{ by__name__startswith: 'A' }, [1]],
])('Django: %j', async (params, expectedIds) => {
  expect(await idsFor('django', params as object)).toEqual(expectedIds);
});

test('Feathers: $ilike', async () => {
  expect(await idsFor('feathers', { title: { $ilike: 'dune%' } })).toEqual([1, 3]);
});

test.each<[PresetName, object]>([
  ['odata4', { $orderby: 'sold asc, id desc' }],
  ['loopback', { filter: { order: ['sold', 'id desc'] } }],
  ['postgrest', { order: 'sold,id.desc' }],
])('%s: the order %j', async (preset, params) => {
  expect(await idsFor(preset, params)).toEqual([3, 2, 1]);
});

describe('a filter that the fake cannot read', () => {
  test.each<[PresetName, object]>([
    ['odata4', { $filter: 'year add 1 eq 2001' }],
    ['odata4', { $filter: '(year eq 1' }],
    ['scim2', { filter: 'title is "Dune"' }],
    ['jsonServer1', { _where: '{"year":' }],
    ['jsonServer1', { _where: '{"year":2000}' }],
    ['loopback', { filter: { where: { year: { gt: 1, lt: 2 } } } }],
    ['loopback', { filter: { where: { id: [1, 2] } } }],
    ['postgrest', { title: 'fts.dune' }],
    ['django', { title__regex: '(' }],
  ])('is refused under %s: %j', async (preset, params) => {
    const error = await rejectionOf(idsFor(preset, params));
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.message).toMatch(/cannot read .* filters option/);
  });

  test('can be given a meaning in the filters option', async () => {
    const filters = { $filter: (row: any) => row.year + 1 === 2001 };
    const { Book } = fakeBooks(presets.odata4, ROWS, { filters });
    expect(await ids(Book.where({ $filter: 'year add 1 eq 2001' }))).toEqual([2]);
  });
});

test.each<[PresetName, object]>([
  ['odata4', { $filter: 'id eq 1 or id eq 2' }],
  ['scim2', { filter: 'id eq 1 or id eq 2' }],
  ['loopback', { filter: { where: { id: { lt: 3 } } } }],
  ['postgrest', { or: '(id.eq.1,id.eq.2)' }],
])('under %s, %j holds beside an operator', async (preset, written) => {
  const { Book } = fakeBooks(presets[preset], ROWS);
  expect(await ids(Book.where(written).where({ id: op.gt(1) }))).toEqual([2]);
});

test('a $filter that every request carries chooses no rows, beside a condition either', async () => {
  const { Book } = fakeBooks({ ...presets.odata4, options: { params: { $filter: 'tenant eq 7' } } }, ROWS);
  expect(await ids(Book.where({ sold: false }))).toEqual([2, 3]);
});
