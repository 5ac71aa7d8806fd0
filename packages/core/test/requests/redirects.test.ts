import { RequestError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, shop, status } from '../support/server.ts';

describe('a write that is answered with', () => {
  test.each([301, 302])('%i fails, and is not sent on', async (code) => {
    const { Book, site } = await shop({ 'POST /books': status(code, { location: '/new' }), 'POST /new': { id: 1 } });
    expect(await new Book({ title: 'T' }).save({ retry: 0 })).toBe(false);
    expect(site.lines()).toEqual(['POST /books']);
  });

  test('303 is complete, although its result cannot be read', async () => {
    const { Book } = await shop({ 'POST /books': status(303, { location: '/broken' }), 'GET /broken': status(500) });
    expect(await new Book({ title: 'T' }).save({ retry: 0 })).toBe(true);
  });

  test('307 is repeated at the new URL, with its body', async () => {
    const { Book, site } = await shop({ 'POST /books': status(307, { location: '/new' }), 'POST /new': { id: 1 } });
    expect(await new Book({ title: 'T' }).save({ retry: 0 })).toBe(true);
    expect(site.lines()).toEqual(['POST /books', 'POST /new']);
    expect(site.calls[1].body).toEqual({ title: 'T' });
  });
});

test('a circle of redirects ends in an error', async () => {
  const { Book } = await shop(() => status(302, { location: '/again' }));
  expect(await failure(Book.find(1))).toBeInstanceOf(RequestError);
});
