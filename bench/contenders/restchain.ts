import { createClient, type Fetch, shape } from '@restchain/core';
import type { Book } from '../books.ts';
import type { Contender } from './contender.ts';

export function connect(origin: string, fetch?: Fetch): Contender {
  const api = createClient({ baseUrl: origin, fetch });
  const Books = api.model({ schema: shape<Book>(), path: 'plain/books' });
  const SlowBooks = api.model({ schema: shape<Book>(), path: 'slow/books' });
  return {
    find: (id) => Books.find(id),
    list: () => Books.fetch(),
    all: () => SlowBooks.all(),
  };
}
