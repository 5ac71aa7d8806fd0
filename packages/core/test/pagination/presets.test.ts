import { ConfigurationError, PaginationError, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, idsOf, json, numbered, sequence, shop, status } from '../support/server.ts';
import { range } from '../support/walks.ts';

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

describe.each(Object.keys(servers))('the %s preset', (name) => {
  const serve = () =>
    shop(({ query }) => servers[name](query), {
      ...presets[name],
      pagination: presets[name].pagination && { ...presets[name].pagination, perPage: 10 },
    });

  test('walks every row without a warning', async () => {
    const { Book, warnings } = await serve();
    expect({ rows: idsOf(await Book.all()), warnings }).toEqual({ rows: range(1, 23), warnings: [] });
  });

  test('counts the rows without a warning', async () => {
    const { Book, warnings } = await serve();
    expect({ count: await Book.count(), warnings }).toEqual({ count: 23, warnings: [] });
  });
});

describe('OData', () => {
  test('next() turns a page that $top has left without a next link', async () => {
    const { Book } = await shop(({ query }) => servers.odata(query), presets.odata);
    const first = await Book.per(3);
    expect(idsOf(await first.next())).toEqual([4, 5, 6]);
  });

  test('first() sends $top although a walk leaves it out', async () => {
    const { Book, site } = await shop(({ query }) => servers.odata(query), presets.odata);
    await Book.first();
    expect(site.lines()).toEqual(['GET /books?$top=1']);
  });

  test("next() goes on from the chain's own $skip", async () => {
    const answer = ({ query }) => ({ value: rows.slice(query.$skip).slice(0, query.$top) });
    const { Book } = await shop(answer, presets.odata);
    const first = await Book.where({ $skip: 10 }).per(2);
    const second = await first.next();
    expect({ second: idsOf(second), third: idsOf(await second.next()) }).toEqual({ second: [13, 14], third: [15, 16] });
  });
});

test("Stripe's has_more without an id to go on from is an error", async () => {
  const { Book } = await shop(() => ({ data: [{ code: 'a' }], has_more: true }), presets.stripe);
  expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
});

describe('order', () => {
  test.each([
    { name: 'django', query: 'ordering=-year' },
    { name: 'spring', query: 'sort=year,desc' },
    { name: 'github', query: 'sort=year&direction=desc' },
    { name: 'gitlab', query: 'order_by=year&sort=desc' },
    { name: 'odata', query: '$orderby=year desc' },
    { name: 'wordpress', query: 'orderby=year&order=desc' },
  ])('$name orders by $query', async ({ name, query }) => {
    const { Book } = await shop(sequence([]), {}, presets[name]);
    expect(decodeURIComponent(Book.order('-year').toUrl().split('?')[1])).toBe(query);
  });

  test('a second sort field is refused where the server takes one', async () => {
    const { Book } = await shop(sequence([]), presets.github);
    expect(await failure(Book.order('a', 'b'))).toBeInstanceOf(ConfigurationError);
  });
});
