import { ConfigurationError, EndpointError, NetworkError, SchemaError } from '@restchain/core';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure, json, sequence, shop, status } from './support/server.ts';

const done = () => status(204);

test('for any row and mapping, a save sends back everything but the change exactly as it came', async () => {
  const { api, site } = await shop(done);
  const key = fc.oneof(
    fc.constantFrom(
      '__proto__',
      'constructor',
      'save',
      'then',
      'errors',
      'toJSON',
      'toString',
      '$dirty',
      'a_b',
      'aB',
      'a-b',
      'AB',
      'a_1',
      'old',
      'older',
      'renamed',
      'hidden',
      'when',
    ),
    fc.string(),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 0, ''),
      fc.integer(),
      fc.string(),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 4 }),
    ),
  }));
  const rules = {
    renamed: { from: ['old', 'older'] },
    hidden: false,
    when: { read: String, write: Number },
    absent: { default: () => Math.random() },
    edited: {},
  };
  const mapping = fc.record({
    keys: fc.constantFrom(undefined, 'snake_case', 'kebab-case'),
    unknownAttributes: fc.constantFrom('keep', 'strip'),
    attributes: fc.subarray(Object.entries(rules)).map(Object.fromEntries),
  });
  const property = fc.asyncProperty(fc.dictionary(key, value), mapping, async (fields, definition) => {
    fc.pre(!('href' in fields));
    const text = JSON.stringify({ ...fields, id: 1, edited: 'before' });
    site.handler = sequence(new Response(text), done);
    const record = await api.model({ path: 'books', ...definition }).find(1);
    expect(record.$dirty).toBe(false);
    expect(await record.update({ edited: 'after' })).toBe(true);
    expect(site.calls.at(-1).text).toBe(text.replace('"edited":"before"', '"edited":"after"'));
    expect([record.$dirty, Object.keys(Object.prototype)]).toEqual([false, []]);
  });
  await fc.assert(property, { seed: 3, numRuns: 250 });
});

describe('mapping', () => {
  test('nested keys are cased, and an edit leaves its neighbours spelled as they were', async () => {
    const { Book, site } = await shop(done, { keys: 'snake_case' });
    const book = Book.from({
      id: 1,
      ship_to: { zip_code: '1', line_1: 'a', HTTPCode: 2, parts: [{ part_no: 1, line_2: 'b' }] },
    });
    book.shipTo.zipCode = '2';
    book.shipTo.parts.unshift({ partNo: 0 });
    await book.save();
    expect(site.calls[0].body.ship_to).toEqual({
      zip_code: '2',
      line_1: 'a',
      HTTPCode: 2,
      parts: [{ part_no: 0 }, { part_no: 1, line_2: 'b' }],
    });
  });

  test('an item of an array keeps its own hidden keys, however its neighbours change', async () => {
    const validate = (row) => ({ value: { ...row, lines: row.lines.map(({ sku, qty }) => ({ sku, qty })) } });
    const { Book, site } = await shop(done, { schema: { '~standard': { version: 1, validate } } });
    const [a, b, c] = [
      { sku: 'a', qty: 1, note: 'A' },
      { sku: 'b', qty: 1, note: 'B' },
      { sku: 'c', qty: 1 },
    ];
    const edits = [
      [(lines) => [{ ...lines[0], qty: 2 }, lines[1], c], [{ ...a, qty: 2 }, b, c]],
      [(lines) => [lines[1], c], [b, c]],
      [(lines) => [{ ...lines[1], qty: 2 }], [{ ...b, qty: 2 }]],
      [(lines) => lines.toReversed(), [b, a]],
      [() => [c], [c]],
      [(lines) => [Object.assign(lines[1], { sku: 'x', qty: 9 })], [{ ...b, sku: 'x', qty: 9 }]],
    ] as any;
    for (const [edit, sent] of edits) {
      const book = Book.from({ id: 1, lines: [a, b] });
      await book.update({ lines: edit(book.lines) });
      expect(site.calls.at(-1).body.lines).toEqual(sent);
    }
  });

  test('items that look alike keep their own hidden keys, and another object gets none', async () => {
    const validate = (row) => ({
      value: { lines: row.lines.map(({ qty }) => ({ qty })), owner: { id: row.owner.id } },
    });
    const { Book, site } = await shop(done, { schema: { '~standard': { version: 1, validate } } });
    const book = Book.from({
      id: 1,
      lines: [...'abc'].map((sku) => ({ qty: 1, sku })),
      owner: { id: 1, email: 'a@x' },
    });
    book.lines.shift();
    await book.update({ owner: { id: 2 } });
    Object.freeze(book.lines[0]);
    book.$edit(({ lines }) => {
      lines[0].qty = 5;
      lines.push({ ...lines[0] });
    });
    await book.save();
    expect(site.calls[1].body).toEqual({
      id: 1,
      lines: [{ qty: 5, sku: 'b' }, { qty: 1, sku: 'c' }, { qty: 5 }],
      owner: { id: 2 },
    });
  });

  test('conditions, order, placeholders and errors use the names in code', async () => {
    const definition = {
      path: 'shops/:shop_id/books',
      keys: 'snake_case',
      attributes: { wheels: { from: 'wheel_count' } },
    };
    const { Book, site } = await shop(
      sequence([], json({ errors: { wheel_count: ['odd'], 'ship_to.zip_code': ['bad'] } }, 422)),
      definition,
    );
    await Book.where({ shopId: 3, wheels: 4 }).order('-createdAt');
    const { errors } = await Book.create({ shopId: 3 });
    expect(site.lines()).toEqual(['GET /shops/3/books?wheel_count=4&sort=-created_at', 'POST /shops/3/books']);
    expect(errors.messages).toEqual({ wheels: ['odd'], 'shipTo.zipCode': ['bad'] });
  });

  test('an asynchronous schema checks what is fetched', async () => {
    const validate = async (row) =>
      row.id === 1 ? { value: { ...row, checked: true } } : { issues: [{ message: 'no', path: [{ key: 'id' }] }] };
    const { Book } = await shop(sequence({ id: 1 }, { id: 2 }), { schema: { '~standard': { version: 1, validate } } });
    expect((await Book.find(1)).checked).toBe(true);
    expect(await failure(Book.find(2))).toBeInstanceOf(SchemaError);
    expect(() => Book.from({ id: 1 })).toThrow(ConfigurationError);
  });

  test('a getter wins over an attribute of its name, which still survives a save', async () => {
    const { Book, site } = await shop(done);
    class Loud extends Book {
      get title() {
        return this.$attributes.title.toUpperCase();
      }
      set title(text) {
        this.$edit((draft) => Object.assign(draft, { title: text.trim() }));
      }
    }
    const book = Loud.from({ id: 1, title: 'a' });
    await book.update({ title: ' b ' });
    expect([book.title, site.calls[0].body]).toEqual(['B', { id: 1, title: 'b' }]);
  });
});

