import { ConfigurationError, NotFound, PaginationError, presets } from '@restchain/core';
import { pageScope, renderPagination } from '@restchain/kaminari-compat';
import { describe, expect, test } from 'vitest';
import { list } from './support/lists.ts';
import { drain, failure, idsOf, json, numbered, sequence, shop, status } from './support/server.ts';

const ALL = idsOf(numbered(23));

describe('a walk', () => {
  test.each(['offset', 'page', 'start'])('by %s names the parameter that a server ignores', async (strategy) => {
    for (const answer of [
      numbered(3),
      { items: numbered(3), total: 30 },
      { items: numbered(3), total: 30, limit: 100 },
    ]) {
      const { Book } = await shop(() => answer, { pagination: { strategy } });
      for (const error of await Promise.all(
        [Book.all(), Book.last(), drain(Book.findEach({ start: 6 }))].map(failure),
      )) {
        expect(error).toBeInstanceOf(PaginationError);
        expect(error.message).toContain(`"${strategy}"`);
      }
    }
  });

  test('refuses to skip the first page of a server that counts from 0', async () => {
    const { Book } = await shop(list(numbered(23), { strategy: 'page', firstPage: 0, cap: 5 }), {
      pagination: { strategy: 'page' },
    });
    expect((await failure(Book.all())).message).toContain('firstPage: 0');
  });

  test.each(['offset', 'page'])(
    'by %s loses nothing where the server filters rows out of its pages',
    async (strategy) => {
      const visible = ({ id }) => id % 4 !== 0;
      const pages = list(numbered(60), { strategy, echo: 'none' });
      const answer = async (call) => {
        const body = await pages(call).json();
        return { ...body, items: body.items.filter(visible) };
      };
      const { Book } = await shop(answer, { pagination: { strategy } });
      expect(idsOf(await Book.per(10).all())).toEqual(idsOf(numbered(60).filter(visible)));
    },
  );

  test.each(['offset', 'page'])(
    'by %s steps by a stated limit where its pages are filtered, even empty',
    async (strategy) => {
      const rows = numbered(60).map(({ id }) => ({ n: id }));
      const visible = ({ n }) => n % 10 === 3 && n !== 23;
      const pages = list(rows, { strategy });
      const answer = async (call) => {
        const body = await pages(call).json();
        return { ...body, items: body.items.filter(visible) };
      };
      const { Book } = await shop(answer, { pagination: { strategy, perPage: 10 } });
      expect((await Book.all()).map(({ n }) => n)).toEqual([3, 13, 33, 43, 53]);
      expect([(await Book.first()).n, await Book.count()]).toEqual([3, 60]);
    },
  );

  test('takes a 400 for the end only beyond the total, and last() takes no hole for it', async () => {
    const rows = numbered(7);
    const pages = list(rows);
    const shrinking = await shop(
      (call) => {
        if (call.query.offset === '3') rows.pop();
        return call.query.offset >= 6 ? status(400) : pages(call);
      },
      {},
      { concurrency: 1 },
    );
    expect(await shrinking.Book.per(3).all()).toHaveLength(6);
    const broken = await shop(sequence(numbered(2), status(400)));
    expect((await failure(broken.Book.all())).status).toBe(400);
    const holed = await shop(sequence({ items: numbered(2), next: 'x' }, status(404)), {
      pagination: { strategy: 'cursor' },
    });
    expect(await failure(holed.Book.last())).toBeInstanceOf(NotFound);
  });

  test('exists() is false for a 404 of the list, and throws for a hole in it', async () => {
    const { Book } = await shop(sequence({ items: [], next: 'x' }, status(404)), {
      pagination: { strategy: 'cursor' },
    });
    expect(await failure(Book.exists())).toBeInstanceOf(NotFound);
    expect(await Book.exists()).toBe(false);
  });

  test('an abort ends a stream whose pages have all been read', async () => {
    const { Book } = await shop(list(numbered(3)));
    const controller = new AbortController();
    const reading = async () => {
      for await (const _ of Book.options({ signal: controller.signal })) controller.abort('enough');
    };
    expect(await failure(reading())).toBe('enough');
  });

  test('throws for a page that is missing from the middle', async () => {
    const pages = list(numbered(23), { cap: 5, echo: 'none' });
    const { Book } = await shop((call) => (call.query.offset === '10' ? status(404) : pages(call)));
    expect(await failure(Book.all())).toBeInstanceOf(NotFound);
  });

  test('warns where the figures disagree', async () => {
    const high = await shop(list(numbered(23), { total: 'high' }));
    const short = await shop(() => ({ items: numbered(2), total: 3 }), { pagination: { strategy: 'cursor' } });
    const rows = numbered(23);
    const pages = list(rows);
    const shrinking = await shop(
      (call) => {
        if (call.query.offset === '10') rows.pop();
        return pages(call);
      },
      {},
      { concurrency: 1 },
    );
    for (const { Book } of [high, short, shrinking]) await Book.per(10).all();
    expect([high.warnings, short.warnings, shrinking.warnings]).toEqual([
      ['total-mismatch'],
      ['total-mismatch'],
      ['total-shrank'],
    ]);
  });

  test('delivers each row once when inserts shift whole pages', async () => {
    const rows = numbered(4);
    const pages = list(rows);
    const answer = (call) => {
      if (call.query.offset === '2' && rows.length === 4) rows.unshift({ id: 8 }, { id: 9 });
      return pages(call);
    };
    const { Book, warnings } = await shop(answer, {}, { concurrency: 1 });
    expect([idsOf(await Book.per(2).all()), warnings]).toEqual([[1, 2, 3, 4], ['duplicate-rows']]);
  });

  test('fails as soon as a later page does, and leaves no request open', async () => {
    const pages = list(numbered(23));
    const { Book, site } = await shop((call) => ({ 0: pages(call), 10: status(403) })[call.query.offset]);
    expect((await failure(Book.per(5).all())).status).toBe(403);
    await expect.poll(() => site.open).toBe(0);
  });

  test('meets a circle of next links', async () => {
    const { Book } = await shop(({ query: { n = 0 } }) => ({ items: [{ id: +n }], next: `?n=${(+n + 1) % 3}` }), {
      pagination: { strategy: 'link' },
    });
    expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
  });

  test('takes strategies of your own', async () => {
    const rows = numbered(23);
    const byTens = { key: 'from', position: (offset) => offset + 10, offset: (position) => position - 10 };
    const byId = {
      key: 'after',
      follow: ({ items, parameter }) => (items.length > 0 ? { params: { [parameter]: items.at(-1).id } } : undefined),
    };
    const { Book } = await shop(({ query }) => rows.slice(query.after ?? (query.from ?? 10) - 10).slice(0, 5));
    for (const strategy of [byTens, byId]) {
      expect(idsOf(await Book.extend({ pagination: { strategy } }).all())).toEqual(ALL);
    }
  });
});

