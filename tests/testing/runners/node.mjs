import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createClient, NotFound } from '@restchain/core';
import { stubApi, UnmatchedRequestError } from '@restchain/testing';

const api = createClient({ baseUrl: 'https://shop.test' });
const Book = api.model({ name: 'book' });

test('the fake and a route answer', async (t) => {
  const stub = stubApi(api);
  t.after(stub.restore);
  const fake = stub.model(Book, [{ id: 1, title: 'Dune' }]);
  stub.on('GET', '/books/:id').reply(404).once();
  await assert.rejects(Book.find(1), NotFound);
  await Book.update(1, { title: 'Emma' });
  assert.deepEqual(fake.rows, [{ id: 1, title: 'Emma' }]);
  assert.deepEqual(stub.requests[1].query, {});
  await assert.rejects(Book.at('a/b').fetch(), UnmatchedRequestError);
});

test('a delay that was cut short does not keep the process alive', async (t) => {
  const stub = stubApi(api);
  t.after(stub.restore);
  stub.on('GET', '/books/:id').reply(200, {}).delay(Infinity);
  await assert.rejects(Book.options({ timeout: 20, retry: 0 }).find(1), { name: 'TimeoutError' });
});
