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
