import { withRequestCache } from '@restchain/core/context';
import { expect, test } from 'vitest';
import { failure, neverAnswer, sequence, shop } from '../support/server.ts';

test("one caller's abort does not fail another who shares the request", async () => {
  const { Book, site } = await shop(sequence(neverAnswer, { id: 1 }));
  await withRequestCache(async () => {
    const controller = new AbortController();
    const aborted = failure(Book.options({ signal: controller.signal }).find(1));
    const sharing = Book.find(1);
    await expect.poll(() => site.calls.length).toBe(1);
    controller.abort();
    expect((await aborted).name).toBe('AbortError');
    expect((await sharing).id).toBe(1);
  });
});
