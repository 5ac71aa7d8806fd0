import { ConfigurationError, Conflict, NotFound, presets } from '@restchain/core';
import { UnmatchedRequestError } from '@restchain/testing';
import { expect, test } from 'vitest';
import { books, fakeBooks, ids, SERVICE, stubbed } from './setup.ts';

test('PUT replaces, and PATCH merges', async () => {
  const { Book, api, fake } = fakeBooks({}, books(2));
  await api.request('PUT', `${SERVICE}/books/1`, { body: { id: 9, title: 'Put' } });
  await (await Book.find(2)).partialUpdate({ title: 'Patched', year: null });
  expect(fake.rows).toEqual([
    { id: 1, title: 'Put' },
    { id: 2, title: 'Patched', genre: 'poetry', year: null },
  ]);
});

test('with sendChangesOnly, PUT merges', async () => {
  const { Book, fake, stub } = fakeBooks({ sendChangesOnly: true }, books(1));
  await (await Book.find(1)).update({ title: 'New' });
  expect(stub.requests[1]).toMatchObject({ method: 'PUT', body: { title: 'New' } });
  expect(fake.rows).toEqual([{ ...books(1)[0], title: 'New' }]);
});

test('a missing record is a 404, a taken id a 409, and an unknown method unmatched', async () => {
  const { Book, api } = fakeBooks({}, books(1));
  for (const call of [() => Book.find(2), () => Book.update(2, { year: 1 }), () => Book.destroy(2)]) {
    await expect(call()).rejects.toThrow(NotFound);
  }
  await expect(Book.createOrThrow({ id: 1 })).rejects.toThrow(Conflict);
  await expect(api.request('PUT', `${SERVICE}/books`, { body: {} })).rejects.toThrow(UnmatchedRequestError);
});

test('destroyAll deletes what matches, on every page', async () => {
  const { Book, fake } = fakeBooks({}, books(5), { maxPerPage: 1 });
  expect(await ids(Book.where({ genre: 'crime' }).destroyAll())).toEqual([1, 3, 5]);
  expect(await ids(Book.where({ gnere: 'poetry' }).destroyAll())).toEqual([]);
  expect(await ids(fake.rows)).toEqual([2, 4]);
});

test("the caller's rows and the fake's share nothing", async () => {
  const rows = [{ id: 1, tags: ['a'] }];
  const { Book, fake } = fakeBooks({}, rows);
  await Book.update(1, { tags: ['b'] });
  await Book.create({});
  fake.rows[0]?.tags.push('c');
  expect(rows).toEqual([{ id: 1, tags: ['a'] }]);
  expect(fake.rows).toEqual([{ id: 1, tags: ['b'] }, { id: 2 }]);
});

test.each([
  ['id', 7, 8],
  ['id', '7', '8'],
  ['slug', 'a/b c', '1'],
  ['_id', 2n ** 60n, 2n ** 60n + 1n],
])('the primary key %s may be %s', async (primaryKey, id, next) => {
  const { Book } = fakeBooks({ primaryKey }, [{ [primaryKey]: id }]);
  expect((await Book.find(id))[primaryKey]).toBe(id);
  await Book.destroy(id);
  expect((await Book.create({}))[primaryKey]).toBe(next);
  expect(await Book.where({ [primaryKey]: [id, next] }).count()).toBe(1);
});

test('rows without an id get one', async () => {
  expect(await ids(fakeBooks({}, [{}, { id: 1 }, {}]).fake.rows)).toEqual([2, 1, 3]);
  expect((await fakeBooks({}, [], { generateId: () => 'bk_1' }).Book.create({})).id).toBe('bk_1');
});

test('path parameters choose rows, and are stored on create', async () => {
  const rows = [{ id: 1, shop_id: 1 }, { id: 2, shop_id: 2 }, { id: 3 }];
  const { Book, fake } = fakeBooks({ path: ':service/shops/:shop_id/books' }, rows);
  await Book.where({ shop_id: 2 }).create({ title: 'Dune' });
  expect(fake.rows[3]).toEqual({ id: 4, shop_id: 2, title: 'Dune' });
  expect(await ids(Book.where({ shop_id: 2 }))).toEqual([2, 4]);
  await expect(Book.find({ shop_id: 2, id: 1 })).rejects.toThrow(NotFound);
});

test('rows that name no parent lie below any', async () => {
  const { Book } = fakeBooks({ path: ':service/:locale/books' }, books(2));
  expect(await ids(Book.where({ locale: 'de' }))).toEqual([1, 2]);
});

