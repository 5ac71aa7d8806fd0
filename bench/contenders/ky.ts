import ky from 'ky';
import { type Author, type Book, SLOW_LIST, STREAM } from '../books.ts';
import type { Contender } from './contender.ts';

const POOL_SIZE = 8;

interface Page {
  readonly items: Book[];
  readonly total: number;
}

export function connect(origin: string): Contender {
  return {
    find: (id) => ky(`${origin}/plain/books/${id}`).json<Book>(),
    list: () => ky(`${origin}/plain/books`).json<Book[]>(),
    all: () => loadPages(`${origin}/slow/books`, SLOW_LIST.perPage),
    filtered: () => ky(`${origin}/plain/books?min_year=1900`).json<Book[]>(),
    byCursor: () => pagesByCursor(origin),
    withAuthors: () => pagesWithAuthors(origin),
  };
}

async function* pagesByCursor(origin: string): AsyncGenerator<Book[]> {
  for (let cursor: string | null = '0'; cursor !== null; ) {
    const url: string = `${origin}/slow-cursor/books?limit=${STREAM.perPage}&cursor=${cursor}`;
    const { items, next } = await ky(url).json<{ items: Book[]; next: string | null }>();
    yield items;
    cursor = next;
  }
}

async function* pagesWithAuthors(origin: string): AsyncGenerator<(Book & { author?: Author })[]> {
  for (let offset = 0, total = 1; offset < total; offset += STREAM.perPage) {
    const page = await ky(`${origin}/slow-offset/books?limit=${STREAM.perPage}&offset=${offset}`).json<Page>();
    const query = [...new Set(page.items.map((book) => `id[]=${book.author_id}`))].join('&');
    const { items } = await ky(`${origin}/slow-authors?${query}`).json<{ items: Author[] }>();
    const authors = new Map(items.map((author) => [author.id, author]));
    yield page.items.map((book) => ({ ...book, author: authors.get(book.author_id) }));
    total = page.total;
  }
}

/** Learns the total from the first page, and loads the others in a pool. */
async function loadPages(url: string, limit: number): Promise<Book[]> {
  const load = (page: number): Promise<Page> => ky(`${url}?limit=${limit}&offset=${page * limit}`).json<Page>();
  const { items, total } = await load(0);
  const pages: Book[][] = [items];
  let next = 1;
  const work = async (): Promise<void> => {
    while (next * limit < total) {
      const page = next++;
      pages[page] = (await load(page)).items;
    }
  };
  await Promise.all(Array.from({ length: POOL_SIZE }, work));
  return pages.flat();
}