describe('one page', () => {
  test.each([
    {},
    { cap: 4, echo: 'none' },
    { strategy: 'page', cap: 4, echo: 'none' },
    { strategy: 'page', total: 'none', echo: 'none', cap: 4 },
    { strategy: 'link' },
    { strategy: 'cursor' },
  ])('next() reaches every row under %j', async (habits: any) => {
    const { Book } = await shop(list(numbered(23), habits), { pagination: { strategy: habits.strategy } });
    const seen: number[] = [];
    for (let page = await Book.per(10); page; page = await page.next()) seen.push(...idsOf(page));
    expect(seen).toEqual(ALL);
  });

  test('next() ends at a 404 that no total contradicts, and refuses a repeated page', async () => {
    const { Book } = await shop(sequence(numbered(2), status(404), numbered(2)));
    expect(await (await Book.per(2)).next()).toBeNull();
    expect(await failure((await Book.per(2)).next())).toBeInstanceOf(PaginationError);
  });

  test('previous() goes back by cursor too', async () => {
    const { Book } = await shop(list(numbered(23), { strategy: 'cursor' }), { pagination: { strategy: 'cursor' } });
    const second = await (await Book.per(2)).next();
    expect([second.currentPage, second.offset, idsOf(await second.previous())]).toEqual([2, 2, [1, 2]]);
  });

  test('past the end it is empty, although the server starts over', async () => {
    const { Book } = await shop(list(numbered(5), { strategy: 'start', past: 'restart' }), {
      pagination: { strategy: 'start' },
    });
    const page = await Book.page(9).per(2);
    expect([page.length, page.currentPage, page.totalPages, page.hasNext]).toEqual([0, 9, 3, false]);
  });

  test('it feeds the page links', async () => {
    const { Book } = await shop(list(numbered(23)));
    const page = await Book.page(2).per(10);
    expect(pageScope(page)).toMatchObject({ currentPage: 2, totalPages: 3, totalCount: 23, offsetValue: 10 });
    expect(renderPagination(page, { url: '/books' })).toContain('href="/books?page=3"');
  });
});

