import { belongsTo, Forbidden, NotFound } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { lookup } from '@restchain/core/enrich';
import { describe, expect, test, vi } from 'vitest';
import { gate } from '../support/gate.ts';
import { storeOf } from '../support/lookup-store.ts';
import { failure, idsOf, numbered, shop, status } from '../support/server.ts';
import { pathsOf, shelf } from '../support/shelf.ts';

const authorsOf = (books) => Promise.all(books.map((book) => book.author));

describe('autoInclude loads a relation for the whole collection', () => {
  test('in 2 requests for a loop over 1,000 books by 100 authors, and without a warning', async () => {
    const { Book, site, warnings } = await shelf({ books: 1000, authors: 100, batch: true, autoInclude: true });
    const books = await Book.fetch();
    const authors: unknown[] = [];
    for (const book of books) authors.push(await book.author);
    expect(idsOf(authors)).toEqual([...books].map((book) => book.author_id));
    expect({ paths: pathsOf(site), warnings }).toEqual({ paths: ['/books', '/authors'], warnings: [] });
  });

  test('once, when all its records await it together', async () => {
    const { Book, site } = await shelf({ batch: true, autoInclude: true });
    expect(idsOf(await authorsOf(await Book.fetch()))).toEqual([1, 2, 3, 1, 2, 3]);
    expect(pathsOf(site)).toEqual(['/books', '/authors']);
  });

  test('with one request for each distinct record, if there is no batch', async () => {
    const { Book, site } = await shelf({ autoInclude: true });
    await (await Book.fetch())[0].author;
    expect(pathsOf(site).sort()).toEqual(['/authors/1', '/authors/2', '/authors/3', '/books']);
  });

  test('for all the pages of all()', async () => {
    const { Book, site } = await shelf({ batch: true, autoInclude: true, book: { pagination: { perPage: 2 } } });
    for (const book of await Book.all()) await book.author;
    expect(pathsOf(site).filter((path) => path !== '/books')).toEqual(['/authors']);
  });

  test('for each page of a stream', async () => {
    const { Book, site } = await shelf({ batch: true, autoInclude: true, book: { pagination: { perPage: 3 } } });
    for await (const book of Book.findEach()) await book.author;
    expect(pathsOf(site).filter((path) => path !== '/books')).toEqual(['/authors', '/authors']);
  });

  test('and so on below', async () => {
    const { Book, site } = await shelf({ batch: true, autoInclude: true });
    for (const book of await Book.fetch()) await (await book.author).publisher;
    expect(pathsOf(site)).toEqual(['/books', '/authors', '/publishers']);
  });

  test('and below an include', async () => {
    const { Book, site } = await shelf({ batch: true, autoInclude: true });
    for (const book of await Book.includes('author')) await book.author.publisher;
    expect(pathsOf(site)).toEqual(['/books', '/authors', '/publishers']);
  });

  test('as a setting of one model', async () => {
    const { Book, site } = await shelf({ batch: true, book: { autoInclude: true } });
    await authorsOf(await Book.fetch());
    expect(pathsOf(site)).toEqual(['/books', '/authors']);
  });

  test('but not for a model that turns it off', async () => {
    const { Book, site } = await shelf({ batch: true, autoInclude: true, book: { autoInclude: false } });
    await (await Book.fetch())[0].author;
    expect(pathsOf(site)).toEqual(['/books', '/authors/1']);
  });

  test('but not for another collection', async () => {
    const { Book, site } = await shelf({ batch: true, autoInclude: true });
    const [first] = [await Book.where({ id: [1, 2] }), await Book.where({ id: 3 })];
    await first[0].author;
    expect(site.calls.at(-1).search.getAll('id[]')).toEqual(['1', '2']);
  });

  test('and a batched list is whole', async () => {
    const { Author } = await shelf({ batch: true, autoInclude: true, book: { pagination: { perPage: 1 } } });
    expect(idsOf(await (await Author.fetch())[1].books)).toEqual([2, 5]);
  });
});

describe('under autoInclude, the awaited record', () => {
  test('asks alone where the batch lacks its row', async () => {
    const { Book, site, answer } = await shelf({ batch: true, autoInclude: true });
    site.handler = (call) => (call.path === '/authors' ? { items: [{ id: 1 }, { id: 3 }], total: 2 } : answer(call));
    expect(idsOf(await authorsOf(await Book.where({ id: [1, 2, 3] })))).toEqual([1, 2, 3]);
    expect(pathsOf(site)).toEqual(['/books', '/authors', '/authors/2']);
  });

  test('gets the NotFound that it would get alone', async () => {
    const { Book, data } = await shelf({ batch: true, autoInclude: true });
    data.authors.shift();
    expect(await failure((await Book.fetch())[0].author)).toBeInstanceOf(NotFound);
  });

  test('asks alone where the batch fails', async () => {
    const { Book, site, answer } = await shelf({ batch: true, autoInclude: true });
    site.handler = (call) => (call.path === '/authors' ? status(403) : answer(call));
    expect((await (await Book.fetch())[1].author).id).toBe(2);
    expect(pathsOf(site)).toEqual(['/books', '/authors', '/authors/2']);
  });

  test('gets the record of a foreign key that was changed after the load', async () => {
    const { Book } = await shelf({ batch: true, autoInclude: true });
    const [first, second] = await Book.fetch();
    await first.author;
    second.author_id = 3;
    expect((await second.author).id).toBe(3);
  });

  test('gets null without a foreign key', async () => {
    const { Book, data } = await shelf({ batch: true, autoInclude: true });
    Object.assign(data.books[1], { author_id: null });
    expect(idsOf(await authorsOf(await Book.fetch()))).toEqual([1, null, 3, 1, 2, 3]);
  });
});

