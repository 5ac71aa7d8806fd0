import { ConfigurationError, ParseError } from '@restchain/core';
import { enrich } from '@restchain/core/enrich';
import { describe, expect, test } from 'vitest';
import { storeOf } from '../support/lookup-store.ts';
import { failure } from '../support/server.ts';

describe("two rules that find an employee's team for the rows that are on", () => {
  const { store } = storeOf({ 'employees/1': '{"team_id":9007199254740993}', 'teams/9007199254740993': '[core] team' });
  const at = '$.rows[?@.on]';
  const rules = [
    { at, using: 'employeeId', populate: ['team_id'], from: store, dropKey: true },
    { at, using: 'team_id', populate: 'team', from: store, dropKey: true },
  ];
  const table = () =>
    Object.freeze({ rows: [{ employeeId: 1, on: true }, { employeeId: 1 }, { employeeId: null, on: true }] });

  test('run in order, so that the second sees what the first added', async () => {
    expect(await enrich(table(), rules)).toEqual({
      rows: [{ on: true, team: '[core] team' }, { employeeId: 1 }, { on: true, team: null }],
    });
  });

  test('leave the given data as it was', async () => {
    const data = table();
    await enrich(data, rules);
    expect(data).toEqual(table());
  });
});

describe('a JSONPath filter picks only its row with', () => {
  test.each([
    {
      feature: 'three conditions',
      at: '$[?@.a==1 && @.b==1 && @.c==1]',
      other: { a: 1, b: 1, c: 0 },
      match: { a: 1, b: 1, c: 1 },
    },
    { feature: 'an index', at: '$[?@.a[0]==1]', other: { a: [2] }, match: { a: [1] } },
    { feature: 'alternatives in match()', at: '$[?match(@.a, "ab|cd")]', other: { a: 'xcd' }, match: { a: 'ab' } },
    {
      feature: 'fractions below 1',
      at: '$[?@.a>0.25 && @.b!="0.5" && @.a!=0.0]',
      other: { a: 0.1 },
      match: { a: 0.5, b: '5e-1' },
    },
    { feature: 'a bigint in another row', at: '$[?@.a==2]', other: { a: 2n ** 60n }, match: { a: 2 } },
  ])('$feature', async ({ at, other, match }) => {
    const { store } = storeOf({ 'tags/1': 'one' });
    const rows = [other, match].map((row) => ({ ...row, tag_id: 1 }));
    expect(await enrich(rows, [{ at, using: 'tag_id', populate: 'tag', from: store }])).toEqual([
      { ...other, tag_id: 1 },
      { ...match, tag_id: 1, tag: 'one' },
    ]);
  });
});

describe('a rule is refused for', () => {
  test.each([
    { mistake: 'a broken JSONPath', change: { at: 'table[' }, error: ConfigurationError },
    { mistake: 'no source', change: { from: undefined }, error: ConfigurationError },
    { mistake: 'a misspelled key', change: { populates: 'a' }, error: ConfigurationError },
    { mistake: 'a source whose rows have no id', change: { from: () => [{ code: 1 }] }, error: ConfigurationError },
    { mistake: 'fields of a value that is text', change: { populate: ['name'] }, error: ParseError },
  ])('$mistake', async ({ change, error }) => {
    const { store } = storeOf({ 'as/1': 'text' });
    const rule = { using: 'a_id', populate: 'a', from: store, bucket: 'as' };
    expect(await failure(enrich({ a_id: 1 }, [{ ...rule, ...change }]))).toBeInstanceOf(error);
  });
});
