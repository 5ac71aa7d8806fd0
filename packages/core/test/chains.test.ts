import { inspect } from 'node:util';
import {
  AmbiguousResultError,
  ConfigurationError,
  createClient,
  EndpointError,
  Forbidden,
  hasMany,
  NotFound,
  ParseError,
  presets,
} from '@restchain/core';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { list } from './support/lists.ts';
import { drain, failure, idsOf, json, listen, numbered, sequence, shop, status } from './support/server.ts';

const NESTED = { endpoints: ['books', 'books/:id', 'shops/:shop_id/books'] };
const offline = (settings = {}): any => createClient({ baseUrl: 'https://shop.example/api', ...settings });

describe('definitions', () => {
  test.each([
    [{ path: 'books', scope: {} }, /Unknown key "scope".*scopes/],
    [{ endpoints: ['a/:id', 'b/{id}'] }, /same parameters/],
    [{ endpoints: ['books{?q}'] }, /stray/],
    [{ endpoints: ['{+service}/books'] }, /placeholders/],
    [{ endpoints: [{ url: 'books', header: {} }] }, /Unknown key "header"/],
    [{ path: 'books', endpoints: ['books'] }, /either path or endpoints/],
    [{ path: 'books', pagination: { strategy: 'pages' } }, /"strategy" in pagination must be 'offset' or 'page'/],
    [{ path: 'books', scopes: { first() {} } }, /scope "first"/],
    [{ path: 'books', relations: { author: () => 1 } }, /belongsTo/],
    [{ path: 'books', attributes: { a: { form: 'b' } } }, /Unknown key "form"/],
    [{ path: 'books', callbacks: { onSave() {} } }, /beforeSave/],
    [{ path: 'books', schema: {} }, /Standard Schema/],
  ])('%j is refused at once', (definition, message) => {
    expect(() => offline().model(definition)).toThrow(ConfigurationError);
    expect(() => offline().model(definition)).toThrow(message);
  });

  test.each([
    { baseURL: 'x' },
    { baseUrl: 'shop.example' },
    { placeholders: { service: undefined } },
    { concurrency: 0 },
    { limits: { bytes: 1 } },
    { auth: { bearer: undefined } },
  ])('the client refuses %j', (settings) => expect(() => createClient(settings as any)).toThrow(ConfigurationError));

  test.each([
    [{ name: 'blogPost' }, 'blog_posts/7'],
    [{ name: 'Person' }, 'people/7'],
    [{ path: 'notes/' }, 'notes/7/'],
    [{ endpoints: ['books/:id.json'] }, 'books/7.json'],
    [{ endpoints: ['books/{id}:publish'] }, 'books/7:publish'],
    [{ endpoints: ['users/:id'], primaryKey: '_id' }, 'users/7'],
  ])('%j gives %s', (definition, path) =>
    expect(offline().model(definition).hrefFor(7)).toBe(`https://shop.example/api/${path}`),
  );

  test("the definition is merged over the client's and the parent's, and frozen", () => {
    const Book = offline({ pagination: { strategy: 'page' } }).model({ path: 'books', pagination: { perPage: 5 } });
    const { definition } = Book.extend({ path: 'comics' });
    expect(definition).toMatchObject({
      endpoints: ['comics', 'comics/:id'],
      pagination: { strategy: 'page', perPage: 5 },
    });
    expect([definition, definition.pagination, definition.endpoints].every(Object.isFrozen)).toBe(true);
  });

  test('class fields hide no attribute, and are no change', async () => {
    const { Book, site } = await shop(() => ({ id: 1, title: 'Dune' }));
    class Novel extends Book {
      title;
      selected = false;
    }
    const novel = await Novel.find(1);
    expect([novel.title, novel.selected, novel.$dirty]).toEqual(['Dune', false, false]);
    await novel.save();
    expect(site.calls[1].body).toEqual({ id: 1, title: 'Dune' });
  });
});

