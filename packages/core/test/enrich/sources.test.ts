import { enrich, enriched, lookupStore } from '@restchain/core/enrich';
import { describe, expect, test } from 'vitest';
import { storeOf } from '../support/lookup-store.ts';
import { numbered, shop } from '../support/server.ts';

describe('a lookup store', () => {
  /** A function that gives two rows with tag 1, which the store has, and one with tag 2, which it lacks. */
  function taggedRows() {
    const { store, askedKeys } = storeOf({ 'tags/1': { words: [] } });
    const rows = () => [{ tag_id: 1 }, { tag_id: 1 }, { tag_id: 2 }];
    return { load: enriched(rows, [{ using: 'tag_id', populate: 'tag', from: store }]), askedKeys };
  }

  test('gives results that share no data with each other or with its cache', async () => {
    const { load } = taggedRows();
    const [changed, neighbour] = await load();
    changed.tag.words.push('x');
    const [loadedAgain] = await load();
    expect(neighbour.tag).toEqual({ words: [] });
    expect(loadedAgain.tag).toEqual({ words: [] });
  });

  test('caches what it finds, and asks again for what it missed', async () => {
    const { load, askedKeys } = taggedRows();
    await load();
    await load();
    expect(askedKeys).toEqual([['tags/1', 'tags/2'], ['tags/2']]);
  });

  test('names the methods that it needs of a client', () => {
    expect(() => lookupStore({} as any)).toThrow(/getMany, mget or mGet/);
  });
});

describe('a model', () => {
  async function enrichLoans() {
    const { Book, site } = await shop(({ search }) => {
      const items = search.getAll('id[]').map((id) => ({ id: Number(id), title: `T${id}` }));
      return { items, total: items.length };
    });
    const loans = numbered(150).map(({ id }) => ({ book_id: id }));
    return { loans: await enrich(loans, [{ using: 'book_id', populate: 'book', from: Book }]), site };
  }

  test('is asked for 150 ids in two batches', async () => {
    const { site } = await enrichLoans();
    expect(site.calls).toHaveLength(2);
  });

  test('gives its records as plain data', async () => {
    const { loans } = await enrichLoans();
    expect(loans[149]).toStrictEqual({ book_id: 150, book: { id: 150, title: 'T150' } });
  });
});

describe("a model's attribute named errors, like a member of every record, is populated into", () => {
  async function booksWithErrors() {
    const { Book } = await shop(() => ({ items: [{ id: 1, errors: ['x'] }], total: 1 }));
    return { Book, rules: [{ using: 'id', populate: ['errors'], as: { errors: 'found' }, from: Book }] };
  }

  test('the records of a chain, which is awaited', async () => {
    const { Book, rules } = await booksWithErrors();
    const [book] = await enrich(Book.all(), rules);
    expect(book.found).toEqual(['x']);
  });

  test('a row whose id is an object with a toString', async () => {
    const { rules } = await booksWithErrors();
    class ObjectId {
      toString = () => '1';
    }
    expect((await enrich({ id: new ObjectId() }, rules)).found).toEqual(['x']);
  });
});
