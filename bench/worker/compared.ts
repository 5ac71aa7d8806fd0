// The tasks that several clients do.
import { setTimeout } from 'node:timers/promises';
import { authorIdOf, LIST_ROWS, SLOW_LIST, STREAM, yearOf } from '../books.ts';
import type { Contender, Dated } from '../contenders/contender.ts';
import type { ComparedTask, Round } from './job.ts';
import { cpuTime, elapsedTime } from './meters.ts';

// Enough for each round to pay for its share of full garbage collections.
const FINDS_IN_A_ROUND = 3000;
const LISTS_IN_A_ROUND = 8;

/** No id is asked for twice, so that no cache can answer. */
function find(client: Contender): Round {
  let id = 0;
  return () => cpuTime(FINDS_IN_A_ROUND, async () => verifyBook(await client.find(++id), id));
}

function list(client: Contender): Round {
  return () => cpuTime(LISTS_IN_A_ROUND, async () => verifyList(await client.list(), LIST_ROWS));
}

function filtered(client: Contender): Round {
  return () => cpuTime(LISTS_IN_A_ROUND, async () => verifyList((await client.filtered?.()) ?? [], LIST_ROWS));
}

function byCursor(client: Contender): Round {
  return () => elapsedTime(() => consume(client.byCursor?.() ?? [], verifyBook));
}

function withAuthors(client: Contender): Round {
  const verify = (book: Dated & { author?: unknown }, id: number): void => {
    verifyBook(book, id);
    if ((book.author as { id: number } | undefined)?.id !== authorIdOf(id))
      throw new Error(`Book ${id} lacks its author.`);
  };
  return () => elapsedTime(() => consume(client.withAuthors?.() ?? [], verify));
}

/** Works on each page for a while, as a consumer that writes to a database does. */
async function consume<T>(
  pages: AsyncIterable<readonly T[]> | never[],
  verify: (book: T, id: number) => void,
): Promise<void> {
  let count = 0;
  for await (const page of pages) {
    for (const book of page) verify(book, ++count);
    await setTimeout(STREAM.delay);
  }
  verifyCount(count, STREAM.rows);
}

export const TASKS: Record<ComparedTask, (client: Contender) => Round> = {
  find,
  list,
  filtered,
  all,
  byCursor,
  withAuthors,
};

function all(client: Contender): Round {
  return () => elapsedTime(async () => verifyList((await client.all?.()) ?? [], SLOW_LIST.rows));
}

/** Reads one field. */
export function verifyBook({ year }: Dated, id: number): void {
  if (year !== yearOf(id)) throw new Error(`Book ${id} has the year ${year}, not ${yearOf(id)}.`);
}

export function verifyCount(count: number, expected: number): void {
  if (count !== expected) throw new Error(`${count} books arrived, not ${expected}.`);
}

function verifyList(books: readonly Dated[], expected: number): void {
  let count = 0;
  for (const book of books) verifyBook(book, ++count);
  verifyCount(count, expected);
}
