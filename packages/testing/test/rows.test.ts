import { ConfigurationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { fakeBooks, ids, stubbedBooks } from './setup.ts';

test('writes do not change the rows that the test gave', async () => {
  const rows = [{ id: 1, tags: ['a'] }];
  const { Book } = fakeBooks({}, rows);
  await Book.update(1, { tags: ['b'] });
  await Book.create({});
  expect(rows).toEqual([{ id: 1, tags: ['a'] }]);
});

test('fake.rows is a copy of the rows as they are now', async () => {
  const { Book, fake } = fakeBooks({}, [{ id: 1, tags: ['a'] }]);
  await Book.update(1, { tags: ['b'] });
  await Book.create({});
  fake.rows[0]?.tags.push('c');
  expect(fake.rows).toEqual([{ id: 1, tags: ['b'] }, { id: 2 }]);
});

describe.each([
  { primaryKey: 'id', id: 7, nextId: 8 },
  { primaryKey: 'id', id: '7', nextId: '8' },
  { primaryKey: 'slug', id: 'a/b c', nextId: '1' },
  { primaryKey: '_id', id: 2n ** 60n, nextId: 2n ** 60n + 1n },
])('a primary key $primaryKey with the value $id', ({ primaryKey, id, nextId }) => {
  test('finds its record, and keeps its type', async () => {
    const { Book } = fakeBooks({ primaryKey }, [{ [primaryKey]: id }]);
    expect((await Book.find(id))[primaryKey]).toBe(id);
  });

  test('is not given out again after a delete', async () => {
    const { Book } = fakeBooks({ primaryKey }, [{ [primaryKey]: id }]);
    await Book.destroy(id);
    expect((await Book.create({}))[primaryKey]).toBe(nextId);
  });

  test('works in a condition', async () => {
    const { Book } = fakeBooks({ primaryKey }, [{ [primaryKey]: id }]);
    await Book.destroy(id);
    await Book.create({});
    expect(await Book.where({ [primaryKey]: [id, nextId] }).count()).toBe(1);
  });
});

test('rows without an id get one that no other row has', async () => {
  const { fake } = fakeBooks({}, [{}, { id: 1 }, {}]);
  expect(await ids(fake.rows)).toEqual([2, 1, 3]);
});

test('generateId gives the id of a new row', async () => {
  const { Book } = fakeBooks({}, [], { generateId: () => 'bk_1' });
  expect((await Book.create({})).id).toBe('bk_1');
});

describe("rows under the names in code or the server's", () => {
  function booksWithMappedAttributes() {
    const attributes = {
      createdAt: {
        from: 'ts',
        read: (seconds: number) => new Date(seconds * 1000),
        write: (date: Date) => date.getTime() / 1000,
      },
      wheels: { from: ['wheel_count', 'nrOfWheels'] },
      labels: { read: (text: string) => text.split('|'), write: (labels: string[]) => labels.join('|') },
    };
    return fakeBooks({ keys: 'snake_case', attributes }, [
      { id: 1, pageCount: 5, createdAt: new Date(1000), wheels: 4, shipTo: { zipCode: 'a' }, labels: ['x', 'y'] },
      { id: 2, page_count: 9, ts: 1, wheel_count: 4, ship_to: { zip_code: 'a' }, labels: 'x|y' },
      { id: 3, nrOfWheels: 3, labels: ['z'] },
    ]);
  }

  test('are stored alike', () => {
    const [givenAsInCode, givenAsOnServer] = booksWithMappedAttributes().fake.rows;
    expect(givenAsInCode).toEqual({ ...givenAsOnServer, id: 1, page_count: 5 });
  });

  test("keep another of the server's names, and convert a value that only code would have", () => {
    const { fake } = booksWithMappedAttributes();
    expect(fake.rows[2]).toEqual({ id: 3, nrOfWheels: 3, labels: 'z' });
  });

  test('are filtered and ordered by the names in code', async () => {
    const { Book } = booksWithMappedAttributes();
    expect(await ids(Book.where({ wheels: 4, shipTo: { zipCode: 'a' } }).order('-pageCount'))).toEqual([2, 1]);
  });

  test('come back with the values in code', async () => {
    const { Book } = booksWithMappedAttributes();
    expect({ ...(await Book.find(1)) }).toMatchObject({ createdAt: new Date(1000), labels: ['x', 'y'] });
  });
});

test.each<{ mistake: string; rows: any; options?: any; message: RegExp }>([
  { mistake: 'one row in place of an array', rows: { id: 1 }, message: /array of objects/ },
  { mistake: 'a row that is no object', rows: [1], message: /array of objects/ },
  { mistake: 'two rows with one id', rows: [{ id: 1 }, { id: '1' }], message: /Two rows have the id 1/ },
  { mistake: 'a page size of 0', rows: [], options: { maxPerPage: 0 }, message: /maxPerPage must be/ },
  { mistake: 'an unknown option', rows: [], options: { perPage: 5 }, message: /"perPage" is not among.*maxPerPage/ },
  { mistake: 'a number as a filter', rows: [], options: { filters: { q: 1 } }, message: /filters must hold functions/ },
  {
    mistake: 'an object as renderList',
    rows: [],
    options: { renderList: {} },
    message: /renderList must be a function/,
  },
])('stub.model refuses $mistake', ({ rows, options, message }) => {
  const { stub, Book } = stubbedBooks();
  expect(() => stub.model(Book, rows, options)).toThrow(ConfigurationError);
  expect(() => stub.model(Book, rows, options)).toThrow(message);
});
