import { describe, expect, test } from 'vitest';
import {
  allowOnly,
  books,
  byOffset,
  expectWholeWalk,
  type Inspected,
  inspectShop,
  numberIn,
  type Shop,
  sizeIn,
  skippedBy,
  tokenFor,
} from './support/inspect.ts';

function expectUnproved({ stdout, stderr }: Inspected) {
  expect(stderr).toMatch(/^Paging is unproved/m);
  expect(stdout).toMatch(/^\/\/ Paging is unproved/m);
}

/** The name of the error that a walk throws, or else the codes of its warnings. */
async function complaintsOf({ load, warnings }: Inspected): Promise<string[]> {
  return load()
    .Book.all()
    .then(
      () => warnings,
      ({ name }) => [name],
    );
}

describe('where no guess gives the next page', () => {
  const cut =
    (figures: object): Shop['list'] =>
    (_, rows) => ({ body: { books: rows.slice(0, 20), ...figures } });

  test.each<[string, Shop['list'], string]>([
    ['a total', cut({ meta: { total: 137 } }), 'total-mismatch'],
    ['a total in an unusual place', cut({ window: { match_count: 137 } }), 'total-mismatch'],
    ['a number of pages', cut({ total_pages: 7 }), 'PaginationError'],
    ['a flag', cut({ has_more: true }), 'PaginationError'],
    ['a flag for the last page', cut({ is_last: false }), 'PaginationError'],
    ['a cursor', cut({ next_cursor: 'abc' }), 'PaginationError'],
    ['a next link that gives the same page', cut({ next: '/books?shelf=2' }), 'PaginationError'],
    [
      'a size that reaches its cap',
      ({ limit }, rows) => ({ body: rows.slice(0, sizeIn(limit, 20)) }),
      'PaginationError',
    ],
  ])('%s keeps a walk from ending in silence', async (_, list, complaint) => {
    const inspected = await inspectShop({ list });
    expectUnproved(inspected);
    expect(await complaintsOf(inspected)).toEqual([complaint]);
  });

  test('a round number of rows is not taken for the whole list of a server that refuses every guess', async () => {
    const inspected = await inspectShop({ list: cut({}), guard: allowOnly('shelf') });
    expect(await complaintsOf(inspected)).toEqual(['PaginationError']);
  });

  test('pages that overlap are no proof', async () => {
    const list: Shop['list'] = ({ page }, rows) => ({
      body: { books: rows.slice((numberIn(page, 1) - 1) * 15).slice(0, 20), total: 137 },
    });
    expectUnproved(await inspectShop({ list }));
  });

  test('pages with a gap between them are no proof', async () => {
    const list: Shop['list'] = ({ page, limit }, rows) => {
      const size = sizeIn(limit, 20);
      return { body: { books: rows.slice((numberIn(page, 1) - 1) * (size + 1)).slice(0, size), total: 137 } };
    };
    expectUnproved(await inspectShop({ list }));
  });
});

describe('a list that fits one page', () => {
  test('with no sign of paging gets pagination: false', async () => {
    const inspected = await inspectShop({ list: (_, rows) => ({ body: rows }) });
    expectUnproved(inspected);
    expect((await expectWholeWalk(inspected)).definition.pagination).toBe(false);
  });

  test('with only a size is read whole', async () => {
    const inspected = await inspectShop({ list: ({ limit }, rows) => ({ body: rows.slice(0, numberIn(limit, 20)) }) });
    expectUnproved(inspected);
    await expectWholeWalk(inspected);
  });

  test.each<[string, (token: string | null) => object]>([
    ['next link', (token) => ({ next: token && `/books?cursor=${encodeURIComponent(token)}` })],
    ['cursor', (next_cursor) => ({ next_cursor })],
  ])('follows its %s once it has grown', async (_, pointer) => {
    const list: Shop['list'] = ({ cursor }, rows) => {
      const to = skippedBy(cursor) + 20;
      return { body: { books: rows.slice(to - 20, to), ...pointer(to < rows.length ? tokenFor(to) : null) } };
    };
    const inspected = await inspectShop({ rows: books(7), list });
    expectUnproved(inspected);
    inspected.rows.push(...books().slice(7));
    await expectWholeWalk(inspected);
  });

  test('is proved with small pages if it takes a size, though its largest size is not', async () => {
    const inspected = await inspectShop({ rows: books(7), list: byOffset });
    expect(inspected.stderr).toMatch(/by "offset".*Proved/);
    expect(inspected.stdout).toContain('// The largest page size is unproved');
    inspected.rows.push(...books().slice(7));
    await expectWholeWalk(inspected);
  });

  test('may be empty', async () => {
    const inspected = await inspectShop({ rows: [], list: byOffset });
    expect(inspected.stdout).toContain('is empty, so its type and its primary key are unproved');
    inspected.rows.push(...books(3));
    await expectWholeWalk(inspected);
  });
});

describe('a server that limits its requests', () => {
  const limited = (isLimited: (count: number) => boolean, seconds: number): Shop['guard'] => {
    let count = 0;
    return () => (isLimited(++count) ? { status: 429, headers: { 'retry-after': seconds } } : undefined);
  };

  test('is asked again after a short wait', async () => {
    const inspected = await inspectShop({ list: byOffset, guard: limited((count) => count === 2, 0) });
    expect(inspected.stderr).toContain('Proved');
  });

  test('is left alone if the wait is long, and its list is not taken for whole', async () => {
    const list: Shop['list'] = ({ offset }, rows) => ({ body: rows.slice(numberIn(offset, 0)).slice(0, 20) });
    const inspected = await inspectShop({ list, guard: limited((count) => count === 2, 3600) });
    expect(inspected.server.requests).toHaveLength(2);
    expect(inspected.stdout).toContain('the server answered 429');
    expect(await complaintsOf(inspected)).toEqual(['PaginationError']);
  });
});
