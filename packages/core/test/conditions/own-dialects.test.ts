import { ConfigurationError, EndpointError, op, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, offlineClient, shop } from '../support/server.ts';
import { queryFor, refusalOf, treeFor } from './wire.ts';

describe('without a dialect', () => {
  test('op.eq and op.in go as a plain value and an array', async () => {
    expect(await queryFor({}, (Book) => Book.where({ a: op.eq(1), b: op.in([2, 3]) }))).toBe('a=1&b[]=2&b[]=3');
  });

  test('any other operator is refused, by its field and name and without its value', async () => {
    const message = await refusalOf({}, (Book) => Book.where({ email: op.contains('ann@') }));
    expect(message).toContain('"email" (contains)');
    expect(message).not.toContain('ann@');
  });

  test('two lists go as what they have in common', async () => {
    const build = (Book) => Book.where({ a: op.in([1, 2, 3]) }).where({ a: [2, 3, 4] });
    expect(await queryFor({}, build)).toBe('a[]=2&a[]=3');
  });

  test('two values that differ match nothing, with no request', async () => {
    const { Book, site } = await shop(() => [{ id: 1 }]);
    expect(await Book.where({ owner: op.eq(1) }).where({ owner: 2 })).toEqual([]);
    expect(site.calls).toEqual([]);
  });

  test('a comma inside a list with commas is refused', async () => {
    const build = (Book) => Book.where({ a: op.in(['x,y', 'z']) });
    expect(await refusalOf({ arrayFormat: 'comma' }, build)).toContain('comma');
  });

  test.each([
    { name: 'an object', condition: op.eq({ $ne: 'x' }) },
    { name: 'an array', condition: op.eq(['x', 'y']) },
    { name: 'an object in a list', condition: op.in([{ $ne: 'x' }]) },
  ])("$name is refused as an operator's value, since the server could read more into it", async ({ condition }) => {
    expect(await refusalOf({}, (Book) => Book.where({ token: condition }))).toContain('"token"');
  });
});

describe('a table', () => {
  const dialect = {
    gte: 'min_{field}',
    lte: 'max_{field}',
    isNull: 'no_{field}',
    in: (field, values) => ({ [`${field}s`]: values.join('|') }),
  };

  test.each([
    { says: 'a name with the field in it', where: { year: op.between(1, 2) }, query: 'min_year=1&max_year=2' },
    { says: 'what a function gives', where: { tag: op.in(['a', 'b']) }, query: 'tags=a|b' },
    { says: 'a plain array by its in', where: { tag: ['a', 'b'] }, query: 'tags=a|b' },
    { says: 'a plain value plainly, without eq', where: { genre: 'crime' }, query: 'genre=crime' },
    { says: 'true for isNull', where: { isbn: op.isNull() }, query: 'no_isbn=true' },
    { says: 'a field with a dollar sign as it is', where: { a$$b: op.gte(1) }, query: 'min_a$$b=1' },
  ])('says $says', async ({ where, query }) => {
    expect(await queryFor({ dialect }, (Book) => Book.where(where))).toBe(query);
  });

  test('with eq, translates plain values', async () => {
    expect(await queryFor({ dialect: { eq: 'filter[{field}]' } }, (Book) => Book.where({ a: 1 }))).toBe('filter[a]=1');
  });

  test('with eq and no in, says a list of one and refuses a longer one', async () => {
    const settings = { dialect: { eq: 'by_{field}' } };
    expect(await queryFor(settings, (Book) => Book.where({ a: [1] }))).toBe('by_a=1');
    expect(await refusalOf(settings, (Book) => Book.where({ a: [1, 2] }))).toContain('has no in');
  });

  test('merges what two operators give below one name', async () => {
    const nested = { gt: (field, gt) => ({ [field]: { gt } }), lt: (field, lt) => ({ [field]: { lt } }) };
    const build = (Book) => Book.where({ a: op.gt(1) }).where({ a: op.lt(5) });
    expect(await queryFor({ dialect: nested }, build)).toBe('a[gt]=1&a[lt]=5');
  });

  test('refuses an operator that it lacks', async () => {
    expect(await refusalOf({ dialect }, (Book) => Book.where({ year: op.gt(1) }))).toContain('has no gt');
  });

  test('refuses two conditions that need one parameter', async () => {
    const build = (Book) => Book.where({ title: op.contains('a'), blurb: op.contains('b') });
    expect(await refusalOf({ dialect: { contains: 'q' } }, build)).toContain('"q"');
  });

  test('refuses an operator whose parameter is also given plainly', async () => {
    expect(await refusalOf({ dialect }, (Book) => Book.where({ min_year: 1, year: op.gte(2) }))).toContain(
      '"min_year"',
    );
  });

  test.each([
    { name: 'an unknown operator', given: { greaterThan: 'min_{field}' } },
    { name: 'an entry that is a number', given: { gt: 1 } },
    { name: 'a text', given: 'odata' },
    { name: 'a translate that is no function', given: { translate: 'q' } },
  ])('with $name is refused when the model is made', ({ given }) => {
    expect(() => offlineClient().model({ path: 'books', dialect: given })).toThrow(ConfigurationError);
  });
});

