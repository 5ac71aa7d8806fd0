import { createClient, EndpointError, NetworkError, NotFound, UnprocessableEntity } from '@restchain/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANSWER_STYLES, bookStore, type SpelledRow } from '../support/book-store.ts';
import { listen } from '../support/server.ts';

// For a longer search: RUNS=5000 SEED=1 vitest run writes.property
const RUNS = Number(process.env.RUNS ?? 150);
const SEED = Number(process.env.SEED ?? 12);

/** No step touches these. */
const UNTOUCHED: SpelledRow = {
  status: '"published"',
  price: '1.10',
  balance: '98765432109876.5432',
  serial: '12345678901234567890',
  rates: '[1.0,1.00,1e2,-0.0,{"price":1.100}]',
  note: 'null',
};

const rowMaker = (withHref: boolean) => (id: number) => ({
  id: String(id),
  ...(withHref && { href: `"/books/${id}"` }),
  title: '"Dune"',
  size: '{"width":2.50,"unit":"cm"}',
  ...UNTOUCHED,
});

const word = fc.constantFrom('Dune', 'Emma', 'mm');
const hostile = fc.constantFrom<object>(
  { id: 2 },
  { id: '2' },
  { id: '../users/9' },
  { id: null },
  { href: '/books/2' },
  { href: '/users/9' },
  { _links: { self: { href: '/users/9' } } },
  { id: 2, href: '/books/2', title: 'Mine' },
);
const style = fc.constantFrom(...ANSWER_STYLES);
const step = (call: string, argument: fc.Arbitrary<unknown> = fc.constant(undefined)) =>
  fc.record({ call: fc.constant(call), argument, style });

const steps = fc.array(
  fc.oneof(
    step('find'),
    step('list'),
    step('retitle', word),
    step('changeUnit', word),
    step('assign', hostile),
    step('update', hostile),
    step('partialUpdate', hostile),
    step('update', fc.record({ title: word })),
    step('save'),
    step('reload'),
    step('reloadAndSave'),
    step('destroy'),
  ),
  { minLength: 2, maxLength: 14, size: 'max' },
);

/** Takes one step with book 1, and gives the record to go on with. */
async function take({ call, argument }, book, Book) {
  if (call === 'find') return Book.find(1);
  if (call === 'list') return (await Book.where({})).find(({ id }) => id === 1) ?? book;
  if (call === 'retitle') book.title = argument;
  else if (call === 'changeUnit') book.size.unit = argument;
  else if (call === 'assign') Object.assign(book, argument);
  // To save a destroyed record would create another.
  else if (!book.$persisted) await book.destroy();
  else if (call === 'reloadAndSave') await Promise.all([book.reload().catch(ignoreFairErrors), book.save()]);
  else await book[call](argument);
  return book;
}

/** A request may fail, and a row whose stored href names another is not written. */
function ignoreFairErrors(error) {
  if (![NotFound, UnprocessableEntity, NetworkError, EndpointError].some((Fair) => error instanceof Fair)) throw error;
}

test('no write reaches another row, and no untouched value changes by a byte', async () => {
  const site = await listen({});
  const settings = fc.record({ updateMethod: fc.constantFrom('PUT', 'PATCH'), retry: fc.constantFrom(0, 1) });
  let writes = 0;
  const property = fc.asyncProperty(fc.boolean(), settings, steps, async (withHref, given, steps) => {
    const store = bookStore(rowMaker(withHref));
    site.handler = store.handler;
    const api: any = createClient({ baseUrl: site.url, ...given, retry: { limit: given.retry, delay: () => 0 } });
    api.model({ path: 'users' });
    const Book = api.model({ path: 'books', pagination: false });
    let book = await Book.find(1);
    for (const step of steps) {
      store.style = step.style;
      book = (await take(step, book, Book).catch(ignoreFairErrors)) ?? book;

      const paths = site.calls.splice(0).flatMap(({ method, path }) => (method === 'GET' ? [] : [path]));
      writes += paths.length;
      expect(paths.filter((path) => path !== '/books/1')).toEqual([]);
      const row = store.rows.get('/books/1');
      if (row) expect(row).toMatchObject({ ...UNTOUCHED, size: expect.stringContaining('"width":2.50,') });
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
  expect(writes).toBeGreaterThan(RUNS);
});
