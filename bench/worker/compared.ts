// The tasks that several clients do.
import { LIST_ROWS, SLOW_LIST, yearOf } from '../books.ts';
import type { Contender, Dated } from '../contenders/contender.ts';
import type { Round } from './job.ts';
import { cpuTime, elapsedTime } from './meters.ts';

// Enough for each round to pay for its share of full garbage collections.
const FINDS_IN_A_ROUND = 3000;
const LISTS_IN_A_ROUND = 8;

/** No id is asked for twice, so that no cache can answer. */
export function find(client: Contender): Round {
  let id = 0;
  return () => cpuTime(FINDS_IN_A_ROUND, async () => verifyBook(await client.find(++id), id));
}

export function list(client: Contender): Round {
  return () => cpuTime(LISTS_IN_A_ROUND, async () => verifyList(await client.list(), LIST_ROWS));
}

export function all(client: Contender): Round {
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
