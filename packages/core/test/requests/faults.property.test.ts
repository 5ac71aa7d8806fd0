import { belongsTo, RestchainError } from '@restchain/core';
import { withRequestCache } from '@restchain/core/context';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { list } from '../support/lists.ts';
import { drain, numbered, shop, status } from '../support/server.ts';

const FAULTS = {
  reset: (res) => void res.destroy(),
  stall: (res) => void res.writeHead(200).write('{"items":['),
  cut: (res) => void res.writeHead(200, { 'content-length': 500 }).write('{"items":[]}', () => res.destroy()),
  truncated: (res) => void res.end('{"items":[{"id":1},'),
  busy: () => status(429, { 'retry-after': '0' }),
  down: () => status(503),
};

test('under random faults, 10,000 rows with includes arrive whole or not at all', async () => {
  const unhandled: unknown[] = [];
  const note = (reason) => unhandled.push(reason);
  process.on('unhandledRejection', note);
  onTestFinished(() => void process.off('unhandledRejection', note));
  const rows = numbered(10_000).map(({ id }) => ({ id, author_id: (id % 20) + 1 }));
  const books = list(rows, { cap: 500 });
  const { api, site, Book } = await shop(
    {},
    { relations: { author: belongsTo(() => Author) } },
    { timeout: 1000, limits: { pages: 50 } },
  );
  const Author = api.model({ path: 'authors' });
  const outcomes = { whole: 0, failed: 0 };

  const fault = fc.oneof(
    { arbitrary: fc.constantFrom('reset', 'cut', 'busy', 'down'), weight: 12 },
    { arbitrary: fc.constantFrom('stall', 'truncated'), weight: 1 },
  );
  const plans = fc.dictionary(fc.nat(50).map(String), fault, { minKeys: 3, maxKeys: 20, size: 'max' });
  const property = fc.asyncProperty(plans, fc.boolean(), async (plan, streaming) => {
    let served = 0;
    site.handler = (call, res) => {
      const name = plan[served++];
      if (name) return FAULTS[name](res);
      return call.path === '/books' ? books(call) : { id: Number(call.path.split('/')[2]) };
    };
    const chain = Book.per(1000).includes('author');
    const result = await (streaming ? withRequestCache(() => drain(chain)) : chain.all()).catch((error) => error);
    if (Array.isArray(result)) {
      expect(result.map(({ id, author }) => `${id} ${author.id}`).join()).toBe(
        rows.map(({ id, author_id }) => `${id} ${author_id}`).join(),
      );
    } else {
      expect(result).toBeInstanceOf(RestchainError);
    }
    outcomes[Array.isArray(result) ? 'whole' : 'failed']++;
    await expect.poll(() => site.open).toBe(0);
  });
  await fc.assert(property, { seed: 5, numRuns: 14, endOnFailure: true });
  expect(unhandled).toEqual([]);
  expect(outcomes.whole).toBeGreaterThan(0);
  expect(outcomes.failed).toBeGreaterThan(0);
});