describe('a function', () => {
  test('gets plain values as eq, in and isNull', async () => {
    expect(await treeFor((Book) => Book.where({ a: 1, b: [2, 3], c: null }))).toBe(
      'a eq 1 and b in [2,3] and c isNull null',
    );
  });

  test('is not asked without conditions', async () => {
    expect(await queryFor({ dialect: () => ({ q: 'asked' }) }, (Book) => Book.order('year'))).toBe('sort=year');
  });

  test('may refuse, and nothing is sent', async () => {
    const dialect = () => {
      throw new EndpointError('Not here.');
    };
    expect(await refusalOf({ dialect }, (Book) => Book.where({ a: 1 }))).toBe('Not here.');
  });

  test.each([
    { name: 'nothing', dialect: () => undefined },
    { name: 'a text', dialect: () => 'a=1' },
    { name: 'a promise', dialect: async () => ({ a: 1 }) },
    { name: 'nothing for one operator', dialect: { eq: () => undefined } },
    { name: 'nothing from translate', dialect: { translate: () => undefined } },
  ])('that gives $name is an error, not a query for every row', async ({ dialect }) => {
    const { Book, site } = await shop(() => [], { dialect });
    expect(await failure(Book.where({ a: 1 }))).toBeInstanceOf(ConfigurationError);
    expect(site.calls).toEqual([]);
  });
});

describe('a full definition', () => {
  const dialect = {
    leavesAlone: (name) => name === 'q' || name === 'fields',
    filterParameter: 'q',
    translate: (filter, written) => ({
      ...written,
      q: [written.q, ...filter.and.map(({ field, value }) => `${field}:${value}`)].filter(Boolean).join(' '),
    }),
  };

  test('gets what it leaves alone as written', async () => {
    const build = (Book) => Book.where({ fields: 'id', q: 'cold', year: 2000 });
    expect(await queryFor({ dialect }, build)).toBe('fields=id&q=cold year:2000');
  });

  test.each([
    { place: 'the endpoint', settings: { endpoints: ['books?q=is:open'] } },
    { place: 'the params option', settings: { options: { params: { q: 'is:open' } } } },
  ])('gets the filter of $place as written', async ({ settings }) => {
    expect(await queryFor({ dialect, ...settings }, (Book) => Book.where({ year: 2000 }))).toBe('q=is:open year:2000');
  });

  test('may say that no row can match', async () => {
    const { Book, site } = await shop(() => [{ id: 1 }], { dialect: { translate: () => null } });
    expect(await Book.where({ a: 1 })).toEqual([]);
    expect(site.calls).toEqual([]);
  });
});

test("a model's dialect replaces its client's whole", async () => {
  const { Book, site } = await shop(() => [], { dialect: { gt: 'after_{field}' } }, presets.jsonServer);
  await Book.where({ year: op.gt(1) });
  expect(site.calls[0].query).toEqual({ after_year: '1' });
  expect(await failure(Book.where({ year: op.lte(1) }))).toBeInstanceOf(EndpointError);
});
