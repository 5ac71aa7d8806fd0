import { belongsTo } from '@restchain/core';
import { expect, test } from 'vitest';
import { noContent, shop } from '../support/server.ts';

test('a relation that is its own foreign key is sent as an id, although it came embedded', async () => {
  const relations = { author: belongsTo(() => Author, { foreignKey: 'author' }) };
  const { api, Book, site } = await shop(noContent, { relations });
  const Author = api.model({ path: 'authors' });
  await Book.from({ id: 1, author: { id: 2, name: 'A' } }).update({ author: Author.from({ id: 3, name: 'B' }) });
  expect(site.calls[0].body).toEqual({ id: 1, author: 3 });
});