describe('writes', () => {
  test('two quick saves create one row, and an answer does not overwrite an edit made meanwhile', async () => {
    const { Book, site } = await shop(({ body }) => ({ ...body, id: 1, title: body.title.toUpperCase() }));
    const book = new Book({ title: 'a' });
    const first = book.save();
    book.title = 'b';
    const second = book.save();
    await first;
    expect(book.title).toBe('b');
    await second;
    expect([site.lines(), book.title, book.$dirty]).toEqual([['POST /books', 'PUT /books/1'], 'B', false]);
  });

  test('partialUpdate leaves other edits unsaved, and undefined drops no field', async () => {
    const { Book, site } = await shop(() => ({ id: 1, a: 1, b: 2, c: 1 }));
    const book = Book.from({ id: 1, a: 1, b: 1, c: 1 });
    book.a = 9;
    await book.partialUpdate({ b: 2, c: undefined });
    expect([site.calls[0].body, book.$changes, book.c]).toEqual([{ b: 2 }, { a: [1, 9] }, 1]);
  });

  test('a record that was never read whole is patched, not put', async () => {
    const { Book, site } = await shop(done, { attributes: { status: { default: 'draft' } } });
    const book = await Book.update(1, { status: 'draft' });
    await book.update({ title: 'T' });
    await Book.from({ id: 1, sequel: { href: '/books/2' } }).sequel.update({ title: 'U' });
    expect(site.calls.map(({ method, body }) => [method, body])).toEqual([
      ['PATCH', { status: 'draft' }],
      ['PATCH', { title: 'T' }],
      ['PATCH', { title: 'U' }],
    ]);
  });

  test('a write never reaches the collection, nor the row of a changed id', async () => {
    const { Book, site } = await shop(done);
    for (const row of [{}, { href: '' }, { href: '/books' }]) {
      expect(await failure(Book.from(row).save())).toBeInstanceOf(EndpointError);
    }
    for (const chain of [Book.where({ a: {} }), Book.where({ a: 1 }).page(1)]) {
      expect(await failure(chain.destroyAll())).toBeInstanceOf(EndpointError);
    }
    expect(await failure(Book.where({ owner: undefined }).destroy(1))).toBeInstanceOf(EndpointError);
    await Book.from({ id: 1 }).update({ id: 2 });
    expect(site.lines()).toEqual(['PUT /books/1']);
  });

  test('a created record whose Location cannot be read is still updated there', async () => {
    const { Book, site, warnings } = await shop({
      'POST /books': new Response('Created', { status: 201, headers: { location: '/shelf/9' } }),
      'PUT /shelf/9': done,
    });
    const book = await Book.create({ title: 'T' });
    expect([await book.update({ title: 'U' }), warnings, site.lines().at(-1)]).toEqual([
      true,
      ['location-unread'],
      'PUT /shelf/9',
    ]);
  });

  test('reload drops edits, errors and attributes that are gone', async () => {
    const { Book } = await shop(sequence(status(422), { id: 1, a: 3 }));
    const book = Book.from({ id: 1, a: 1, gone: true });
    await book.update({ a: 2, added: true });
    await book.reload();
    expect([{ ...book }, book.$dirty, book.errors.size]).toEqual([{ id: 1, a: 3 }, false, 0]);
  });

  test('a file is uploaded once', async () => {
    const { Book, site } = await shop(() => ({ id: 1 }));
    await (await Book.create({ cover: new Blob(['x']), tags: ['a'] })).update({ title: 'T' });
    expect(site.calls.map(({ headers }) => headers['content-type'].split(';')[0])).toEqual([
      'multipart/form-data',
      'application/json',
    ]);
  });

  test('a Location of the list makes the new record no other row', async () => {
    const { Book, warnings } = await shop({
      'POST /books': status(201, { location: '/books' }),
      'GET /books': [{ id: 1 }],
    });
    const book = await Book.create({ title: 'T' });
    expect([book.id, warnings]).toEqual([undefined, ['location-unread']]);
    expect(await failure(book.destroy())).toBeInstanceOf(EndpointError);
  });

  test('an update without a read sends exactly what it was given', async () => {
    const { Book, site } = await shop(done, { callbacks: { afterInitialize: (book) => book.$assign({ tags: [] }) } });
    class Draft extends Book {
      published = false;
    }
    await Draft.update(1, { published: false });
    expect(site.calls[0].body).toEqual({ published: false });
  });

  test('a callback may write before a write', async () => {
    const beforeDestroy = async (book) => {
      await Promise.resolve();
      await book.partialUpdate({ archived: true });
    };
    const { Book, site } = await shop(done, { callbacks: { beforeDestroy } });
    await Book.from({ id: 1 }).destroy();
    expect(site.lines()).toEqual(['PATCH /books/1', 'DELETE /books/1']);
  });

  test('beforeDestroy does not run for a record without a URL', async () => {
    const seen: unknown[] = [];
    const { Book } = await shop(done, { callbacks: { beforeDestroy: (book) => seen.push(book) } });
    expect(await failure(new Book().destroy())).toBeInstanceOf(EndpointError);
    expect(seen).toEqual([]);
  });

  test('a callback may save again', async () => {
    const { Book, site } = await shop(({ body }) => ({ id: 1, ...body }), {
      callbacks: { afterCreate: (book) => book.update({ slug: `b${book.id}` }) },
    });
    expect([(await Book.create({})).slug, site.calls.length]).toEqual(['b1', 2]);
  });
});

