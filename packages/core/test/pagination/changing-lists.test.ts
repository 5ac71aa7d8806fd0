import { describe, expect, test } from 'vitest';
import { range, walkAll } from '../support/walks.ts';

describe('rows that are inserted during a walk', () => {
  test('may shift a whole page onto the next, and each row is delivered once', async () => {
    expect(await walkAll({ count: 4, perPage: 2, inserts: { after: 1, count: 2, at: 'start' } })).toEqual({
      rows: range(1, 4),
      warnings: ['duplicate-rows'],
    });
  });

  test('may push the first page further on, which is not taken for the end', async () => {
    const inserts = { after: 2, count: 4, at: 'start' } as const;
    expect(await walkAll({ count: 9, perPage: 2, total: 'none', echo: 'none', inserts })).toEqual({
      rows: [...range(1, 4), ...range(1, 9)],
      warnings: ['duplicate-rows'],
    });
  });
});

describe('rows that are deleted during a walk', () => {
  test('make it warn that the total shrank', async () => {
    expect(await walkAll({ count: 23, deletes: { after: 1, count: 1, at: 'end' } })).toEqual({
      rows: range(1, 22),
      warnings: ['total-shrank'],
    });
  });
});
