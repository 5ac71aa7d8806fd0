// The tasks that Restchain does at two sizes.
import { belongsTo, createClient, shape } from '@restchain/core';
import { type Author, authorIdOf, type Book } from '../books.ts';
import { verifyBook, verifyCount } from './compared.ts';
import type { Round, Strategy } from './job.ts';
import { cpuTime, liveHeap } from './meters.ts';

const HEAP_SAMPLES = 20;
/** A small list is loaded several times, so that both sizes are as warm and make as much garbage. */
const ROWS_IN_A_ROUND = 100_000;

/** Gives the highest of the samples, which are spread evenly over the stream. */
export function stream(origin: string, rows: number, strategy: Strategy): Round {
  const Books = createClient({ baseUrl: origin }).model({
    schema: shape<Book>(),
    path: `${strategy === 'cursor' ? 'cursor' : 'rows'}/${rows}/books`,
    pagination: { strategy },
  });
  const interval = rows / HEAP_SAMPLES;
  return async () => {
    let count = 0;
    let peak = 0;
    for await (const book of Books.all()) {
      verifyBook(book, ++count);
      if (count % interval === 0) peak = Math.max(peak, await liveHeap());
    }
    verifyCount(count, rows);
    return peak;
  };
}

export function includes(origin: string, rows: number): Round {
  const api = createClient({ baseUrl: origin });
  const Authors = api.model({ schema: shape<Author>(), path: 'authors' });
  const Books = api.model({
    schema: shape<Book>(),
    path: `rows/${rows}/books`,
    relations: { author: belongsTo(() => Authors, { batch: true }) },
  });
  return () =>
    cpuTime(Math.ceil(ROWS_IN_A_ROUND / rows), async () => {
      let count = 0;
      for (const { author } of await Books.includes('author').all()) {
        if (author?.id !== authorIdOf(++count)) throw new Error(`Book ${count} has the author ${author?.id}.`);
      }
      verifyCount(count, rows);
    });
}