describe('URLs', () => {
  test('any text in a placeholder or a condition arrives as exactly that text', async () => {
    const { Book, site } = await shop(() => [], NESTED);
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'/.%2eE?#&=+ ,:[]{}\\\n@$\'"') }),
    );
    const property = fc.asyncProperty(text, text, text, async (segment, name, value) => {
      fc.pre(!['', '.', '..'].includes(segment) && !['id', 'shop_id'].includes(name));
      await Book.where({ shop_id: segment, [name]: value });
      const [path, query] = site.calls.at(-1).url.split(/\?(.*)/);
      expect(path.split('/').map(decodeURIComponent)).toEqual(['', 'shops', segment, 'books']);
      expect(query.split('=').map(decodeURIComponent)).toEqual([name, value]);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('no missing value widens a request', async () => {
    const { Book, site } = await shop(() => [], NESTED);
    for (const blank of [undefined, null, Number.NaN, '', '.', '..']) {
      const reads = [
        Book.where({ shop_id: blank }),
        Book.where({ id: blank }).first(),
        Book.find(blank),
        Book.find([1, blank]),
      ];
      const writes = [
        Book.destroy(blank),
        Book.update(blank, { a: 1 }),
        Book.create({ shop_id: blank }),
        Book.from({ id: blank }).destroy(),
      ];
      for (const error of await Promise.all([...reads, ...writes].map(failure))) {
        expect(error).toBeInstanceOf(EndpointError);
      }
    }
    for (const attempt of [
      Book.at(undefined),
      ...['../admin', '..#x', '.. ', '.\t./admin', '#', 'a/%2E%2e/b'].map((path) => Book.at(path)),
      Book.findBy({ token: {} }),
      Book.where({ id: { $in: undefined } }),
      Book.findBy({ a: { b: undefined } }),
      Book.findBy(undefined),
      Book.where({ a: '\ud800' }),
    ]) {
      expect(await failure(attempt)).toBeInstanceOf(EndpointError);
    }
    expect(await Book.where({ id: [undefined] })).toEqual([]);
    expect(site.calls).toEqual([]);
  });

  test('strictParams refuses an undefined condition until it is given or removed', () => {
    const chain = offline({ strictParams: true })
      .model({ path: 'books' })
      .where({ price: { max: undefined } });
    expect(() => chain.toUrl()).toThrow(/"price.max"/);
    expect(chain.where({ price: { max: 3 } }).toUrl()).toMatch(/price%5Bmax%5D=3$/);
    expect(chain.unwhere('price').toUrl()).toMatch(/books$/);
  });

  test('a chain shows itself without credentials, and never throws for it', () => {
    const api = offline({ baseUrl: 'https://ann:secret@shop.example', params: { api_key: 'secret' } });
    expect(inspect(api.model({ path: 'books' }).where({ author: 'x' }).all())).toBe(
      'Chain <GET https://shop.example/books?api_key=REDACTED&author=x&limit=100>',
    );
    expect(String(api.model({ path: 'shops/:shop_id/books' }).page(1))).toMatch(/needs shop_id/);
  });

  test("at('/path') without a baseUrl stays on the collection's origin", async () => {
    const site = await listen(() => []);
    await createClient({ placeholders: { service: `${site.url}/v1/` } })
      .model({ path: ':service/books' })
      .at('//elsewhere/x');
    expect(site.lines()).toEqual(['GET /elsewhere/x']);
  });
});

