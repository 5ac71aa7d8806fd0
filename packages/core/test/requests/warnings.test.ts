import { createClient } from '@restchain/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../support/server.ts';

test('a warning that nobody listens to is printed once for each code', async () => {
  const printed = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const site = await listen(() => ({ items: [{ id: 1 }], limit: 1, total: 9 }));
  const Book = createClient({ baseUrl: site.url }).model({ path: 'books' });
  await Promise.all([Book.per(5), Book.per(5)]);
  expect(printed).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('page-size-capped'));
});
