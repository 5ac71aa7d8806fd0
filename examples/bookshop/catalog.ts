import { type ChainOf, type Collection, NotFound, type RecordOf } from '@restchain/core';
import { type Filters, SORTS } from './filters.ts';
import { Author, Book } from './models.ts';

export type ListedBook = RecordOf<typeof Book, 'author'>;
export type DetailedBook = RecordOf<typeof Book, 'reviews' | { author: 'books' }>;

/** The fields of the book form, as they were typed. */
export type BookForm = Readonly<Record<'title' | 'author_id' | 'genre' | 'year', string>>;

/** Every query of the shop. */
export class Catalog {
  readonly #perPage: number;

  constructor(perPage = 8) {
    this.#perPage = perPage;
  }

  /** Not `async`: that would await the chain. As it is, a test can read it and nothing is sent. */
  search({ title = '', genre, sort = 'title', page }: Filters): ChainOf<typeof Book, 'author'> {
    return Book.titled(title)
      .where({ genre })
      .order(...SORTS[sort].fields)
      .includes('author')
      .page(page)
      .per(this.#perPage);
  }

  /** A book with its reviews, its author and the author's books, or `null`. */
  details(id: string): Promise<DetailedBook | null> {
    return Book.includesAll('reviews', { author: 'books' }).ignore(NotFound).find(id);
  }

  find(id: string): Promise<Book | null> {
    return Book.ignore(NotFound).find(id);
  }

  authors(): Promise<Collection<Author>> {
    return Author.order('name').all().fetch();
  }

  /** Creates or updates a book. False if the backend refused it, with the reasons in `book.errors`. */
  async save(book: Book, { title, author_id, genre, year }: BookForm): Promise<boolean> {
    book.$assign({ title: title.trim(), author_id: toInteger(author_id), genre, year: toInteger(year) });
    if (await book.save()) return true;
    if (book.errors.status === 422) return false;
    // Any other failure is nothing that a visitor could correct in the form.
    throw book.errors.cause;
  }
}

function toInteger(text: string): number | null {
  return /^\d{1,9}$/.test(text.trim()) ? Number(text) : null;
}