describe("under autoInclude, one record's failure", () => {
  async function secondAuthorRefused() {
    const { Book, site, answer } = await shelf({ autoInclude: true });
    site.handler = (call) => (call.path === '/authors/2' ? status(403) : answer(call));
    const books = await Book.fetch();
    return { site, answer, books, firstAuthor: await books[0].author };
  }

  test('is not thrown for another', async () => {
    expect((await secondAuthorRefused()).firstAuthor.id).toBe(1);
  });

  test('is thrown when that one is awaited, with no second request', async () => {
    const { site, books } = await secondAuthorRefused();
    expect(await failure(books[1].author)).toBeInstanceOf(Forbidden);
    expect(site.calls).toHaveLength(4);
  });

  test('is not remembered once it is thrown', async () => {
    const { site, answer, books } = await secondAuthorRefused();
    await failure(books[1].author);
    site.handler = answer;
    expect((await books[1].author).id).toBe(2);
  });
});

describe('under autoInclude and withOptions', () => {
  async function authorsThatNameTheirReader() {
    const { Book, site } = await shelf({ batch: true, autoInclude: true });
    const books = await withOptions({ auth: { bearer: 'lister' } }, () => Book.fetch());
    site.handler = ({ headers }) => numbered(3).map(({ id }) => ({ id, reader: headers.authorization }));
    const readerOf = (book, options) => withOptions(options, async () => (await book.author).reader);
    return { site, books, readerOf };
  }
  const [ann, bo] = ['ann', 'bo'].map((bearer) => ({ auth: { bearer } }));

  test('the load has the options of the awaiting context', async () => {
    const { books, readerOf } = await authorsThatNameTheirReader();
    expect(await readerOf(books[0], ann)).toBe('Bearer ann');
  });

  test('a later context does not get what an earlier one loaded for its record', async () => {
    const { books, readerOf } = await authorsThatNameTheirReader();
    await readerOf(books[0], ann);
    expect(await readerOf(books[1], bo)).toBe('Bearer bo');
  });

  test('two contexts at once share no load', async () => {
    const { books, readerOf } = await authorsThatNameTheirReader();
    expect(await Promise.all([readerOf(books[0], ann), readerOf(books[1], bo)])).toEqual(['Bearer ann', 'Bearer bo']);
  });

  test("one context's abort is not another's", async () => {
    const { site, books, readerOf } = await authorsThatNameTheirReader();
    const [{ handler }, slowAnswer, controller] = [site, gate(), new AbortController()];
    site.handler = (call) => slowAnswer.pass(handler(call));
    const aborted = failure(readerOf(books[0], { signal: controller.signal }));
    const other = readerOf(books[1], bo);
    await slowAnswer.reached;
    controller.abort();
    slowAnswer.open();
    expect(await aborted).toBe(controller.signal.reason);
    expect(await other).toBe('Bearer bo');
  });
});

test('under autoInclude, a batch function is called once', async () => {
  const batch = vi.fn((ids) => ids.map((id) => ({ id })));
  const relations = { author: belongsTo(() => Book, { batch }) };
  const { Book } = await shop(() => [7, 8].map((id) => ({ id, author_id: id })), { relations, autoInclude: true });
  for (const book of await Book.fetch()) await book.author;
  expect(batch.mock.calls).toEqual([[[7, 8]]]);
});

describe('under autoInclude, a lookup', () => {
  async function sales(values) {
    const { store, askedKeys } = storeOf(values);
    const relations = { seller: lookup(store, { using: 'employee_id' }) };
    const { Book: Sale } = await shop(() => [5, 6].map((id) => ({ id, employee_id: id })), {
      relations,
      autoInclude: true,
    });
    return { askedKeys, sales: await Sale.fetch() };
  }

  test('makes one bulk read, when all its records await it together', async () => {
    const { sales: all, askedKeys } = await sales({ 'employees/5': 'Ann', 'employees/6': 'Bo' });
    expect(await Promise.all(all.map((sale) => sale.seller))).toEqual(['Ann', 'Bo']);
    expect(askedKeys).toEqual([['employees/5', 'employees/6']]);
  });

  test('reads again after a failure', async () => {
    const read = vi.fn(() => 'Ann').mockThrowOnce(new Error('connection lost'));
    const { sales: all } = await sales(Object.defineProperty({}, 'employees/5', { get: read }));
    await failure(all[0].seller);
    expect(await all[0].seller).toBe('Ann');
  });

  test('gets the value of a key that was changed while the read was under way', async () => {
    const { sales: all } = await sales({ 'employees/5': 'Ann', 'employees/6': 'Bo', 'employees/7': 'Cy' });
    const first = all[0].seller.then();
    all[1].employee_id = 7;
    expect(await Promise.all([first, all[1].seller])).toEqual(['Ann', 'Cy']);
  });
});
