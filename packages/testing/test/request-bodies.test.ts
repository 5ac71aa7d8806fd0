import { presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { fakeBooks, SERVICE } from './setup.ts';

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

describe('a server that merges nested objects', () => {
  test.each([
    { preset: 'stripe', size: { width: '2' } },
    { preset: 'scim2', size: { width: '2' } },
    { preset: 'odata4', size: { width: '2', height: null } },
  ] as const)('under $preset, a key that was deleted leaves $size', async ({ preset, size }) => {
    const definition = { ...presets[preset], updateMethod: presets[preset].updateMethod ?? 'PATCH' };
    const { Book, fake } = fakeBooks(definition, [{ id: 'a', size: { width: '1', height: '1' } }]);
    const book = await Book.find('a');
    book.size.width = '2';
    delete book.size.height;
    await book.saveOrThrow();
    expect(fake.rows).toEqual([{ id: 'a', size }]);
  });

  test.each(['stripe', 'scim2', 'odata4'] as const)('under %s, a key that is not sent stays', async (preset) => {
    const { Book, fake } = fakeBooks(presets[preset], [{ id: 'a', size: { width: '1', height: '1' } }]);
    await Book.update('a', { size: { width: '2' } });
    expect(fake.rows).toEqual([{ id: 'a', size: { width: '2', height: '1' } }]);
  });

  test('a SCIM patch can remove an attribute of an extension', async () => {
    const extension = 'urn:ietf:params:scim:schemas:extension:enterprise:2.0:User';
    const { Book, fake } = fakeBooks(presets.scim2, [{ id: 'a', [extension]: { division: 'x', costCenter: '1' } }]);
    await Book.update('a', { [extension]: { division: null } });
    expect(fake.rows).toEqual([{ id: 'a', [extension]: { costCenter: '1' } }]);
  });
});

test.each([
  { preset: 'github', key: 'number' },
  { preset: 'gitlab', key: 'iid' },
] as const)('under $preset, an issue from a list is written at its $key', async ({ preset, key }) => {
  const rows = [2, 1].map((number, index) => ({ id: index + 1, [key]: number, title: 'old' }));
  const { Book: Issue, fake } = fakeBooks({ ...presets[preset], path: ':service/issues' }, rows);
  const [first] = await Issue.all();
  await first.updateOrThrow({ title: 'new' });
  expect(fake.rows.map(({ title }) => title)).toEqual(['new', 'old']);
});

describe('the name __proto__', () => {
  async function postProto() {
    const { api, fake } = fakeBooks({}, []);
    await api.request('POST', `${SERVICE}/books?__proto__[hit]=1`, { body: JSON.parse('{"__proto__":{"hit":1}}') });
    return fake;
  }

  test('is stored as an attribute', async () => {
    const fake = await postProto();
    expect(Object.keys(fake.rows[0] as object)).toEqual(['id', '__proto__']);
  });

  test('does not reach Object.prototype', async () => {
    await postProto();
    expect(({} as any).hit).toBeUndefined();
  });
});
