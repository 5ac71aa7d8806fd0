import { LimitError } from '@restchain/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { list } from '../support/lists.ts';
import { failure, numbered, shop, status } from '../support/server.ts';
import { queriesOf, requestsOfWalk, type Setup, serveList } from '../support/walks.ts';

describe('when a later page fails while earlier ones hang', () => {
  const serve = () => {
    const pages = list(numbered(23));
    return shop((call) => ({ 0: pages(call), 10: status(403) })[call.query.offset]);
  };

  test('all() fails at once', async () => {
    const { Book } = await serve();
    expect((await failure(Book.per(5).all())).status).toBe(403);
  });

  test('all() leaves no request open', async () => {
    const { Book, site } = await serve();
    await failure(Book.per(5).all());
    await expect.poll(() => site.open).toBe(0);
  });
});

test('an abort ends a stream whose pages have all been read', async () => {
  const { Book } = await serveList({ count: 3 });
  const controller = new AbortController();
  const read = async () => {
    for await (const _ of Book.options({ signal: controller.signal })) controller.abort('enough');
  };
  expect(await failure(read())).toBe('enough');
});

test('a stream delivers the pages before one that has failed', async () => {
  const pages = list(numbered(30));
  const failed = Promise.withResolvers<void>();
  const { Book, api } = await shop(async (call) => {
    if (call.query.offset === '20') return status(403);
    if (call.query.offset === '10') await failed.promise;
    return pages(call);
  });
  api.on('response', (response) => response.status === 403 && failed.resolve());
  let delivered = 0;
  const read = async () => {
    for await (const _ of Book.per(10)) delivered++;
  };
  expect({ status: (await failure(read())).status, delivered }).toEqual({ status: 403, delivered: 20 });
});

test('with a total, the pages after the first are all asked for before one of them is answered', async () => {
  const pages = list(numbered(40));
  const allAsked = Promise.withResolvers<void>();
  const { Book, site } = await shop(
    async (call) => {
      if (site.calls.length === 4) allAsked.resolve();
      if (site.calls.length > 1) await allAsked.promise;
      return pages(call);
    },
    {},
    { concurrency: 3 },
  );
  expect(await Book.per(10).all()).toHaveLength(40);
});

test('pages that load in parallel are each asked for once', async () => {
  const requests = await requestsOfWalk({ count: 90, concurrency: 3 });
  expect(requests).toHaveLength(9);
});

describe('while its reader is busy with the second batch, a stream', () => {
  async function pauseAtSecondBatch(setup: Setup) {
    const { Book, site } = await serveList(setup);
    const batches = Book.findInBatches()[Symbol.asyncIterator]();
    onTestFinished(() => batches.return());
    await batches.next();
    await batches.next();
    // Other requests come and go meanwhile, so one that the stream has sent has arrived by then.
    for (let turn = 0; turn < 3; turn++) await Book.where({ other: true });
    return () => queriesOf(site).filter((query) => !query.includes('other'));
  }

  test('reads as many pages ahead as its concurrency', async () => {
    const requests = await pauseAtSecondBatch({ count: 90, concurrency: 1 });
    await expect.poll(requests).toEqual(['limit=10', 'limit=10&offset=10', 'limit=10&offset=20']);
  });

  test('reads only one page ahead if that page had an unforeseen length', async () => {
    const requests = await pauseAtSecondBatch({ count: 90, laterCap: 4, after: 1 });
    await expect.poll(requests).toEqual(['limit=10', 'limit=10&offset=10', 'limit=10&offset=14']);
  });
});

test.each(['offset', 'cursor'] as const)('a walk by %s stops at limits.pages', async (strategy) => {
  const settings = { limits: { pages: 2 } };
  const { Book, site } = await shop(list(numbered(23), { strategy }), { pagination: { strategy } }, settings);
  expect(await failure(Book.per(5).all())).toBeInstanceOf(LimitError);
  expect(queriesOf(site)).toHaveLength(2);
});