test("rows may have the names in code or the server's", async () => {
  const attributes = {
    createdAt: { from: 'ts', read: (s: number) => new Date(s * 1000), write: (d: Date) => d.getTime() / 1000 },
    wheels: { from: ['wheel_count', 'nrOfWheels'] },
    labels: { read: (text: string) => text.split('|'), write: (labels: string[]) => labels.join('|') },
  };
  const { Book, fake } = fakeBooks({ keys: 'snake_case', attributes }, [
    { id: 1, pageCount: 5, createdAt: new Date(1000), wheels: 4, shipTo: { zipCode: 'a' }, labels: ['x', 'y'] },
    { id: 2, page_count: 9, ts: 1, wheel_count: 4, ship_to: { zip_code: 'a' }, labels: 'x|y' },
    { id: 3, nrOfWheels: 3, labels: ['z'] },
  ]);
  expect(fake.rows[0]).toEqual({ ...fake.rows[1], id: 1, page_count: 5 });
  expect(fake.rows[2]).toEqual({ id: 3, nrOfWheels: 3, labels: 'z' });
  expect(await ids(Book.where({ wheels: 4, shipTo: { zipCode: 'a' } }).order('-pageCount'))).toEqual([2, 1]);
  expect({ ...(await Book.find(1)) }).toMatchObject({ createdAt: new Date(1000), labels: ['x', 'y'] });
});

test('records are wrapped and unwrapped by itemKey, itemCreatedKey and rootKey', async () => {
  const { Book, fake } = fakeBooks({ itemKey: ['data', 'book'], itemCreatedKey: 'created', rootKey: 'book' }, []);
  const book = await Book.create({ title: 'Dune' });
  expect([book.id, book.$meta]).toEqual([1, {}]);
  await book.update({ title: 'Emma' });
  expect((await Book.find(1)).$meta).toEqual({ data: {} });
  expect(fake.rows).toEqual([{ id: 1, title: 'Emma' }]);
});

test.each([true, { params: { dry: 1 } }, { path: 'validate' }])('validates: %j stores nothing', async (validates) => {
  const endpoints = [':service/books', ':service/books/:id'].map((url) => ({ url, validates }));
  const { Book, fake, stub } = fakeBooks({ endpoints }, books(1));
  const saved = (await Book.find(1)).$assign({ title: 'Changed' });
  expect([await Book.build({ title: 'Dune' }).validate(), await saved.validate()]).toEqual([true, true]);
  expect([stub.requests.length, fake.rows]).toEqual([3, books(1)]);
  expect((await Book.create({ title: 'Dune' })).id).toBe(2);
});

test.each(['form', 'multipart'] as const)('a %s body takes the types of the other rows', async (encoding) => {
  const first = { id: 1, code: '1', year: 1, sold: true, size: { cm: 1 }, ranks: [1] };
  const { Book, fake } = fakeBooks({ encoding }, [first]);
  const attributes = { code: '7', year: null, sold: false, size: { cm: 2.5 }, ranks: [3, 4] };
  await Book.createOrThrow({ ...attributes, extra: 5 });
  expect(fake.rows[1]).toEqual({ id: 2, ...attributes, extra: '5' });
});

test('an upload is stored as its description', async () => {
  const { Book } = fakeBooks({}, []);
  await Book.createOrThrow({ cover: new File(['abc'], 'a.txt', { type: 'text/plain' }) });
  expect((await Book.find(1)).cover).toEqual({ name: 'a.txt', type: 'text/plain', size: 3 });
});

test('a SCIM patch can remove an attribute', async () => {
  const { Book, fake } = fakeBooks(presets.scim, [{ id: 'a', title: 'x', year: 1 }]);
  await Book.update('a', { title: null });
  expect(fake.rows).toEqual([{ id: 'a', year: 1 }]);
});

test('a list that is read by POST creates nothing', async () => {
  const { Book, fake } = fakeBooks({ endpoints: [{ url: ':service/search', method: 'POST' }] }, books(2));
  expect([await ids(Book.all()), fake.rows.length]).toEqual([[1, 2], 2]);
});

test('an attribute named __proto__ is data', async () => {
  const { api, fake } = fakeBooks({}, []);
  await api.request('POST', `${SERVICE}/books?__proto__[hit]=1`, { body: JSON.parse('{"__proto__":{"hit":1}}') });
  expect(Object.keys(fake.rows[0] as object)).toEqual(['id', '__proto__']);
  expect(({} as any).hit).toBeUndefined();
});

test.each<[unknown[], RegExp]>([
  [[{ id: 1 }], /array of objects/],
  [[[1]], /array of objects/],
  [[[{ id: 1 }, { id: '1' }]], /Two rows have the id 1/],
  [[[], { maxPerPage: 0 }], /maxPerPage must be/],
  [[[], { perPage: 5 }], /"perPage" is not among.*maxPerPage/],
  [[[], { filters: { q: 1 } }], /filters must hold functions/],
  [[[], { renderList: {} }], /renderList must be a function/],
])('stub.model refuses %j', (args, message) => {
  const { api, stub } = stubbed();
  const call = (): unknown => (stub.model as any)(api.model({ path: ':service/books' }), ...args);
  expect(call).toThrow(ConfigurationError);
  expect(call).toThrow(message);
});
