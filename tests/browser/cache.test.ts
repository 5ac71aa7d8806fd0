import { describe, expect, test } from 'vitest';
import { PLACES, stage } from './bundle.ts';
import { hasChromium } from './chromium.ts';
import type { Route } from './site.ts';

const tagged: Route = ({ headers }) =>
  headers['if-none-match'] === '"v1"' ? { status: 304 } : { headers: { etag: '"v1"' }, json: { id: 1, title: 'Emma' } };

describe.runIf(hasChromium).each(PLACES)('the cache, with the API on %s', (place) => {
  test('answers a second read by itself', async () => {
    const { page, site, baseUrl } = await stage(place);
    site.routes['GET /api/books/1'] = tagged;
    const titles = await page.evaluate(async (baseUrl) => {
      const Book = restchain.createClient({ baseUrl, cache: true }).model({ path: 'books' });
      return [(await Book.find(1)).title, (await Book.find(1)).title];
    }, baseUrl);
    expect(titles).toEqual(['Emma', 'Emma']);
    expect(site.requests).toHaveLength(1);
  });

  test('revalidates a stale entry by its ETag, although CORS allows no request header', async () => {
    const { page, site, baseUrl } = await stage(place);
    delete site.cors['access-control-allow-headers'];
    site.routes['GET /api/books/1'] = tagged;
    const titles = await page.evaluate(async (baseUrl) => {
      const Book = restchain.createClient({ baseUrl, cache: { ttl: 0 } }).model({ path: 'books' });
      return [(await Book.find(1)).title, (await Book.find(1)).title];
    }, baseUrl);
    expect(titles).toEqual(['Emma', 'Emma']);
    expect(site.requests.map(({ headers }) => headers['if-none-match'])).toEqual([undefined, '"v1"']);
    // Express answers 304 only to this.
    expect(site.requests[1]?.headers['cache-control']).toBe('max-age=0');
    expect(site.preflights).toEqual([]);
  });

  test("the browser's own cache hides no write, and serves no user another's answer", async () => {
    const { page, site, baseUrl } = await stage(place);
    let title = 'Emma';
    site.routes['GET /api/books'] = ({ headers }) => ({
      headers: { 'cache-control': 'private, max-age=3600' },
      json: [{ id: 1, title, reader: headers.authorization }],
    });
    site.routes['PATCH /api/books/1'] = ({ body }) => {
      ({ title } = JSON.parse(body));
      return { status: 204 };
    };
    const seen = await page.evaluate(async (baseUrl) => {
      const Book = restchain.createClient({ baseUrl, cache: true }).model({ path: 'books' });
      const read = async (bearer: string): Promise<string[]> =>
        (await Book.options({ auth: { bearer } })).map((book) => `${book.title}, ${book.reader}`);
      const before = await read('one');
      await Book.update(1, { title: 'Persuasion' });
      return { before, afterWrite: await read('one'), otherUser: await read('two') };
    }, baseUrl);
    expect(seen).toEqual({
      before: ['Emma, Bearer one'],
      afterWrite: ['Persuasion, Bearer one'],
      otherUser: ['Persuasion, Bearer two'],
    });
  });
});

describe.runIf(hasChromium)('the cache', () => {
  test("the fetch setting can leave reads to the browser's cache", async () => {
    const { page, site, baseUrl } = await stage('the origin of the page');
    site.routes['GET /api/books/1'] = () => ({ headers: { 'cache-control': 'max-age=3600' }, json: { id: 1 } });
    await page.evaluate(async (baseUrl) => {
      const api = restchain.createClient({ baseUrl, fetch: (request) => fetch(request, { cache: 'default' }) });
      await api.request('GET', 'books/1');
      await api.request('GET', 'books/1');
    }, baseUrl);
    expect(site.requests).toHaveLength(1);
  });

  test('without crypto.subtle, as on a page that is not secure, it warns and asks the server', async () => {
    const { page, site, baseUrl } = await stage('the origin of the page');
    site.routes['GET /api/books/1'] = tagged;
    const seen = await page.evaluate(async (baseUrl) => {
      Object.defineProperty(crypto, 'subtle', { value: undefined });
      const api = restchain.createClient({ baseUrl, cache: true });
      const codes: string[] = [];
      api.on('warning', ({ code }) => codes.push(code));
      return { title: (await api.model({ path: 'books' }).find(1)).title, codes };
    }, baseUrl);
    expect(seen).toEqual({ title: 'Emma', codes: ['cache-store-failed'] });
  });
});
