import { describe, expect, test } from 'vitest';
import { bundle, PLACES, stage } from './bundle.ts';
import { hasChromium } from './chromium.ts';
import type { Route } from './site.ts';

const IDS = [1, 2, 3, 4, 5];
const BOOKS = IDS.map((id) => ({ id, author_id: 1 + (id % 2) }));

/** Two books a page, with the figures only in headers. */
const pagedByHeaders: Route = ({ query }) => {
  const page = Number(query.get('page') ?? 1);
  const link = page < 3 ? `</api/books?page=${page + 1}>; rel="next"` : '';
  return { headers: { link, 'x-total-count': '5' }, json: BOOKS.slice(2 * page - 2, 2 * page) };
};

describe('bundling', () => {
  test.each(['', '/json-api', '/enrich'])('@restchain/core%s needs nothing of Node', async (entry) => {
    expect(await bundle(`@restchain/core${entry}`)).not.toMatch(/["']node:|process\.env/);
  });

  test('the context entry is for servers only', async () => {
    await expect(bundle('@restchain/core/context')).rejects.toThrow('node:async_hooks');
  });
});

describe.runIf(hasChromium).each(PLACES)('with the API on %s', (place) => {
  test('walks by offset, whole and as a stream', async () => {
    const { page, site, baseUrl } = await stage(place);
    site.routes['GET /api/books'] = ({ query }) => {
      const offset = Number(query.get('offset'));
      return { json: { items: BOOKS.slice(offset, offset + 2), total: 5, limit: 2, offset } };
    };
    const walked = await page.evaluate(async (baseUrl) => {
      const Book = restchain.createClient({ baseUrl }).model({ path: 'books' });
      const streamed: number[] = [];
      for await (const book of Book.findEach()) streamed.push(book.id);
      return { all: (await Book.all()).map((book) => book.id), streamed };
    }, baseUrl);
    expect(walked).toEqual({ all: IDS, streamed: IDS });
    expect(site.requests).toHaveLength(6);
  });

  test('walks by the Link header, and by a total in a header', async () => {
    const { page, site, baseUrl } = await stage(place);
    site.routes['GET /api/books'] = pagedByHeaders;
    const walked = await page.evaluate(async (baseUrl) => {
      const api = restchain.createClient({ baseUrl });
      const totalKey = { header: 'X-Total-Count' };
      const Linked = api.model({ path: 'books', pagination: { strategy: 'link' } });
      const Counted = api.model({ path: 'books', pagination: { strategy: 'page', totalKey, perPage: 2 } });
      return {
        linked: (await Linked.all()).map((book) => book.id),
        counted: (await Counted.all()).map((book) => book.id),
        totalPages: (await Counted.page(1)).totalPages,
      };
    }, baseUrl);
    expect(walked).toEqual({ linked: IDS, counted: IDS, totalPages: 3 });
    expect(site.requests).toHaveLength(7);
  });

  test('includes by a batch, and by a relative link', async () => {
    const { page, site, baseUrl } = await stage(place);
    site.routes['GET /api/books'] = () => ({ json: [{ id: 1, author_id: 2, cover: { href: '/api/covers/1' } }] });
    site.routes['GET /api/authors'] = () => ({ json: { items: [{ id: 2, name: 'Jane Austen' }], total: 1 } });
    site.routes['GET /api/covers/1'] = () => ({ json: { colour: 'green' } });
    const included = await page.evaluate(async (baseUrl) => {
      const api = restchain.createClient({ baseUrl, auth: { bearer: 'token' } });
      const Author = api.model({ path: 'authors' });
      const relations = { author: restchain.belongsTo(() => Author, { batch: true }) };
      const books = await api.model({ path: 'books', relations }).includes('author', 'cover');
      return books.map((book) => book.toJSON());
    }, baseUrl);
    expect(included).toMatchObject([{ author: { name: 'Jane Austen' }, cover: { colour: 'green' } }]);
    expect(site.requests.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill('Bearer token'));
  });

  test('creates, is refused, updates and destroys', async () => {
    const { page, site, baseUrl } = await stage(place);
    site.routes['POST /api/books'] = () => ({ status: 201, headers: { location: '/api/books/7' } });
    site.routes['GET /api/books/7'] = () => ({ json: { id: 7, title: 'Emma' } });
    site.routes['PUT /api/books/7'] = ({ body }) =>
      JSON.parse(body).title ? { status: 204 } : { status: 422, json: { errors: { title: ['must be given'] } } };
    site.routes['DELETE /api/books/7'] = () => ({ status: 204 });
    const outcomes = await page.evaluate(async (baseUrl) => {
      const Book = restchain.createClient({ baseUrl }).model({ path: 'books' });
      const book = await Book.createOrThrow({ title: 'Emma' });
      const refused = { saved: await book.update({ title: '' }), messages: book.errors.messages };
      const corrected = { saved: await book.update({ title: 'Persuasion' }) };
      const destroyed = { persisted: (await book.destroy()).$persisted };
      return { refused, corrected, destroyed };
    }, baseUrl);
    expect(outcomes).toEqual({
      refused: { saved: false, messages: { title: ['must be given'] } },
      corrected: { saved: true },
      destroyed: { persisted: false },
    });
    expect(site.requests.map(({ method, body }) => `${method} ${body}`)).toEqual([
      'POST {"title":"Emma"}',
      'GET ',
      'PUT {"title":"","id":7}',
      'PUT {"title":"Persuasion","id":7}',
      'DELETE ',
    ]);
  });

  test('uploads a file', async () => {
    const { page, site, baseUrl } = await stage(place);
    site.routes['POST /api/covers'] = () => ({ status: 201, json: { id: 1 } });
    await page.evaluate(async (baseUrl) => {
      const Cover = restchain.createClient({ baseUrl }).model({ path: 'covers' });
      await Cover.createOrThrow({ image: new File(['pixels'], 'emma.png') });
    }, baseUrl);
    expect(site.requests[0]?.headers['content-type']).toMatch(/^multipart\/form-data; boundary=/);
    expect(site.requests[0]?.body).toMatch(/filename="emma.png".*pixels/s);
  });

  test('retries a read, and an update with its body', async () => {
    const { page, site, baseUrl } = await stage(place);
    const everyOther: Route = () => (site.requests.length % 2 ? { status: 503 } : { json: { id: 1 } });
    site.routes['GET /api/books/1'] = site.routes['PUT /api/books/1'] = everyOther;
    await page.evaluate(async (baseUrl) => {
      const Book = restchain.createClient({ baseUrl, retry: { delay: () => 0 } }).model({ path: 'books' });
      await (await Book.find(1)).updateOrThrow({ year: 1815 });
    }, baseUrl);
    expect(site.requests.map(({ body }) => body)).toEqual(['', '', '{"id":1,"year":1815}', '{"id":1,"year":1815}']);
  });

  test('times out in the middle of a body', async () => {
    const { page, site, baseUrl } = await stage(place);
    site.routes['GET /api/books'] = (_, response) => void response.write('[{"id":1},');
    const failure = await page.evaluate((baseUrl) => {
      const Book = restchain.createClient({ baseUrl, timeout: 300, retry: 0 }).model({ path: 'books' });
      return Book.fetch().catch((error) => error instanceof restchain.TimeoutError && error.message);
    }, baseUrl);
    expect(failure).toContain('took longer than 300 ms');
  });

  test('an abort rejects with its reason, and closes the connection', async () => {
    const { page, site, baseUrl } = await stage(place);
    const controller = await page.evaluateHandle(() => new AbortController());
    const closed = new Promise((resolve) => {
      site.routes['GET /api/books'] = (_, response) => {
        const aborted = controller.evaluate((controller) => controller.abort('left the page'));
        response.on('close', () => resolve(aborted.then(() => true)));
      };
    });
    const reason = await controller.evaluate(({ signal }, baseUrl) => {
      const Book = restchain.createClient({ baseUrl, timeout: false }).model({ path: 'books' });
      return Book.options({ signal }).catch((reason) => reason);
    }, baseUrl);
    expect(reason).toBe('left the page');
    expect(await closed).toBe(true);
  });
});

describe.runIf(hasChromium)('what a browser withholds', () => {
  test('an answer without CORS headers is a NetworkError', async () => {
    const { page, site, baseUrl } = await stage('another origin');
    delete site.cors['access-control-allow-origin'];
    site.routes['GET /api/books'] = pagedByHeaders;
    const failure = await page.evaluate((baseUrl) => {
      const Book = restchain.createClient({ baseUrl, retry: 0 }).model({ path: 'books' });
      return Book.fetch().catch((error) => error.name);
    }, baseUrl);
    expect(failure).toBe('NetworkError');
  });

  test('headers that are not exposed: a total is unknown, and a Link header is absent', async () => {
    const { page, site, baseUrl } = await stage('another origin');
    delete site.cors['access-control-expose-headers'];
    site.routes['GET /api/books'] = pagedByHeaders;
    const seen = await page.evaluate(async (baseUrl) => {
      const api = restchain.createClient({ baseUrl });
      const totalKey = { header: 'X-Total-Count' };
      const Counted = api.model({ path: 'books', pagination: { strategy: 'page', totalKey, perPage: 2 } });
      const Linked = api.model({ path: 'books', pagination: { strategy: 'link' } });
      return {
        total: (await Counted.page(1)).count,
        rowsByPage: (await Counted.all()).length,
        rowsByLink: (await Linked.all()).length,
      };
    }, baseUrl);
    expect(seen).toEqual({ total: undefined, rowsByPage: 5, rowsByLink: 2 });
  });

  test('forbidden headers are dropped, and the others sent', async () => {
    const { page, site, baseUrl } = await stage('the origin of the page');
    site.routes['GET /api/books'] = () => ({ json: [] });
    await page.evaluate(async (baseUrl) => {
      const headers = { Cookie: 'mine=1', Referer: 'mine', 'User-Agent': 'mine', 'X-Shop': 'mine' };
      await restchain.createClient({ baseUrl, headers }).request('GET', 'books');
    }, baseUrl);
    const mine = Object.entries(site.requests[0]?.headers ?? {}).filter(([, value]) => value?.includes('mine'));
    expect(mine).toEqual([['x-shop', 'mine']]);
  });

  test.each([
    { place: 'the origin of the page', cookies: { byDefault: 'visit=1', included: 'visit=1' } },
    { place: 'another origin', cookies: { byDefault: undefined, included: 'visit=1' } },
  ] as const)('cookies for $place, by default and with credentials included', async ({ place, cookies }) => {
    const { page, site, baseUrl } = await stage(place);
    site.cors['access-control-allow-origin'] = new URL(page.url()).origin;
    site.cors['access-control-allow-credentials'] = 'true';
    site.routes['GET /api/books'] = () => ({ json: [] });
    await page.context().addCookies([{ name: 'visit', value: '1', url: site.url }]);
    await page.evaluate(async (baseUrl) => {
      await restchain.createClient({ baseUrl }).request('GET', 'books');
      const api = restchain.createClient({ baseUrl, fetch: (request) => fetch(request, { credentials: 'include' }) });
      await api.request('GET', 'books');
    }, baseUrl);
    expect(site.requests).toHaveLength(2);
    const [byDefault, included] = site.requests.map(({ headers }) => headers.cookie);
    expect({ byDefault, included }).toEqual(cookies);
  });
});
