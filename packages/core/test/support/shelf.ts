import { belongsTo, hasMany } from '@restchain/core';
import { numbered, shop, status } from './server.ts';

/** Serves each table as a list, which `field=` and `field[]=` filter, and its rows by id. */
export const tables =
  (data) =>
  ({ path, search, query }) => {
    const [, name, id] = path.split('/');
    if (id) return data[name].find((row) => String(row.id) === id) ?? status(404);
    const fits = (row, key) => !(key.replace('[]', '') in row) || search.getAll(key).includes(valueFor(row, key));
    const rows = data[name].filter((row) => Object.keys(query).every((key) => fits(row, key)));
    const offset = Number(query.offset ?? 0);
    return { items: rows.slice(offset, offset + Number(query.limit ?? Infinity)), total: rows.length };
  };

const valueFor = (row, key) => String(row[key.replace('[]', '')]);

/** The authors take turns at writing books, and two publishers at having authors. */
export async function shelf({ books = 6, authors = 3, batch = undefined as any, book = {}, ...settings }: any = {}) {
  const data = {
    books: numbered(books).map(({ id }) => ({ id, author_id: ((id - 1) % authors) + 1 })),
    authors: numbered(authors).map(({ id }) => ({ id, publisher_id: ((id - 1) % 2) + 1 })),
    publishers: numbered(2),
  };
  const answer = tables(data);
  const made = await shop(answer, { relations: { author: belongsTo(() => Author, { batch }) }, ...book }, settings);
  const Publisher = made.api.model({ path: 'publishers' });
  const Author = made.api.model({
    path: 'authors',
    relations: {
      publisher: belongsTo(() => Publisher, { batch }),
      books: hasMany(() => made.Book, { foreignKey: 'author_id', batch }),
    },
  });
  return { ...made, Author, data, answer };
}

export const pathsOf = (site) => site.calls.map(({ path }) => path);
