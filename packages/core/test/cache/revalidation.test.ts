import { describe, expect, test } from 'vitest';
import { jsonStore } from '../support/json-store.ts';
import { json, sequence, shop, status } from '../support/server.ts';

describe('an entry that a 304 has renewed', () => {
  async function revalidate() {
    const store = jsonStore();
    const headers = { etag: '"1"', 'x-cursor-token': 'c', 'set-cookie': 'secret', 'x-total': '1' };
    const { Book } = await shop(
      sequence(json([], 200, headers), status(304, { 'x-total': '2' })),
      { pagination: { totalKey: { header: 'x-total' } } },
      { cache: { store, ttl: 0 } },
    );
    await Book.fetch();
    return { page: await Book.fetch(), store };
  }

  test("takes the 304's paging headers", async () => {
    const { page } = await revalidate();
    expect(page.count).toBe(2);
  });

  test('keeps the paging headers that the 304 leaves out', async () => {
    const { page } = await revalidate();
    expect(page.response.headers.get('x-cursor-token')).toBe('c');
  });

  test('holds no cookie', async () => {
    const { store } = await revalidate();
    expect([...store.entries].join()).not.toContain('secret');
  });
});

test('an ETag is not believed where a redirect now leads elsewhere', async () => {
  let latest = 1;
  const { Book } = await shop(
    ({ path, headers }) => {
      if (path === '/books/latest') return status(302, { location: `/books/${latest}` });
      return headers['if-none-match'] ? status(304) : json({ id: latest }, 200, { etag: '"1"' });
    },
    {},
    { cache: { ttl: 0 } },
  );
  await Book.find('latest');
  latest = 2;
  expect((await Book.find('latest')).id).toBe(2);
});
