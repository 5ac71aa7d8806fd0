import { ConfigurationError, op, presets } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { echo, library } from '../support/library.ts';
import { failure, jsonText, noContent, sequence, shop } from '../support/server.ts';

describe('a number that was read and not changed goes back digit for digit', () => {
  const amounts = '"price":1.10,"sum":98765432109876.5432';

  test.each(['1.10', '98765432109876.5432', '1.0', '1e3', '1E-7', '-0', '-0.0', '0.1234567890123456789', '1e400'])(
    'as %s',
    async (number) => {
      const { Book, site } = await shop(sequence(jsonText(`{"id":1,"n":${number},"title":"A"}`), noContent));
      await (await Book.find(1)).update({ title: 'B' });
      expect(site.calls[1].text).toBe(`{"id":1,"n":${number},"title":"B"}`);
    },
  );

  test.each([
    { place: 'a list', body: `{"items":[{"id":1,${amounts}}]}`, definition: {} },
    { place: 'a list with rowKey', body: `[{"node":{"id":1,${amounts}}}]`, definition: { rowKey: 'node' } },
    { place: 'a list, under a rootKey', body: `[{"id":1,${amounts}}]`, definition: { rootKey: 'book' } },
    { place: 'a list, with keys in another casing', body: `[{"id":1,${amounts}}]`, definition: { keys: 'snake_case' } },
    {
      place: 'a JSON:API document',
      body: `{"data":[{"type":"books","id":"1","attributes":{${amounts}}}]}`,
      definition: { format: jsonApi(), updateMethod: 'PUT' },
    },
  ])('from $place', async ({ body, definition }) => {
    const { Book, site } = await shop(sequence(jsonText(body), noContent), definition);
    const [book] = await Book.page(1);
    await book.update({ title: 'B' });
    expect(site.calls[1].text).toContain(amounts);
  });

  test.each([
    { edit: 'a changed member', make: (book) => (book.size.unit = 'mm'), sent: '{"width":2.50,"unit":"mm"}' },
    { edit: 'an added item', make: (book) => book.rates.push(1), sent: '[1.0,1.00,2.50,1]' },
    { edit: 'a removed item', make: (book) => book.rates.pop(), sent: '[1.0,1.00]' },
  ])('beside $edit', async ({ make, sent }) => {
    const row = '{"id":1,"size":{"width":2.50,"unit":"cm"},"rates":[1.0,1.00,2.50]}';
    const { Book, site } = await shop(sequence(jsonText(row), noContent));
    const book = await Book.find(1);
    make(book);
    await book.save();
    expect(site.calls[1].text).toContain(sent);
  });

  test('in a second save, as the answer to the first has spelled it', async () => {
    const { Book, site } = await shop(
      sequence(jsonText(`{"id":1,${amounts}}`), jsonText('{"price":1.100}'), noContent),
    );
    const book = await Book.find(1);
    await book.update({ title: 'B' });
    await book.update({ title: 'C' });
    expect(site.calls[2].text).toBe('{"id":1,"price":1.100,"sum":98765432109876.5432,"title":"C"}');
  });

  test('in a form', async () => {
    const { Book, site } = await shop(sequence(jsonText(`{"id":1,${amounts}}`), noContent));
    await (await Book.find(1)).update({ title: 'B' }, { encoding: 'form' });
    expect(site.calls[1].text).toBe('id=1&price=1.10&sum=98765432109876.5432&title=B');
  });

  test('while one that was changed goes as it is now', async () => {
    const { Book, site } = await shop(sequence(jsonText(`{"id":1,${amounts}}`), noContent));
    await (await Book.find(1)).update({ price: 1.2 });
    expect(site.calls[1].text).toBe('{"id":1,"price":1.2,"sum":98765432109876.5432}');
  });
});

describe('a Set and a Map', () => {
  test('are written as an array and an object, at any depth', async () => {
    const { Book, site } = await shop(noContent);
    await Book.create({ tags: new Set(['a', 'b']), stock: new Map([['rome', { shelves: new Set([1]) }]]) });
    expect(site.calls[0].body).toEqual({ tags: ['a', 'b'], stock: { rome: { shelves: [1] } } });
  });

  test('are sent again after a change in place', async () => {
    const { Book, site } = await shop(noContent, { sendChangesOnly: true });
    const book = Book.from({ id: 1 });
    await book.update({ tags: new Set(['a']), stock: new Map() });
    book.tags.add('b');
    book.stock.set('rome', 1);
    await book.save();
    expect(site.calls[1].body).toEqual({ tags: ['a', 'b'], stock: { rome: 1 } });
  });
});

