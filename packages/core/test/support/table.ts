import type { Habits } from './habits.ts';
import { list } from './lists.ts';
import { numbered, shop } from './server.ts';

export const KEYSET_DIALECT = { gt: '{field}_gt', lt: '{field}_lt' };

/** A list whose `rows` a test may change at any time. It knows `sort=id`, `id_gt` and `id_lt`. */
export function table(rows, habits: Habits = {}) {
  const state = { rows, handler };
  function handler(call) {
    const { sort, id_gt = -Infinity, id_lt = Infinity } = call.query;
    const matching = state.rows.filter(({ id }) => id > Number(id_gt) && id < Number(id_lt));
    return list(sort === 'id' ? matching.sort((a, b) => a.id - b.id) : matching, habits)(call);
  }
  return state;
}

/** A table of `count` rows, and a model that asks for 4 at a time and can say "greater than". */
export async function serveTable(count: number, habits: Habits = {}) {
  const books = table(numbered(count), habits);
  const definition = { path: 'books', pagination: { strategy: habits.strategy, perPage: 4 }, dialect: KEYSET_DIALECT };
  return { books, definition, ...(await shop(books.handler, definition)) };
}
