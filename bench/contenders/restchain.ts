import { belongsTo, createClient, type Fetch, op, shape } from '@restchain/core';
import { type Book, STREAM } from '../books.ts';
import type { Contender } from './contender.ts';

export function connect(origin: string, fetch?: Fetch): Contender {
  const api = createClient({ baseUrl: origin, fetch, dialect: { gte: 'min_{field}' } });
  const schema = shape<Book>();
  const Books = api.model({ schema, path: 'plain/books' });
  const SlowBooks = api.model({ schema, path: 'slow/books' });
  const ByCursor = api.model({ schema, path: 'slow-cursor/books', pagination: { strategy: 'cursor' } });
  const Authors = api.model({ path: 'slow-authors' });
  const ByOffset = api.model({
    schema,
    path: 'slow-offset/books',
    relations: { author: belongsTo(() => Authors, { batch: true }) },
  });
  return {
    find: (id) => Books.find(id),
    list: () => Books.fetch(),
    filtered: () => Books.where({ year: op.gte(1900), genre: ['crime', 'poetry', 'history', 'science'] }).fetch(),
    all: () => SlowBooks.all(),
    byCursor: () => ByCursor.findInBatches({ batchSize: STREAM.perPage }),
    withAuthors: () => ByOffset.includes('author').findInBatches({ batchSize: STREAM.perPage }),
  };
}
