import { hasMany, UriTooLong } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { describe, expect, test } from 'vitest';
import { failure, idsOf, numbered, shop, status } from '../support/server.ts';
import { tables } from '../support/shelf.ts';

/** A book with tags of these ids, on a server that answers `refusal` to a URL longer than `longest`. */
async function taggedBook(ids, { longest = Infinity, refusal = 414, settings = {}, batch = true as any } = {}) {
  const answer = tables({ books: [{ id: 1, tags: ids }], tags: ids.map((id) => ({ id })) });
  const relations = { tags: hasMany(() => Tag, { batch }) };
  const handler = (call) => (call.url.length > longest ? status(refusal) : answer(call));
  const { api, site, Book } = await shop(handler, { relations }, settings);
  const Tag = api.model({ path: 'tags' });
  return {
    loadTags: async () => idsOf((await Book.includes('tags').find(1)).tags),
    longestUrl: () => Math.max(...site.calls.map(({ url }) => (site.url + url).length)),
    batchSizes: () => site.calls.slice(1).map(({ search }) => search.getAll('id[]').length),
  };
}
const idsLike = (count, prefix) => numbered(count).map(({ id }) => prefix + String(id).padStart(3, '0'));
const LONG_IDS = idsLike(100, 'x'.repeat(33));

describe('a batch has a URL of at most 2,000 characters', () => {
  test.each([
    { cause: 'long ids', ids: LONG_IDS, options: {} },
    { cause: 'ids that grow when they are encoded', ids: idsLike(100, '書籍 ü'), options: {} },
    { cause: 'ids of unequal length', ids: [...idsLike(60, 'a'), ...idsLike(10, 'b'.repeat(500))], options: {} },
    { cause: "the client's params", ids: LONG_IDS, options: { settings: { params: { fields: 'f'.repeat(900) } } } },
    { cause: 'a parameter of its own', ids: LONG_IDS, options: { batch: { param: 'id' } } },
  ])('with $cause', async ({ ids, options }) => {
    const { loadTags, longestUrl } = await taggedBook(ids, options);
    expect(await loadTags()).toEqual(ids);
    expect(longestUrl()).toBeLessThanOrEqual(2000);
  });

  test('with the params of a context', async () => {
    const { loadTags, longestUrl } = await taggedBook(LONG_IDS);
    await withOptions({ params: { fields: 'f'.repeat(900) } }, loadTags);
    expect(longestUrl()).toBeLessThanOrEqual(2000);
  });

  test('and is not cut if it fits', async () => {
    const { loadTags, batchSizes } = await taggedBook(idsLike(100, ''));
    await loadTags();
    expect(batchSizes()).toEqual([100]);
  });

  test('unless one id alone is longer', async () => {
    const ids = ['a', 'x'.repeat(2100), 'b'];
    expect(await (await taggedBook(ids)).loadTags()).toEqual(ids);
  });
});

describe('a batch that is refused', () => {
  const ids = idsLike(8, 'x'.repeat(97));

  test.each([414, 431])('with %i is halved as often as needed', async (refusal) => {
    const { loadTags, batchSizes } = await taggedBook(ids, { longest: 300, refusal });
    expect(await loadTags()).toEqual(ids);
    expect(batchSizes().sort()).toEqual([2, 2, 2, 2, 4, 4, 8]);
  });

  test('throws if one id is still too long', async () => {
    const { loadTags } = await taggedBook(ids, { longest: 50 });
    expect(await failure(loadTags())).toBeInstanceOf(UriTooLong);
  });

  test('with another status is not halved', async () => {
    const { loadTags, batchSizes } = await taggedBook(ids, { longest: 300, refusal: 400 });
    await failure(loadTags());
    expect(batchSizes()).toEqual([8]);
  });
});
