import { belongsTo, createClient, NotFound, op, presets, shape } from '@restchain/core';
import { pageEntriesInfo } from '@restchain/kaminari-compat';
import { startBackend } from './backend.ts';

const { url, server } = await startBackend();
const api = createClient({ placeholders: { service: url }, ...presets.jsonServer });
api.on('request', (request) => console.log(`  ${request.method} ${request.url}`));

const Author = api.model({ schema: shape<{ id: number; name: string }>(), path: ':service/authors' });

class Book extends api.model({
  schema: shape<{ id: number; title: string; genre: string; year: number }>(),
  endpoints: [':service/books', ':service/books/:id'],
  relations: { author: belongsTo(() => Author, { batch: true }) },
  scopes: {
    crime() {
      return this.where({ genre: 'crime' });
    },
  },
}) {
  get caption(): string {
    return `${this.title} (${this.year})`;
  }
}

const step = (title: string): void => console.log(`\n${title}`);
const show = (result: unknown): void => console.log('  =>', result);

step("A chain sends nothing: Book.crime().order('-year').page(2).per(2)");
const query = Book.crime().order('-year').page(2).per(2);
show(query.whereValuesHash);

step('Awaiting it loads one page');
const page = await query;
show(page.map((book) => book.caption));
show(pageEntriesInfo(page, { entryName: 'book' }));

step("Operators are written in the server's language: Book.where({ year: op.lt(1870), title: op.contains('The') })");
show((await Book.where({ year: op.lt(1870), title: op.contains('The') })).map((book) => book.caption));

step('Book.per(3).all() loads every page');
show(`${(await Book.per(3).all()).length} books`);

step("Book.crime().includes('author') loads all authors in one more request");
for (const book of await Book.crime().includes('author')) show(`${book.title}, by ${book.author?.name}`);

step('Book.ignore(NotFound).find(99) gives null for a 404');
show(await Book.ignore(NotFound).find(99));

step('A refused save keeps the edit, and says why');
const emma = await Book.find(7);
show({ saved: await emma.update({ title: '' }), errors: emma.errors.messages, changes: emma.$changes });

step('An accepted save');
show({ saved: await emma.update({ title: 'Emma: A Novel' }), book: emma.caption });

server.close();
