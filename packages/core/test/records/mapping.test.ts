import { describe, expect, test } from 'vitest';
import { json, noContent, sequence, shop } from '../support/server.ts';

test('nested keys are cased, and an edit leaves its neighbours spelled as they were', async () => {
  const { Book, site } = await shop(noContent, { keys: 'snake_case' });
  const book = Book.from({
    id: 1,
    ship_to: { zip_code: '1', line_1: 'a', HTTPCode: 2, parts: [{ part_no: 1, line_2: 'b' }] },
  });
  book.shipTo.zipCode = '2';
  book.shipTo.parts.unshift({ partNo: 0 });
  await book.save();
  expect(site.calls[0].body.ship_to).toEqual({
    zip_code: '2',
    line_1: 'a',
    HTTPCode: 2,
    parts: [{ part_no: 0 }, { part_no: 1, line_2: 'b' }],
  });
});

describe('the names in code', () => {
  const definition = {
    path: 'shops/:shop_id/books',
    keys: 'snake_case',
    attributes: { wheels: { from: 'wheel_count' } },
  };

  test("become the server's in conditions, order and placeholders", async () => {
    const { Book, site } = await shop(sequence([], { id: 1 }), definition);
    await Book.where({ shopId: 3, wheels: 4 }).order('-createdAt');
    await Book.create({ shopId: 3 });
    expect(site.lines()).toEqual(['GET /shops/3/books?wheel_count=4&sort=-created_at', 'POST /shops/3/books']);
  });

  test("replace the server's in errors", async () => {
    const refusal = json({ errors: { wheel_count: ['odd'], 'ship_to.zip_code': ['bad'] } }, 422);
    const { Book } = await shop(() => refusal, definition);
    const { errors } = await Book.create({ shopId: 3 });
    expect(errors.messages).toEqual({ wheels: ['odd'], 'shipTo.zipCode': ['bad'] });
  });
});

test('a getter wins over an attribute of its name, which still survives a save', async () => {
  const { Book, site } = await shop(noContent);
  class Loud extends Book {
    get title() {
      return this.$attributes.title.toUpperCase();
    }
    set title(text) {
      this.$edit((draft) => Object.assign(draft, { title: text.trim() }));
    }
  }
  const book = Loud.from({ id: 1, title: 'a' });
  await book.update({ title: ' b ' });
  expect(book.title).toBe('B');
  expect(site.calls[0].body).toEqual({ id: 1, title: 'b' });
});
