import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createClient, NotFound } from '@restchain/core';
import { stubApi, UnmatchedRequestError } from '@restchain/testing';

const api = createClient({ baseUrl: 'https://shop.test' });
const Book = api.model({ name: 'book' });

function stubUntilEnd(t) {
  const stub = stubApi(api);
  t.after(stub.restore);
  return stub;
}

test('a route answers once before the fake does', async (t) => {
  const stub = stubUntilEnd(t);
  stub.model(Book, [{ id: 1, title: 'Dune' }]);
  stub.on('GET', '/books/:id').reply(404).once();
  await assert.rejects(Book.find(1), NotFound);
  assert.equal((await Book.find(1)).title, 'Dune');
});

test('the fake remembers a write', async (t) => {
  const fake = stubUntilEnd(t).model(Book, [{ id: 1, title: 'Dune' }]);
  await Book.update(1, { title: 'Emma' });
  assert.deepEqual(fake.rows, [{ id: 1, title: 'Emma' }]);
});

test('a recorded query is a plain object, as strict assertions need', async (t) => {
  const stub = stubUntilEnd(t);
  stub.model(Book, [{ id: 1, title: 'Dune' }]);
  await Book.update(1, { title: 'Emma' });
  assert.deepEqual(stub.requests[0].query, {});
});

test('a URL that no stub serves is unmatched', async (t) => {
  stubUntilEnd(t).model(Book, [{ id: 1, title: 'Dune' }]);
  await assert.rejects(Book.at('a/b').fetch(), UnmatchedRequestError);
});

test('a delay that was cut short does not keep the process alive', async (t) => {
  const stub = stubUntilEnd(t);
  stub.on('GET', '/books/:id').reply(200, {}).delay(Infinity);
  await assert.rejects(Book.options({ timeout: 20, retry: 0 }).find(1), { name: 'TimeoutError' });
});
