import { PaginationError } from '@restchain/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { failure, json, numbered, sequence, shop } from '../support/server.ts';
import { figuresOf, loadPage, numbersOf, range, serveList, turnPages, walkAll } from '../support/walks.ts';

const byLink = { pagination: { strategy: 'link' } };

test('next links that run in a circle are an error', async () => {
  const { Book } = await shop(({ query: { n = 0 } }) => ({ items: [{ id: +n }], next: `?n=${(+n + 1) % 3}` }), byLink);
  expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
});

test('a next link to the first page is an error before that page is asked for again', async () => {
  const { Book, site } = await shop(({ url }) => ({ items: numbered(2), next: url }), byLink);
  expect((await failure(Book.all())).message).toContain('named before');
  expect(site.calls).toHaveLength(1);
});

test('a circle of cursors is an error as soon as it closes', async () => {
  const answer = ({ query: { cursor = 0 } }) => ({ items: [{ id: +cursor }], next: 1 + (+cursor % 2) });
  const { Book, site } = await shop(answer, { pagination: { strategy: 'cursor' } });
  expect((await failure(Book.all())).message).toContain('named before');
  expect(site.calls).toHaveLength(3);
});

test('a circle that begins after a thousand pages is met, although only a sample of cursors is kept', async () => {
  const answer = ({ query: { cursor = 0 } }) => ({
    items: [{ id: +cursor }],
    next: cursor < 1032 ? +cursor + 1 : 1031,
  });
  const { Book } = await shop(answer, { pagination: { strategy: 'cursor' } }, { limits: { pages: 1200 } });
  expect((await failure(Book.all())).message).toContain('named before');
});

test('with limitEndsList a walk sends no size', async () => {
  const { Book, site } = await shop(() => numbered(2), { pagination: { strategy: 'link', limitEndsList: true } });
  await Book.all();
  expect(site.lines()).toEqual(['GET /books']);
});

test('a walk that follows a Link header does not warn of a flag in the body', async () => {
  const first = json({ items: [{ id: 1 }], hasMore: true }, 200, { link: '<?page=2>; rel="next"' });
  const { Book, warnings } = await shop(sequence(first, { items: [{ id: 2 }], hasMore: true }), byLink);
  expect({ count: (await Book.all()).length, warnings }).toEqual({ count: 2, warnings: [] });
});

describe('a run of empty pages with next cursors', () => {
  const gappy = { count: 40, strategy: 'cursor', total: 'none', hidden: range(11, 30) } as const;
  const visible = { rows: range(1, 40, gappy.hidden), warnings: [] };

  test('does not end a walk', async () => {
    expect(await walkAll(gappy)).toEqual(visible);
  });

  test('does not end next()', async () => {
    expect(await turnPages(gappy)).toEqual(visible);
  });
});

describe('one page by link', () => {
  test.each([
    { server: 'caps the size', habits: { cap: 4 }, limit: 4, totalPages: 6 },
    { server: 'has a larger size of its own', habits: { fixedSize: 50 }, limit: 50, totalPages: 1 },
    { server: 'counts the rows of its last page', habits: { count: 3, echo: 'counted' }, limit: 10, totalPages: 1 },
    { server: 'counts its pages', habits: { total: 'pages' }, limit: 10, totalPages: 3 },
    { server: 'states nothing', habits: { total: 'none', echo: 'none' }, limit: 10, totalPages: undefined },
  ] as const)('has the figures of a server that $server', async ({ habits, limit, totalPages }) => {
    const page = await loadPage(1, { count: 23, strategy: 'link', ...habits });
    expect(page).toMatchObject({ limit, totalPages, hasPrevious: false });
  });

  test('takes its length for the limit if no size was asked for or stated', async () => {
    const { Book } = await serveList({ count: 3, strategy: 'link', echo: 'none' });
    expect(figuresOf(await Book.where({}))).toMatchObject({ limit: 3 });
  });

  test('that a condition has put in mid-list goes back by the link of the server', async () => {
    const { Book } = await serveList({ count: 23, strategy: 'link', namesPrevious: true });
    const page = await Book.where({ link: 10 }).per(10);
    expect({ prevPage: page.prevPage, rows: numbersOf(await page.previous()) }).toEqual({
      prevPage: null,
      rows: range(1, 10),
    });
  });
});

describe('in a browser, a bare array without a visible Link header', () => {
  async function warningsFor({ rows = 10, body = numbered(rows) as object, headers = {}, sameOrigin = false }) {
    const pagination = { strategy: 'link', perPage: 10, totalKey: { header: 'total' } };
    const { Book, site, warnings } = await shop(() => json(body, 200, headers), { pagination });
    Object.assign(globalThis, { location: new URL(sameOrigin ? site.url : 'https://app.example') });
    onTestFinished(() => void Reflect.deleteProperty(globalThis, 'location'));
    await Book.all();
    return warnings;
  }

  test('warns if it is a full page from another origin', async () => {
    expect(await warningsFor({})).toEqual(['link-header-hidden']);
  });

  test.each([
    { reason: 'the page is short', response: { rows: 9 } },
    { reason: 'it is from the same origin', response: { sameOrigin: true } },
    { reason: 'a total shows that it is complete', response: { headers: { total: '10' } } },
    { reason: 'the header is visible after all', response: { headers: { link: '<?page=1>; rel="first"' } } },
    { reason: 'the rows are wrapped after all', response: { body: { items: numbered(10) } } },
  ])('does not warn if $reason', async ({ response }) => {
    expect(await warningsFor(response)).toEqual([]);
  });
});

describe('a first page with nothing at nextKey', () => {
  async function warningsFor(meta, settings = {}) {
    const pagination = { strategy: 'link', ...settings };
    const { Book, warnings } = await shop(() => ({ items: numbered(2), ...meta }), { pagination });
    await Book.all();
    return warnings;
  }

  test.each([{ next_page_url: '/more' }, { paging: { next: { href: '/more' } } }, { hasMore: true }])(
    'warns if %j says that there is more',
    async (meta) => {
      expect(await warningsFor(meta)).toEqual(['next-unread']);
    },
  );

  test('does not warn if nextKey is there and says that this is the end', async () => {
    expect(await warningsFor({ next: null, hasMore: true })).toEqual([]);
  });

  test('does not warn if nextKey is a function', async () => {
    expect(await warningsFor({ hasMore: true }, { nextKey: () => undefined })).toEqual([]);
  });

  test('does not warn of a link without a URL', async () => {
    expect(await warningsFor({ links: { next: { href: null } } })).toEqual([]);
  });

  test('does not warn of a key that lies more than three levels deep', async () => {
    expect(await warningsFor({ series: { volume: { chapter: { next: 'Two' } } } })).toEqual([]);
  });

  test('does not warn of keys that are empty, or that only begin with "next"', async () => {
    expect(await warningsFor({ has_more: false, next_page_url: null, next_release: 'May' })).toEqual([]);
  });
});
