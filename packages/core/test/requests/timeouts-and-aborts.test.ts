import { HttpError, TimeoutError } from '@restchain/core';
import { expect, test } from 'vitest';
import { failure, shop } from '../support/server.ts';

test('a body that trickles times out, and its connection is closed', async () => {
  const { Book, site } = await shop((_, res) => {
    const timer = setInterval(() => res.write(' '), 10);
    res.on('close', () => clearInterval(timer));
  });
  expect(await failure(Book.options({ timeout: 100 }).find(1))).toBeInstanceOf(TimeoutError);
  await expect.poll(() => site.open).toBe(0);
});

test('an abort ends the wait for a token, and no handler takes its reason', async () => {
  const { Book } = await shop({});
  const controller = new AbortController();
  const reason = new HttpError({ method: 'GET', url: '', status: 404 });
  const pending = failure(
    Book.ignore(HttpError)
      .options({ signal: controller.signal, auth: { bearer: () => new Promise(() => {}) } })
      .find(1),
  );
  controller.abort(reason);
  expect(await pending).toBe(reason);
});