describe('presets', () => {
  const rows = numbered(23);
  const page = (number, size) => rows.slice((number - 1) * size, number * size);
  const servers = {
    django: ({ offset = 0 }) => ({ count: 23, results: rows.slice(offset).slice(0, 5) }),
    djangoPages: ({ page: n = 1 }) => (n > 5 ? status(404) : { count: 23, results: page(n, 5) }),
    laravel: ({ page: n = 1 }) => ({
      data: page(n, 15),
      meta: { current_page: +n, per_page: 15, total: 23, last_page: 2 },
    }),
    spring: ({ page: n = 0 }) => ({
      _embedded: { books: page(+n + 1, 5) },
      page: { size: 5, number: +n, totalElements: 23, totalPages: 5 },
    }),
    github: ({ page: n = 1 }) =>
      json(page(n, 5), 200, n < 5 ? { link: `<?page=${+n + 1}>; rel="next", <?page=5>; rel="last"` } : {}),
    gitlab: ({ page: n = 1 }) => json(page(n, 5), 200, { 'x-page': `${n}`, 'x-per-page': '5' }),
    stripe: ({ starting_after: after = 0 }) => ({ data: rows.slice(after).slice(0, 5), has_more: after < 18 }),
    wordpress: ({ page: n = 1 }) =>
      n > 5 ? status(400) : json(page(n, 5), 200, { 'x-wp-total': '23', 'x-wp-totalpages': '5' }),
    rails: () => rows,
    // $top bounds the whole result, as the specification has it.
    odata: ({ $skip = 0, $top = Infinity }) => {
      const value = rows.slice($skip).slice(0, Math.min($top, 5));
      const more = $top > 5 && +$skip + 5 < 23;
      return {
        value,
        '@odata.nextLink': more ? `?$skip=${+$skip + 5}${$top < Infinity ? `&$top=${$top - 5}` : ''}` : undefined,
      };
    },
  };

  test.each(Object.keys(servers))('%s walks and counts', async (name) => {
    const { Book, warnings } = await shop(({ query }) => servers[name](query), {
      ...presets[name],
      pagination: presets[name].pagination && { ...presets[name].pagination, perPage: 10 },
    });
    expect([idsOf(await Book.all()), await Book.count(), warnings]).toEqual([ALL, 23, []]);
  });

  test('odata turns pages that $top has bounded', async () => {
    const { Book } = await shop(({ query }) => servers.odata(query), presets.odata);
    expect(idsOf(await (await Book.per(3)).next())).toEqual([4, 5, 6]);
  });

  test.each([
    ['django', 'ordering=-year'],
    ['spring', 'sort=year,desc'],
    ['github', 'sort=year&direction=desc'],
    ['gitlab', 'order_by=year&sort=desc'],
    ['odata', '$orderby=year desc'],
    ['wordpress', 'orderby=year&order=desc'],
  ])('%s orders by %s', async (name, query) => {
    const { Book } = await shop(sequence([]), {}, presets[name]);
    expect(decodeURIComponent(Book.order('-year').toUrl().split('?')[1])).toBe(query);
  });

  test('a second sort field is refused where the server takes one', async () => {
    const { Book } = await shop(sequence([]), presets.github);
    expect(await failure(Book.order('a', 'b'))).toBeInstanceOf(ConfigurationError);
  });
});

test.each(['offset', 'page', 'link', 'cursor'])(
  'the batches of a walk by %s know their neighbours',
  async (strategy) => {
    const { Book } = await shop(list(numbered(5), { strategy }), { pagination: { strategy } });
    const batches = await drain(Book.findInBatches({ batchSize: 2 }));
    expect(batches.map(({ prevPage, nextPage }) => [prevPage, nextPage])).toEqual([
      [null, 2],
      [1, 3],
      [2, null],
    ]);
    expect(idsOf(await batches[1].previous())).toEqual([1, 2]);
    expect(idsOf(await batches[1].next())).toEqual([5]);
    expect(await batches[2].next()).toBeNull();
  },
);

describe('a server that counts its pages from 0 without saying so', () => {
  const silent = (count, firstPage = 0) =>
    list(
      Array.from({ length: count }, (_, n) => ({ id: `row${n}` })),
      { strategy: 'page', firstPage, total: 'none', echo: 'none' },
    );
  const byPage = { pagination: { strategy: 'page', perPage: 10 } };

  test.each([15, 25])('is found out in a list of %i rows', async (count) => {
    const { Book } = await shop(silent(count), byPage);
    for (const walk of [Book.all(), Book.per(10).all(), Book.per(50).all(), Book.page(2).all()]) {
      expect((await failure(walk)).message).toContain('firstPage: 0');
    }
  });

  test('is not mistaken for one that counts from 1, or that insists on a number', async () => {
    const answer = silent(25, 1);
    expect(await (await shop(answer, byPage)).Book.all()).toHaveLength(25);
    const strict = await shop((call) => (call.query.page ? answer(call) : status(400)), byPage);
    expect(await strict.Book.per(10).all()).toHaveLength(25);
  });
});

