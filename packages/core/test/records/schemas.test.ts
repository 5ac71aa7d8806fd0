import { ConfigurationError, SchemaError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, noContent, shop } from '../support/server.ts';

const withSchema = (validate) => ({ schema: { '~standard': { version: 1, validate } } });

describe('an asynchronous schema', () => {
  const onlyBookOne = withSchema(async (row) =>
    row.id === 1 ? { value: { ...row, checked: true } } : { issues: [{ message: 'no', path: [{ key: 'id' }] }] },
  );

  test('gives a fetched record its attributes', async () => {
    const { Book } = await shop(() => ({ id: 1 }), onlyBookOne);
    expect((await Book.find(1)).checked).toBe(true);
  });

  test('fails the read of a row that it refuses', async () => {
    const { Book } = await shop(() => ({ id: 2 }), onlyBookOne);
    expect(await failure(Book.find(2))).toBeInstanceOf(SchemaError);
  });

  test('is refused by from(), which cannot wait for it', async () => {
    const { Book } = await shop({}, onlyBookOne);
    expect(() => Book.from({ id: 1 })).toThrow(ConfigurationError);
  });
});

describe('keys that a schema hides go back with their own item of an array', () => {
  const hidingNotes = withSchema((row) => ({
    value: { ...row, lines: row.lines.map(({ sku, qty }) => ({ sku, qty })) },
  }));
  const a = { sku: 'a', qty: 1, note: 'A' };
  const b = { sku: 'b', qty: 1, note: 'B' };
  const added = { sku: 'c', qty: 1 };

  test.each([
    {
      change: 'one is copied and another added',
      edit: (lines) => [{ ...lines[0], qty: 2 }, lines[1], added],
      sent: [{ ...a, qty: 2 }, b, added],
    },
    { change: 'one is removed and another added', edit: (lines) => [lines[1], added], sent: [b, added] },
    { change: 'only a changed copy is left', edit: (lines) => [{ ...lines[1], qty: 2 }], sent: [{ ...b, qty: 2 }] },
    { change: 'the order is reversed', edit: (lines) => lines.toReversed(), sent: [b, a] },
    { change: 'all are replaced', edit: () => [added], sent: [added] },
    {
      change: 'one is changed wholly in place',
      edit: (lines) => [Object.assign(lines[1], { sku: 'x', qty: 9 })],
      sent: [{ ...b, sku: 'x', qty: 9 }],
    },
  ])('when $change', async ({ edit, sent }) => {
    const { Book, site } = await shop(noContent, hidingNotes);
    const book = Book.from({ id: 1, lines: [a, b] });
    await book.update({ lines: edit(book.lines) });
    expect(site.calls[0].body.lines).toEqual(sent);
  });
});

test('items that look alike keep their own hidden keys, and a copy or another object gets none', async () => {
  const hidingSkuAndEmail = withSchema((row) => ({
    value: { lines: row.lines.map(({ qty }) => ({ qty })), owner: { id: row.owner.id } },
  }));
  const { Book, site } = await shop(noContent, hidingSkuAndEmail);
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
