import { belongsTo, hasMany } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { noContent, shop } from '../support/server.ts';
import { pathsOf, tables } from '../support/shelf.ts';

const people = [1, 2, 3].map((id) => ({ id, name: `Person ${id}`, city: `City ${id}` }));
const pointer = (id) => ({ id, name: `Person ${id}` });

async function tracker(options = {}, settings = {}) {
  const books = [
    { id: 1, author: pointer(1), editors: [pointer(3), pointer(2)] },
    { id: 2, author: pointer(2), editors: [] },
    { id: 3, author: null, editors: [] },
    { id: 4, author: { href: '/people/3', name: 'Person 3' }, editors: [] },
  ];
  const relations = {
    author: belongsTo(() => Person, { reference: true, ...options }),
    editors: hasMany(() => Person, { reference: true }),
  };
  const read = tables({ books, people });
  const made = await shop((call) => (call.method === 'GET' ? read(call) : noContent()), { relations }, settings);
  const Person = made.api.model({ path: 'people' });
  return { ...made, Person };
}

describe('a reference', () => {
  test('is loaded by its key', async () => {
    const { Book } = await tracker();
    expect((await (await Book.find(2)).author).city).toBe('City 2');
  });

  test('is loaded by its href, if it has no key', async () => {
    const { Book } = await tracker();
    expect((await (await Book.find(4)).author).city).toBe('City 3');
  });

  test('that is null needs no request', async () => {
    const { Book } = await tracker();
    expect((await Book.find(3)).author).toBeNull();
  });

  test('is included in a batch', async () => {
    const { Book, site } = await tracker({ batch: true });
    const books = await Book.where({ id: [1, 2, 3] }).includes('author');
    expect([...books].map(({ author }) => author?.city)).toEqual(['City 1', 'City 2', undefined]);
    expect(pathsOf(site)).toEqual(['/books', '/people']);
  });

  test('is loaded for its collection under autoInclude', async () => {
    const { Book, site } = await tracker({ batch: true }, { autoInclude: true });
    for (const book of await Book.where({ id: [1, 2] })) await book.author;
    expect(pathsOf(site)).toEqual(['/books', '/people']);
  });

  test('to many keeps its order', async () => {
    const { Book } = await tracker();
    expect([...(await (await Book.find(1)).editors)].map(({ city }) => city)).toEqual(['City 3', 'City 2']);
  });

  test('with a declared foreign key is loaded although the row lacks that key', async () => {
    const { Book } = await tracker({ foreignKey: 'author_id' });
    expect((await (await Book.find(2)).author).city).toBe('City 2');
  });

  test('is saved as its declared foreign key', async () => {
    const { Book, Person, site } = await tracker({ foreignKey: 'author_id' });
    await (await Book.find(2)).partialUpdate({ author: await Person.find(3) });
    expect(site.calls.at(-1).body).toEqual({ author_id: 3 });
  });

  test('that was cleared is saved as a null foreign key', async () => {
    const { Book, site } = await tracker({ foreignKey: 'author_id' });
    await (await Book.find(2)).partialUpdate({ author: null });
    expect(site.calls.at(-1).body).toEqual({ author_id: null });
  });

  test('follows its foreign key when that is assigned', async () => {
    const { Book } = await tracker({ foreignKey: 'author_id' });
    const book = await Book.find(2);
    book.author_id = 3;
    expect((await book.author).city).toBe('City 3');
  });

  test('that was only loaded is saved as it came', async () => {
    const { Book, site } = await tracker();
    await (await Book.includes('author').find(2)).update({ title: 'Emma' });
    expect(site.calls.at(-1).body.author).toEqual(pointer(2));
  });
});