test('a list that changes while its first page is used is not taken for one that counts from 0', async () => {
  const rows = Array.from({ length: 10 }, (_, n) => ({ id: `row${n}` }));
  const habits = { strategy: 'page', total: 'none', echo: 'none' };
  const { Book } = await shop((call) => list(rows, habits)(call), { pagination: { strategy: 'page' } });
  for await (const _ of Book.findEach({ batchSize: 10 })) rows.shift();
  expect(rows).toEqual([]);
});

test('a full numbered page is one request', async () => {
  const { Book, site } = await shop(list(numbered(100), { strategy: 'page', echo: 'none' }), {
    pagination: { strategy: 'page' },
  });
  await Book.page(2).per(20);
  expect(site.calls).toHaveLength(1);
});

describe('numbered pages of a size that the server chooses', () => {
  const fixed = () =>
    shop(list(numbered(253), { strategy: 'page', fixedSize: 25, echo: 'none', past: '404' }), {
      pagination: { strategy: 'page' },
    });

  test.each([
    [10, 100, [225, 25, 253, 11, true]],
    [11, 20, [250, 25, 253, 11, false]],
    [11, 100, [250, 25, 253, 11, false]],
    [2, 50, [25, 25, 253, 11, true]],
  ])('page(%i).per(%i) has the figures of that size', async (page, per, figures) => {
    const books = await (await fixed()).Book.page(page).per(per);
    expect([books.offset, books.limit, books.count, books.totalPages, books.hasNext]).toEqual(figures);
    expect(books[0].id).toBe(books.offset + 1);
  });
});

test('a server that gives its last page again past the end has no rows there', async () => {
  const answer = list(numbered(23), { strategy: 'page', echo: 'none' });
  const clamping = ({ query, path }) =>
    answer({ path, query: { ...query, page: Math.min(query.page ?? 1, Math.ceil(23 / query.limit)) } });
  const { Book } = await shop(clamping, { pagination: { strategy: 'page' } });
  expect(idsOf(await Book.page(3).per(10))).toEqual([21, 22, 23]);
  expect([await Book.page(4).per(10), await Book.page(9).per(10).all()]).toEqual([[], []]);
});

test('inserts that push the first page further on do not end a walk', async () => {
  const rows = numbered(9).reverse();
  let served = 0;
  const { Book, warnings } = await shop(({ query }) => {
    if (++served === 3) rows.unshift(...[13, 12, 11, 10].map((id) => ({ id })));
    return rows.slice(query.offset).slice(0, query.limit);
  });
  expect([...new Set(idsOf(await Book.per(2).all()))]).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1]);
  expect(warnings).toContain('duplicate-rows');
});

test.each([
  [{ next_page_url: '/more' }, ['next-unread']],
  [{ paging: { next: { href: '/more' } } }, ['next-unread']],
  [{ hasMore: true }, ['next-unread']],
  [{ has_more: false, next_page_url: null, next_release: 'May' }, []],
])('a walk by link that ends at %j warns %j', async (meta, expected) => {
  const { Book, warnings } = await shop(() => ({ items: numbered(2), ...meta }), { pagination: { strategy: 'link' } });
  await Book.all();
  expect(warnings).toEqual(expected);
});

test('a total is read from Content-Range', async () => {
  const { Book } = await shop(() => json(numbered(1), 200, { 'content-range': 'items 0-0/319' }), {
    pagination: { totalKey: { header: 'Content-Range' } },
  });
  expect(await Book.count()).toBe(319);
});

test("Stripe's has_more without an id to go on from is an error", async () => {
  const { Book } = await shop(() => ({ data: [{ code: 'a' }], has_more: true }), presets.stripe);
  expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
});

test("OData's next page goes on from the chain's own $skip", async () => {
  const { Book } = await shop(
    ({ query }) => ({ value: numbered(20).slice(query.$skip).slice(0, query.$top) }),
    presets.odata,
  );
  const second = await (await Book.where({ $skip: 10 }).per(2)).next();
  expect([idsOf(second), idsOf(await second.next())]).toEqual([
    [13, 14],
    [15, 16],
  ]);
});
