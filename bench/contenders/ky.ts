import ky from 'ky';
import { type Book, SLOW_LIST } from '../books.ts';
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
  };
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
