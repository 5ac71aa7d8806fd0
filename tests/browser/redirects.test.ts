import { describe, expect, test } from 'vitest';
import { PLACES, type Stage, stage } from './bundle.ts';
import { hasChromium } from './chromium.ts';
import { type Route, redirect, startSite } from './site.ts';

type Credentials = { auth?: { bearer: string }; headers?: Record<string, string> };

const KEY: Credentials = { headers: { 'x-api-key': 'secret-key' } };
const TOKEN: Credentials = { auth: { bearer: 'secret-token' } };
const CREDENTIALS: [name: string, options: Credentials][] = [
  ['no credentials', {}],
  ['a token', TOKEN],
  ['a custom header', KEY],
  ['both', { ...KEY, ...TOKEN }],
];

const echo: Route = ({ headers }) => ({ json: { key: headers['x-api-key'], token: headers.authorization } });

function needsKey(route: Route): Route {
  return (request, response) => (request.headers['x-api-key'] ? route(request, response) : { status: 401 });
}

/** The answer to a request for `old`, or the text of its error. */
function ask({ page, baseUrl }: Stage, method: string, options: Credentials): Promise<unknown> {
  return page.evaluate(
    ({ baseUrl, method, options }) =>
      restchain
        .createClient({ baseUrl, ...options })
        .request(method, 'old', method === 'GET' ? {} : { body: { title: 'Emma' } })
        .then(({ data, url }) => ({ data, url }), String),
    { baseUrl, method, options },
  );
}

describe.runIf(hasChromium).each(PLACES)('redirects, with the API on %s', (place) => {
  test.each(CREDENTIALS)('a read with %s keeps them on the same origin', async (_, options) => {
    const staged = await stage(place);
    const { routes, url } = staged.site;
    routes['GET /api/old'] = redirect(301, '/api/newer');
    routes['GET /api/newer'] = redirect(307, '/api/newest');
    routes['GET /api/newest'] = echo;
    expect(await ask(staged, 'GET', options)).toEqual({
      url: `${url}/api/newest`,
      data: { key: options.headers?.['x-api-key'], token: options.auth && 'Bearer secret-token' },
    });
  });

  test.each(CREDENTIALS)('a read with %s takes none to another origin', async (_, options) => {
    const staged = await stage(place);
    const other = await startSite();
    staged.site.routes['GET /api/old'] = redirect(302, '/api/newer');
    staged.site.routes['GET /api/newer'] = redirect(302, `${other.url}/newest`);
    other.routes['GET /newest'] = echo;
    expect(await ask(staged, 'GET', options)).toEqual({ url: `${other.url}/newest`, data: {} });
    expect(other.lines()).toEqual(['GET /newest']);
    expect(JSON.stringify([other.requests, other.preflights])).not.toContain('secret');
  });

  test('a header that a middleware adds stays behind too', async () => {
    const { page, site, baseUrl } = await stage(place);
    const other = await startSite();
    site.routes['GET /api/old'] = redirect(307, `${other.url}/new`);
    other.routes['GET /new'] = echo;
    const data = await page.evaluate(async (baseUrl) => {
      const api = restchain.createClient({
        baseUrl,
        middleware: [(request, next) => next(new Request(request.url, { headers: { 'x-api-key': 'secret-key' } }))],
      });
      return (await api.request('GET', 'old')).data;
    }, baseUrl);
    expect(site.requests[0]?.headers['x-api-key']).toBe('secret-key');
    expect(data).toEqual({});
  });

  test('a redirect to another origin that only a custom header reveals is an error', async () => {
    const staged = await stage(place);
    const other = await startSite();
    staged.site.routes['GET /api/old'] = needsKey(redirect(302, `${other.url}/new`));
    expect(await ask(staged, 'GET', KEY)).toMatch(/^RequestError: GET \S+ was redirected.*final URL/);
    expect([...other.requests, ...other.preflights]).toEqual([]);
  });

  test('a circle is a NetworkError', async () => {
    const staged = await stage(place);
    staged.site.routes['GET /api/old'] = redirect(302, '/api/old');
    expect(await ask(staged, 'GET', KEY)).toMatch(/^NetworkError/);
  });

  test.each([301, 302, 303, 307, 308])('a write that is answered with %i is sent once, and fails', async (status) => {
    const staged = await stage(place);
    const other = await startSite();
    const methods = ['POST', 'PUT', 'DELETE'];
    for (const target of ['/api/new', `${other.url}/new`]) {
      for (const method of methods) {
        staged.site.routes[`${method} /api/old`] = redirect(status, target);
        for (const options of [{}, { ...KEY, ...TOKEN }]) {
          expect(await ask(staged, method, options)).toMatch(/^RequestError: .* redirected.*may have taken effect/);
          expect(staged.site.requests.splice(0)).toMatchObject([{ method, path: '/api/old' }]);
        }
      }
    }
    expect([...other.requests, ...other.preflights]).toEqual([]);
  });

  test('a redirected save is false and keeps the edit, unless the fetch setting follows it', async () => {
    const { page, site, baseUrl } = await stage(place);
    site.routes['POST /api/books'] = redirect(303, '/api/books/7');
    site.routes['GET /api/books/7'] = () => ({ json: { id: 7, title: 'Emma' } });
    const outcomes = await page.evaluate(async (baseUrl) => {
      const following = (request: Request): Promise<Response> => fetch(request, { redirect: 'follow' });
      const saveWith = async (settings: { fetch?: typeof following }): Promise<object> => {
        const Book = restchain.createClient({ baseUrl, ...settings }).model({ path: 'books' });
        const book = Book.build({ title: 'Emma' });
        return { saved: await book.save(), dirty: book.$dirty, id: book.id };
      };
      return { byDefault: await saveWith({}), following: await saveWith({ fetch: following }) };
    }, baseUrl);
    expect(outcomes).toEqual({
      byDefault: { saved: false, dirty: true },
      following: { saved: true, dirty: false, id: 7 },
    });
  });
});

describe.runIf(hasChromium)('a redirect within the API that only a custom header reveals', () => {
  test.each([
    ['the origin of the page', expect.objectContaining({ data: { key: 'secret-key' } })],
    ['another origin', expect.stringMatching(/^RequestError: .*final URL/)],
  ] as const)('with the API on %s', async (place, outcome) => {
    const staged = await stage(place);
    staged.site.routes['GET /api/old'] = needsKey(redirect(301, '/api/new'));
    staged.site.routes['GET /api/new'] = echo;
    expect(await ask(staged, 'GET', KEY)).toEqual(outcome);
  });
});
