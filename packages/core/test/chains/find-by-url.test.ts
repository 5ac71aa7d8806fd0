import { UntrustedOriginError } from '@restchain/core';
import { expect, test } from 'vitest';
import { failure, listen, shop } from '../support/server.ts';

test('find reads a record at the URL that it is given', async () => {
  const { Book, site } = await shop({ 'GET /shelf/9': { id: 1 } });
  expect((await Book.find(new URL(`${site.url}/shelf/9`))).id).toBe(1);
  expect(site.lines()).toEqual(['GET /shelf/9']);
});

test('find refuses a URL on an origin that nothing names', async () => {
  const foreign = await listen(() => ({ id: 1 }));
  const { Book } = await shop({});
  expect(await failure(Book.find(new URL(foreign.url)))).toBeInstanceOf(UntrustedOriginError);
  expect(foreign.calls).toEqual([]);
});