test('no sequence of steps changes an earlier chain, or the data that it was given', () => {
  const Book = offline().model({ path: 'books' });
  const name = fc.constantFrom('a', 'b', '__proto__');
  const data = fc.dictionary(name, fc.oneof(fc.integer(), fc.array(fc.integer()), fc.dictionary(name, fc.integer())));
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('where', 'all'), data),
    fc.tuple(fc.constantFrom('unwhere', 'order', 'includes', 'includesAll', 'at'), name),
    fc.tuple(fc.constantFrom('page', 'per'), fc.integer({ min: -1, max: 9 })),
    fc.tuple(fc.constant('options'), fc.record({ params: data, headers: fc.dictionary(name, fc.string()) })),
  );
  const describe = (chain) =>
    JSON.stringify([
      String(chain),
      chain.whereValuesHash,
      chain.optionValuesHash,
      chain.includesValues,
      chain.paginationValues,
    ]);
  const property = fc.property(fc.array(fc.tuple(fc.nat(), step), { maxLength: 15 }), (steps) => {
    const chains = [Book.where({})];
    const descriptions = chains.map(describe);
    for (const [from, [method, argument]] of steps) {
      const given = structuredClone(argument) as any;
      chains.push(chains[from % chains.length][method](given));
      descriptions.push(describe(chains.at(-1)));
      if (typeof given === 'object') {
        for (const value of [given, ...Object.values(given)]) {
          if (typeof value === 'object') Object.assign(value, { 0: 'changed' });
        }
      }
    }
    expect(chains.map(describe)).toEqual(descriptions);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

describe('finders', () => {
  test('a list that ignores the id passes no other record off as the one', async () => {
    const { Book } = await shop(sequence([{ id: 2 }], numbered(2), { items: [{ id: 1 }], total: 5 }), {
      endpoints: ['books'],
    });
    expect(await failure(Book.find(1))).toBeInstanceOf(NotFound);
    expect(await failure(Book.find(1))).toBeInstanceOf(AmbiguousResultError);
    expect(await failure(Book.find({ isbn: 1 }))).toBeInstanceOf(AmbiguousResultError);
  });

  test('a record may have an attribute named items, and an envelope never becomes a record', async () => {
    const { api, Book } = await shop({
      'GET /books/1': { id: 1, items: [{ id: 9 }] },
      'GET /cart': { items: [{ id: 9 }] },
      'GET /books': { data: { docs: numbered(2) } },
    });
    expect((await Book.find(1)).id).toBe(1);
    expect((await api.model({ endpoints: ['cart'] }).find({})).items).toEqual([{ id: 9 }]);
    const error = await failure(Book.first());
    expect(error).toBeInstanceOf(ParseError);
    expect(error.message).toContain('["data","docs"]');
  });

  test.each([[{ items: null }], [{ total: 0 }], [status(204)]])('%j is an empty list', async (answer) => {
    const { Book } = await shop(() => answer);
    expect([await Book.all(), await Book.first(), await Book.count()]).toEqual([[], null, 0]);
  });

  test.each([
    {},
    { strategy: 'page', fixedSize: 4 },
    { total: 'none' },
    { total: 'high', past: '404' },
    { strategy: 'cursor' },
  ])('first and last under %j', async (habits: any) => {
    const { Book } = await shop(list(numbered(11), habits), { pagination: { strategy: habits.strategy, perPage: 4 } });
    expect(idsOf([await Book.first(), await Book.last()])).toEqual([1, 11]);
  });

  test('a record with items is not its first item, and a list at a member URL is no record', async () => {
    const { Book } = await shop(sequence({ id: 7, items: [{ id: 9 }] }, { items: [], total: 0 }), {
      endpoints: ['users/:user_id/cart', 'carts/:id'],
    });
    expect((await Book.find({ user_id: 1 })).id).toBe(7);
    expect(await failure(Book.find(1))).toBeInstanceOf(NotFound);
  });

  test('after page(n), first and last belong to that page', async () => {
    const { Book } = await shop(list(numbered(11)));
    expect(idsOf([await Book.page(2).per(3).first(), await Book.page(2).per(3).last()])).toEqual([4, 6]);
  });

  test('one failing id stops the other requests', async () => {
    const { Book, site } = await shop(
      ({ path }) => (path === '/books/1' ? status(403) : undefined),
      {},
      { concurrency: 2 },
    );
    expect(await failure(Book.find(idsOf(numbered(20))))).toBeInstanceOf(Forbidden);
    await expect.poll(() => site.open).toBe(0);
    expect(site.calls.length).toBeLessThanOrEqual(3);
  });
});

test('handlers stand in for lists, streams, counts and class-level writes', async () => {
  const { Book } = await shop(() => json({ id: 99 }, 403));
  const handled = Book.handle(Forbidden, async () => [{ id: 1 }, { id: 2 }]);
  expect([idsOf(await handled), idsOf(await drain(handled)), await handled.count()]).toEqual([[1, 2], [1, 2], 2]);
  expect([await Book.ignore(Forbidden).destroy(1), await Book.ignore(Forbidden).exists()]).toEqual([null, false]);
  expect(() => Book.ignore(undefined)).toThrow(ConfigurationError);
});

test('an id stays within the ids that the chain allows', async () => {
  const { Book, site } = await shop(() => ({ id: 2 }));
  for (const id of [[], [1], 1, 'ann@shop.example', { $in: [1] }]) {
    const mine = Book.where({ id });
    expect(await failure(mine.find(2))).toBeInstanceOf(NotFound);
    expect(await mine.findBy({ id: 2 })).toBeNull();
    expect(await failure(mine.destroy(2))).toBeInstanceOf(EndpointError);
  }
  await Book.where({ id: [1, 2] }).find('2');
  expect(site.lines()).toEqual(['GET /books/2']);
});

test('order takes the text of a sort parameter', async () => {
  const { Book } = await shop({}, presets.jsonServer);
  expect(Book.order('genre, -id', null).toUrl()).toBe(Book.order('genre', '-id').toUrl());
  const odata = Book.extend(presets.odata);
  expect(decodeURIComponent(odata.order('-concat(a,b)').toUrl())).toContain('$orderby=concat(a,b) desc');
});

test('a path below an endpoint keeps its .json at the end', async () => {
  const relations = { tags: hasMany(() => made.api.model({})) };
  const made = await shop({}, { path: 'books.json', relations });
  const { Book } = made;
  const urls = [Book.hrefFor(1), Book.at('popular?top=3').toUrl(), Book.from({ id: 1 }).tags.toUrl()];
  expect(urls.map((url) => url.slice(made.site.url.length))).toEqual([
    '/books/1.json',
    '/books/popular.json?top=3',
    '/books/1/tags.json',
  ]);
});

test('under keys, conditions in arrays are cased, and a path value may have either name', async () => {
  const { Book, site } = await shop(() => ({ id: 1 }), {
    keys: 'snake_case',
    endpoints: ['books', 'shops/:shop_id/books'],
  });
  expect(decodeURIComponent(Book.where({ $or: [{ inStock: true }] }).toUrl())).toContain('?$or[0][in_stock]=true');
  await Book.where({ shop_id: 2 }).create({});
  await Book.create({ shopId: 3 });
  expect(site.lines()).toEqual(['POST /shops/2/books', 'POST /shops/3/books']);
});
