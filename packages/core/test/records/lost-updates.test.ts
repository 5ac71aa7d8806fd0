import { createClient, PreconditionFailed } from '@restchain/core';
import { expect, test } from 'vitest';
import { json, listen, status } from '../support/server.ts';

test('with ifMatch, 20 clients that each add 1 to a counter 50 times end at 1,000', async () => {
  let value = 0;
  let version = 0;
  let conflicts = 0;
  const site = await listen(({ method, headers, body }) => {
    // Like a real server, it takes a write that has no condition.
    const isStale = (headers['if-match'] ?? `"${version}"`) !== `"${version}"`;
    if (method === 'PUT' && isStale) {
      conflicts++;
      return status(412);
    }
    if (method === 'PUT') [value, version] = [body.value, version + 1];
    return json({ id: 1, value }, 200, { etag: `"${version}"` });
  });

  // The losers of a race reload one after another, or each addition would cost twenty attempts.
  let reloads = Promise.resolve();
  async function addFifty() {
    const Counter = createClient({ baseUrl: site.url, ifMatch: true }).model({ path: 'counters' });
    const counter: any = await Counter.find(1);
    for (let added = 0; added < 50; ) {
      if (await counter.update({ value: counter.value + 1 })) {
        added++;
      } else {
        expect(counter.errors.cause).toBeInstanceOf(PreconditionFailed);
        reloads = reloads.then(() => counter.reload());
        await reloads;
      }
    }
  }
  await Promise.all(Array.from({ length: 20 }, addFifty));
  expect(value).toBe(1000);
  expect(conflicts).toBeGreaterThan(0);
});
