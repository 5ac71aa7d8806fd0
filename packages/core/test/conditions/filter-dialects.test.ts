import { op, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { shop } from '../support/server.ts';
import { queryFor, refusalOf } from './wire.ts';

// The dialects that put all conditions into one parameter.

const where = (conditions: object) => (Book) => Book.where(conditions);
const withAnOr = (Book) => Book.where({ a: 1 }).whereAny({ b: 2 }, { c: 3, d: 4 });

describe('odata4', () => {
  const filterFor = async (build, settings = {}) =>
    (await queryFor({ ...presets.odata4, ...settings }, build)).replace('$count=true&', '');

  test.each([
    ['plain values', where({ a: 'x', b: true, c: null }), "a eq 'x' and b eq true and c eq null"],
    ['comparisons', where({ a: op.between(1, 2.5), b: op.notNull() }), 'a ge 1 and a le 2.5 and b ne null'],
    ['lists without in', where({ a: [1, 2], b: op.notIn([3, 4]) }), '(a eq 1 or a eq 2) and b ne 3 and b ne 4'],
    ['texts', where({ a: op.contains("O'B"), b: op.startsWith('%') }), "contains(a,'O''B') and startswith(b,'%')"],
    ['a date without quotes', where({ a: op.gt(new Date(0)) }), 'a gt 1970-01-01T00:00:00.000Z'],
    ['a bigint in full', where({ a: 9007199254740993n }), 'a eq 9007199254740993'],
    ['a dotted field as a path', where({ 'author.name': 'Ann' }), "author/name eq 'Ann'"],
    ['an OR', withAnOr, 'a eq 1 and (b eq 2 or c eq 3 and d eq 4)'],
    ['a written filter beside the rest', where({ $filter: 'a eq 1 or a eq 2', b: 3 }), '(a eq 1 or a eq 2) and b eq 3'],
    ['a parenthesis in a written text', where({ $filter: "a eq ':)'", b: 3 }), "(a eq ':)') and b eq 3"],
  ])('says %s', async (_, build, filter) => {
    expect(await filterFor(build)).toBe(`$filter=${filter}`);
  });

  test('sends its own parameters as they are, with commas', async () => {
    expect(await filterFor(where({ $select: ['id', 'title'], $search: 'x' }))).toBe('$select=id,title&$search=x');
  });

  test('keeps the filter of the endpoint', async () => {
    const settings = { endpoints: ['Books?$filter=shop eq 1'] };
    expect(await filterFor(where({ a: 2 }), settings)).toBe('$filter=(shop eq 1) and a eq 2');
  });

  test('sends a space as %20', async () => {
    const { Book, site } = await shop(() => ({ value: [] }), presets.odata4);
    await Book.where({ a: 'x y+z' });
    expect(site.calls[0].url).toContain('x%20y%2Bz');
  });

  test.each([
    ['an expression as a field', where({ 'a eq 1 or b': 2 }), 'name of a field'],
    ['a literal as a field', where({ true: true }), 'name of a field'],
    ['an object as a value', where({ a: { gt: 1 } }), 'no text, number'],
    ['a written filter that reaches out of its parentheses', where({ $filter: 'true) or (true', a: 1 }), 'unbalanced'],
  ])('refuses %s', async (_, build, reason) => {
    expect(await refusalOf(presets.odata4, build)).toContain(reason);
  });
});

describe('scim2', () => {
  test.each([
    ['plain values', where({ a: 'x', b: true, c: null }), 'a eq "x" and b eq true and not (c pr)'],
    ['comparisons', where({ a: op.between(1, 2), b: op.notNull() }), 'a ge 1 and a le 2 and b pr'],
    ['texts as JSON', where({ a: op.contains('"\\'), b: op.startsWith("'") }), 'a co "\\"\\\\" and b sw "\'"'],
    ['a sub-attribute', where({ 'name.givenName': 'Ann' }), 'name.givenName eq "Ann"'],
    ['a list without parentheses', where({ a: 1, b: [2, 3] }), 'a eq 1 and b eq 2 or a eq 1 and b eq 3'],
    ['an OR without parentheses', withAnOr, 'a eq 1 and b eq 2 or a eq 1 and c eq 3 and d eq 4'],
    ['a written filter beside the rest', where({ filter: 'a pr or b pr', c: 1 }), '(a pr or b pr) and c eq 1'],
  ])('says %s', async (_, build, filter) => {
    expect(await queryFor(presets.scim2, build)).toBe(`filter=${filter}`);
  });

  test('uses parentheses where a filter would grow too long without them', async () => {
    const values = Array.from({ length: 20 }, (_, index) => index);
    const either = (field: string) => values.map((value) => `${field} eq ${value}`).join(' or ');
    expect(await queryFor(presets.scim2, where({ a: values, b: values }))).toBe(
      `filter=(${either('a')}) and (${either('b')})`,
    );
  });

  test('sends its own parameters as they are, with commas', async () => {
    expect(await queryFor(presets.scim2, where({ attributes: ['id', 'title'] }))).toBe('attributes=id,title');
  });

  test('refuses an expression as a field', async () => {
    expect(await refusalOf(presets.scim2, where({ 'a pr or b': 1 }))).toContain('name of a field');
  });
});

test.each([
  { preset: 'odata', query: 'a=1&$filter=b gt 2' },
  { preset: 'scim', query: 'a=1&filter=b gt 2' },
])('$preset translates operators, and leaves plain values as parameters', async ({ preset, query }) => {
  expect(await queryFor(presets[preset], where({ a: 1, b: op.gt(2) }))).toBe(query);
});

describe('jsonServer1', () => {
  test.each([
    ['plain values', where({ a: '2', b: [1, 2], c: null }), { a: { eq: '2' }, b: { in: [1, 2] }, c: { eq: null } }],
    ['a range', where({ a: op.gt(1) }), { a: { gt: 1 } }],
    ['a range with 0 in it as not null too', where({ a: op.lt(5) }), { a: { lt: 5, ne: null } }],
    ['notIn as nested ne', where({ a: op.notIn([1, 2]) }), { a: { ne: 1 }, or: [{ a: { ne: 2 } }] }],
    ['a nested field with its parent', where({ 'a.b': 1 }), { a: { b: { eq: 1 } }, or: [{ a: { ne: null } }] }],
    ['an OR', withAnOr, { a: { eq: 1 }, or: [{ b: { eq: 2 } }, { c: { eq: 3 }, d: { eq: 4 } }] }],
  ])('says %s', async (_, build, expected) => {
    expect(await queryFor(presets.jsonServer1, build)).toBe(`_where=${JSON.stringify(expected)}`);
  });

  test.each([
    ['a field named or', where({ or: 1 }), 'name of a field'],
    ['a nested field named as an operator', where({ 'stock.in': 1 }), 'as an operator'],
    ['a condition beside a written _where', where({ _where: '{}', a: 1 }), '"_where"'],
  ])('refuses %s', async (_, build, reason) => {
    expect(await refusalOf(presets.jsonServer1, build)).toContain(reason);
  });
});

describe('loopback', () => {
  const filterFor = async (build, settings = {}) =>
    JSON.parse((await queryFor({ ...presets.loopback, ...settings }, build)).slice('filter='.length));

  test.each([
    ['plain values', where({ a: 1, b: [2, 3], c: null }), { and: [{ a: 1 }, { b: { inq: [2, 3] } }, { c: null }] }],
    [
      'each operator in an object of its own',
      where({ a: op.between(1, 2) }),
      { and: [{ a: { gte: 1 } }, { a: { lte: 2 } }] },
    ],
    ['negations', where({ a: op.notIn([1]), b: op.notNull() }), { and: [{ a: { nin: [1] } }, { b: { neq: null } }] }],
    [
      'a text as a pattern without slashes',
      where({ a: op.startsWith('/a.b/i') }),
      { a: { regexp: '^\\x2fa\\.b\\x2fi' } },
    ],
    ['an empty text as not null', where({ a: op.contains('') }), { a: { neq: null } }],
    ['an OR', withAnOr, { and: [{ a: 1 }, { or: [{ b: 2 }, { and: [{ c: 3 }, { d: 4 }] }] }] }],
  ])('says %s', async (_, build, expected) => {
    expect(await filterFor(build)).toEqual({ where: expected });
  });

  const written = { where: { shop: 1 }, include: ['author'] };

  test.each([
    { place: 'where', conditions: { filter: written }, settings: {} },
    { place: 'where, as JSON', conditions: { filter: JSON.stringify(written) }, settings: {} },
    { place: 'the params option', conditions: {}, settings: { options: { params: { filter: written } } } },
    {
      place: 'the endpoint',
      conditions: {},
      settings: { endpoints: [`books?filter=${encodeURIComponent(JSON.stringify(written))}`] },
    },
  ])('keeps a filter that is written in $place', async ({ conditions, settings }) => {
    expect(await filterFor((Book) => Book.where({ ...conditions, a: 2 }).order('-year'), settings)).toEqual({
      where: { and: [{ shop: 1 }, { a: 2 }] },
      include: ['author'],
      order: ['year DESC'],
    });
  });

  test.each([
    ['a field named or', where({ or: 1 }), 'name of a field'],
    ['the bracket form of a filter', where({ 'filter[where][a]': 1 }), 'name of a field'],
    ['an object as a value', where({ a: { neq: 1 } }), 'no text, number'],
    ['a written filter that is no JSON', where({ filter: 'a=1' }), 'must be an object'],
  ])('refuses %s', async (_, build, reason) => {
    expect(await refusalOf(presets.loopback, build)).toContain(reason);
  });

  test('counts at /count, by where', async () => {
    const { Book, site } = await shop({ 'GET /books/count': { count: 7 } }, presets.loopback);
    expect(await Book.where({ a: 1 }).order('a').count()).toBe(7);
    expect(site.lines()).toEqual(['GET /books/count?where={"a":1}']);
  });

  test('counts the rows themselves if there is no /count', async () => {
    const rows = ({ query }) => (JSON.parse(query.filter).skip ? [] : [{ id: 1 }]);
    const { Book } = await shop({ 'GET /books': rows }, presets.loopback);
    expect(await Book.count()).toBe(1);
  });

  test('destroys by where', async () => {
    expect(await queryFor(presets.loopback, (Book) => Book.where({ a: 1 }).destroyAll())).toBe('where={"a":1}');
  });
});