describe('errors', () => {
  test.each([
    [{ errors: { name: [{ error: 'too_short', count: 3 }] } }, { name: ['too_short'] }],
    [
      { non_field_errors: ['clash'], address: { zip: ['bad'] }, lines: [{}, { qty: ['low'] }] },
      { base: ['clash'], 'address.zip': ['bad'], 'lines.1.qty': ['low'] },
    ],
    [{ message: ['required'] }, { message: ['required'] }],
    [{ detail: 'Not allowed.', accounts: ['/account/1'] }, { base: ['Not allowed.'] }],
    [
      {
        errors: [
          { title: 'no', source: { pointer: '/data' } },
          { detail: 'x', source: { pointer: '/data/relationships/author/data' } },
        ],
      },
      { base: ['no'], author: ['x'] },
    ],
    [{ title: 'Invalid', 'invalid-params': [{ name: 'age', reason: 'low' }] }, { age: ['low'] }],
    [{ errors: [{ detail: 'x', pointer: '#/a~1b/c%20d' }] }, { 'a/b.c d': ['x'] }],
    [{ schemas: ['urn:x'], status: '409', detail: 'taken' }, { base: ['taken'] }],
  ])('%j', async (body, codes) => {
    const { Book } = await shop(() => json(body, 422));
    expect((await Book.create({})).errors.codes).toEqual(codes);
  });

  test('whatever the body, a failed save keeps its edits and says why', async () => {
    const { Book, site } = await shop(done);
    const key = fc.constantFrom(
      'errors',
      'field_errors',
      'fields',
      'details',
      'name',
      'path',
      'code',
      'message',
      'source',
      'pointer',
      'data',
      'className',
      '__proto__',
      'toString',
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.jsonValue({ maxDepth: 0 }),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 4 }),
      ),
    }));
    const property = fc.asyncProperty(value, async (body) => {
      site.handler = () => json(body, 422);
      const book = Book.from({ id: 1, a: 1 });
      expect([await book.update({ a: 2 }), book.$changes, book.errors.status]).toEqual([false, { a: [1, 2] }, 422]);
      const texts = [
        book.errors.message,
        ...Object.values(book.errors.codes).flat(),
        ...Object.values(book.errors.messages).flat(),
      ];
      expect(texts.length > 2 && texts.every((text) => typeof text === 'string' && text !== '')).toBe(true);
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test('a broken connection and a parseErrors that throws are failures under base', async () => {
    const { Book } = await shop(
      sequence((_, res) => void res.destroy(), json({}, 400)),
      { parseErrors: (body) => body.problems.map(String) },
    );
    const [broken, refused] = [await Book.create({}), await Book.create({})];
    expect(broken.errors.cause).toBeInstanceOf(NetworkError);
    expect([broken.errors.has('base'), refused.errors.has('base')]).toEqual([true, true]);
  });
});
