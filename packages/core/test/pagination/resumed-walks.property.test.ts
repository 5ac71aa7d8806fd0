import { createClient } from '@restchain/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, bodyOrHeader, oneIn, pageSize } from '../support/generated-lists.ts';
import type { Habits } from '../support/habits.ts';
import { paginationFor } from '../support/lists.ts';
import { idsOf, listen } from '../support/server.ts';
import { KEYSET_DIALECT, table } from '../support/table.ts';
import { range } from '../support/walks.ts';

// For a longer search: WALKS=5000 SEED=1 vitest run resumed-walks
const RUNS = Number(process.env.WALKS ?? 100);
const SEED = Number(process.env.SEED ?? 14);

const servers = fc.record({
  strategy: fc.constantFrom('offset', 'page', 'start', 'cursor', 'link'),
  cap: oneIn(2, pageSize),
  total: fc.constantFrom('right', 'none', 'pages'),
  echo: fc.constantFrom('honest', 'none', 'counted'),
  flag: oneIn(4, bodyOrHeader),
  namesNext: oneIn(4, bodyOrHeader),
}) as fc.Arbitrary<Habits>;

/** How many batches each run of a job takes before it stops. With 0, it awaits one page, as a web page would. */
const runs = fc.array(between(0, 3), { minLength: 1, maxLength: 6 });

/** Reads a list in several runs, each with a new client and only the token of the one before. */
async function readInRuns(makeChain, lengths: number[], keyset: boolean, afterBatch = () => {}) {
  const ids: number[] = [];
  let token: string | null | undefined;
  for (let run = 0; token !== null; run++) {
    if (run > 200) throw new Error(`The tokens come to no end: ${ids}`);
    const chain = makeChain().after(token);
    const needsKeyset = keyset && token === undefined;
    let left = lengths[run % lengths.length];
    const batches = left === 0 && !needsKeyset ? [await chain] : chain.findInBatches({ keyset: needsKeyset });
    token = null;
    for await (const batch of batches) {
      ids.push(...idsOf(batch));
      token = batch.nextToken;
      afterBatch();
      if (--left <= 0) break;
    }
  }
  return ids;
}

/** Gives a function that serves a table at a path of its own, since an aborted request may still arrive later. */
async function tableServer() {
  const site = await listen(() => []);
  let tables = 0;
  return (rows, habits: Habits, size: number) => {
    const path = `/table${tables++}`;
    const books = table(rows, habits);
    site.handler = (call) => (call.path === path ? books.handler(call) : []);
    const definition: any = { path, dialect: KEYSET_DIALECT, pagination: paginationFor(habits) };
    const makeChain = () => {
      const api = createClient({ baseUrl: site.url });
      // A capped page rightly warns, and would do so on the console.
      api.on('warning', () => {});
      return api.model(definition).per(size);
    };
    return { books, makeChain };
  };
}

test('a walk of any strategy that is stopped and resumed gives each row exactly once', async () => {
  const serve = await tableServer();
  const property = fc.asyncProperty(servers, between(0, 30), pageSize, runs, async (habits, count, size, lengths) => {
    const { makeChain } = serve(
      range(1, count).map((id) => ({ id })),
      habits,
      size,
    );
    expect(await readInRuns(makeChain, lengths, false)).toEqual(range(1, count));
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
});

const CHANGES = {
  delete: (rows, id) => rows.filter((row) => row.id !== id),
  insert: (rows, id) => (rows.some((row) => row.id === id) ? rows : [{ id }, ...rows]),
  // As in PostgreSQL, an updated row moves to the end of the unordered table.
  update: (rows, id) => [
    ...CHANGES.delete(rows, id),
    ...rows.filter((row) => row.id === id).map(() => ({ id, updated: true })),
  ],
};
const change = fc.record({ kind: fc.constantFrom('delete', 'insert', 'update'), id: between(1, 60) });
const changesByBatch = fc.array(fc.array(change, { maxLength: 8 }), { maxLength: 10 });
const someIds = fc.uniqueArray(between(1, 60), { maxLength: 35, size: 'max' });

test('a keyset walk gives each lasting row exactly once, while others are deleted, inserted and updated', async () => {
  const serve = await tableServer();
  const property = fc.asyncProperty(
    servers,
    someIds,
    pageSize,
    runs,
    changesByBatch,
    async (habits, ids, size, lengths, changes) => {
      const { books, makeChain } = serve(
        ids.map((id) => ({ id })),
        habits,
        size,
      );
      const lasting = new Set(ids);
      let batch = 0;
      const changeRows = () => {
        for (const { kind, id } of changes[batch++] ?? []) {
          books.rows = CHANGES[kind](books.rows, id);
          if (kind === 'delete') lasting.delete(id);
        }
      };
      const seen = await readInRuns(makeChain, lengths, true, changeRows);
      expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
      expect(seen).toEqual(expect.arrayContaining([...lasting]));
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
});