describe.each(['json', 'form', 'multipart'])('in the encoding %s, nothing is sent for', (encoding) => {
  test.each([
    { fault: 'NaN', attributes: { price: Number.NaN }, path: 'price' },
    { fault: 'an infinity', attributes: { size: { width: -Infinity } }, path: 'size.width' },
    { fault: 'an invalid Date', attributes: { dates: [new Date(0), new Date('?')] }, path: 'dates.1' },
    { fault: 'NaN in a Map', attributes: { stock: new Map([['rome', Number.NaN]]) }, path: 'stock.rome' },
  ])('$fault, and the error names its path', async ({ attributes, path }) => {
    const { Book, site } = await shop(noContent);
    const error = await failure(Book.from({ id: 1 }).update(attributes, { encoding }));
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.message).toContain(`"${path}"`);
    expect(site.calls).toEqual([]);
  });
});

describe('names', () => {
  test('two attributes that would be written under one name are refused', async () => {
    const { Book, site } = await shop(noContent, { keys: 'snake_case' });
    expect(await failure(Book.create({ pageCount: 1, page_count: 2 }))).toBeInstanceOf(ConfigurationError);
    expect(site.calls).toEqual([]);
  });

  test("a key in the server's casing, given alone, sets its attribute", async () => {
    const { Book, site } = await shop(noContent, { keys: 'snake_case' });
    await Book.from({ id: 1, page_count: 1 }).update({ page_count: 2 });
    expect(site.calls[0].body).toEqual({ id: 1, page_count: 2 });
  });
});

describe('a default', () => {
  const definition = { attributes: { format: { default: 'paper' } }, sendChangesOnly: true };

  test('is sent when it is assigned to a row that lacked it', async () => {
    const { Book, site } = await shop(noContent, definition);
    await Book.from({ id: 1 }).update({ format: 'paper' });
    expect(site.calls[0].body).toEqual({ format: 'paper' });
  });

  test('is not sent when it only stands in', async () => {
    const { Book, site } = await shop(noContent, definition);
    await Book.from({ id: 1 }).update({ title: 'T' });
    expect(site.calls[0].body).toEqual({ title: 'T' });
  });
});

test.each(['build', 'create'])('conditions that are operators become no attributes in %s', async (call) => {
  const { Book } = await shop(echo, {}, presets.feathers);
  const book = await Book.where({ genre: 'crime', year: op.gte(2000), price: { $gt: 1 } })[call]({ id: 5 });
  expect({ ...book }).toEqual({ id: 5, genre: 'crime' });
});

test('a bare id for a belongsTo sets the foreign key that the row has', async () => {
  const { Book, site } = await library(noContent);
  const book = Book.from({ id: 1, author_id: 7 });
  await book.update({ author: 8 });
  expect(site.calls[0].body).toEqual({ id: 1, author_id: 8 });
  expect(book.author_id).toBe(8);
});

describe('$create at an undeclared link can be repeated, and leaves it a link,', () => {
  test.each([
    { reason: 'it fits a list endpoint', href: '/books/4/reviews', answer: { id: 9 } },
    { reason: "the new record's href lies below it", href: '/books/4/notes', answer: { href: '/books/4/notes/9' } },
  ])('if $reason', async ({ href, answer }) => {
    const { Book, site } = await library(() => answer);
    const book = Book.from({ id: 4, remarks: { href } });
    await book.$create('remarks', { text: 'a' });
    await book.$create('remarks', { text: 'b' });
    expect(site.lines()).toEqual([`POST ${href}`, `POST ${href}`]);
    expect(book.remarks).toEqual({ href });
  });
});

test('$create at an undeclared link appends to the list that was included', async () => {
  const { Book } = await library({
    'GET /books/4': { id: 4, remarks: { href: '/books/4/reviews' } },
    'GET /books/4/reviews': { items: [{ id: 1 }], total: 1 },
    'POST /books/4/reviews': sequence({ id: 2 }, { id: 3 }),
  });
  const book = await Book.includes('remarks').find(4);
  await book.$create('remarks', {});
  await book.$create('remarks', {});
  expect(book.remarks.map(({ id }) => id)).toEqual([1, 2, 3]);
  expect(book.$dirty).toBe(false);
});

test("a model's definition is frozen at every depth, and what was given is not", async () => {
  const attributes = { tags: { default: ['new'] } };
  const { Book } = await shop({}, { attributes, pagination: { totalKey: ['meta', 'total'] } });
  const { definition } = Book;
  const parts = [definition, definition.attributes.tags.default, definition.pagination.totalKey];
  expect(parts.map(Object.isFrozen)).toEqual([true, true, true]);
  expect(Object.isFrozen(attributes.tags.default)).toBe(false);
});
