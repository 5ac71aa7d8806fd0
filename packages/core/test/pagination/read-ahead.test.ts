import { describe, expect, test } from 'vitest';
import { list } from '../support/lists.ts';
import { failure, numbered, shop, status } from '../support/server.ts';
import { serveList } from '../support/walks.ts';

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
