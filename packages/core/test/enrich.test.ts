import { ConfigurationError, ParseError } from '@restchain/core';
import { enrich, enriched, lookupStore } from '@restchain/core/enrich';
import { expect, test } from 'vitest';
import { failure, numbered, shop } from './support/server.ts';

function store(values) {
  const calls: string[][] = [];
  return {
    calls,
    names: lookupStore({
      mget: async (keys) => {
        calls.push(keys);
        return keys.map((key) => values[key] ?? null);
      },
    }),
  };
}

test('a JSONPath with a filter picks the objects, and later rules see what earlier ones added', async () => {
  const { names } = store({ 'employees/1': '{"team_id":9007199254740993}', 'teams/9007199254740993': '[core] team' });
  const data = Object.freeze({
    rows: [{ employeeId: 1, on: true }, { employeeId: 1 }, { employeeId: null, on: true }],
  });
  const at = '$.rows[?@.on]';
  const rules = [
    { at, using: 'employeeId', populate: ['team_id'], from: names, dropKey: true },
    { at, using: 'team_id', populate: 'team', from: names, dropKey: true },
  ];
  expect(await enrich(data, rules)).toEqual({
    rows: [{ on: true, team: '[core] team' }, { employeeId: 1 }, { on: true, team: null }],
  });
  expect(data.rows[0]).toEqual({ employeeId: 1, on: true });
});

test('results share no data with each other or with the cache, which keeps no miss', async () => {
  const { names, calls } = store({ 'tags/1': { words: [] } });
  const run = enriched(
    () => [{ tag_id: 1 }, { tag_id: 1 }, { tag_id: 2 }],
    [{ using: 'tag_id', populate: 'tag', from: names }],
  );
  const [one, two] = await run();
  one.tag.words.push('x');
  expect([two.tag, (await run())[0].tag, calls]).toEqual([
    { words: [] },
    { words: [] },
    [['tags/1', 'tags/2'], ['tags/2']],
  ]);
});

test('a model is asked in batches, and its records become plain data', async () => {
  const { Book, site } = await shop(({ search }) => ({
    items: search.getAll('id[]').map((id) => ({ id: +id, title: `T${id}` })),
    total: search.getAll('id[]').length,
  }));
  const loans = await enrich(
    numbered(150).map(({ id }) => ({ book_id: id })),
    [{ using: 'book_id', populate: 'book', from: Book }],
  );
  expect(loans[149]).toStrictEqual({ book_id: 150, book: { id: 150, title: 'T150' } });
  expect(site.calls).toHaveLength(2);
});

test('mistakes say what to change', async () => {
  const { names } = store({ 'as/1': 'text' });
  const rule = { using: 'a_id', populate: 'a', from: names, bucket: 'as' };
  for (const wrong of [{ at: 'table[' }, { from: undefined }, { populates: 'a' }, { from: () => [{ code: 1 }] }]) {
    expect(await failure(enrich({ a_id: 1 }, [{ ...rule, ...wrong }]))).toBeInstanceOf(ConfigurationError);
  }
  expect(await failure(enrich({ a_id: 1 }, [{ ...rule, populate: ['name'] }]))).toBeInstanceOf(ParseError);
  expect(() => lookupStore({} as any)).toThrow(/getMany, mget or mGet/);
});

test.each([
  [
    '$[?@.a==1 && @.b==1 && @.c==1]',
    [
      { a: 1, b: 1, c: 0 },
      { a: 1, b: 1, c: 1 },
    ],
  ],
  ['$[?@.a[0]==1]', [{ a: [2] }, { a: [1] }]],
  ['$[?match(@.a, "ab|cd")]', [{ a: 'xcd' }, { a: 'ab' }]],
  ['$[?@.a>0.25 && @.b!="0.5" && @.a!=0.0]', [{ a: 0.1 }, { a: 0.5, b: '5e-1' }]],
  ['$[?@.a==2]', [{ a: 2n ** 60n }, { a: 2 }]],
])('the filter %s picks only its row', async (at, rows) => {
  const { names } = store({ 'tags/1': 'one' });
  const result = await enrich(
    rows.map((row) => ({ ...row, tag_id: 1 })),
    [{ at, using: 'tag_id', populate: 'tag', from: names }],
  );
  expect(result.map(({ tag }) => tag)).toEqual([undefined, 'one']);
});

test('a chain is awaited, an id may be an object, and a field of a record is data', async () => {
  const { Book } = await shop(() => ({ items: [{ id: 1, errors: ['x'] }], total: 1 }));
  const rule = { using: 'id', populate: ['errors'], as: { errors: 'found' }, from: Book };
  expect((await enrich(Book.all(), [rule]))[0].found).toEqual(['x']);
  const id = new (class {
    toString = () => '1';
  })();
  expect((await enrich({ id }, [rule])).found).toEqual(['x']);
});
