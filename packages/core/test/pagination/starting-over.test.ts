import { describe, expect, test } from 'vitest';
import { figuresOf, serveList } from '../support/walks.ts';

describe('a server that starts over past its last page', () => {
  test('has an empty page there', async () => {
    const { Book } = await serveList({ count: 5, strategy: 'start', past: 'restart' });
    const page = await Book.page(9).per(2);
    expect(page).toHaveLength(0);
    expect(figuresOf(page)).toMatchObject({ currentPage: 9, totalPages: 3, hasNext: false });
  });
});
