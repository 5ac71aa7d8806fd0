import { readFileSync } from 'node:fs';
import { RequestError } from '@restchain/core';
import { type Context, Hono } from 'hono';
import { csrf } from 'hono/csrf';
import { HTTPException } from 'hono/http-exception';
import type { BookForm, Catalog } from './catalog.ts';
import { readFilters } from './filters.ts';
import { Book } from './models.ts';
import { detailPage } from './views/detail.ts';
import { formPage } from './views/form.ts';
import { listPage } from './views/list.ts';
import { noticePage } from './views/notice.ts';

const STYLE = readFileSync(new URL('views/style.css', import.meta.url), 'utf8');

/** The routes of the shop. */
export function createApp(catalog: Catalog): Hono {
  const app = new Hono();

  /** Shows the form for a GET, and saves it for a POST. */
  async function edit(c: Context, book: Book): Promise<Response> {
    if (c.req.method !== 'POST') return c.html(formPage(book, toForm(book.$attributes), await catalog.authors()));
    const form = toForm(await c.req.parseBody());
    if (await catalog.save(book, form)) return c.redirect(`/books/${book.id}`, 303);
    return c.html(formPage(book, form, await catalog.authors()), 422);
  }

  app.use(csrf());
  app.get('/', (c) => c.redirect('/books'));
  app.get('/style.css', (c) => c.body(STYLE, 200, { 'content-type': 'text/css; charset=utf-8' }));

  app.get('/books', async (c) => {
    const url = new URL(c.req.url);
    const filters = readFilters(c.req.query());
    const books = await catalog.search(filters);
    if (books.totalPages && books.currentPage > books.totalPages) {
      url.searchParams.set('page', String(books.totalPages));
      return c.redirect(`/books${url.search}`);
    }
    return c.html(listPage(books, filters, url));
  });

  app.on(['GET', 'POST'], '/books/new', (c) => edit(c, new Book()));

  app.get('/books/:id{[0-9]+}', async (c) => {
    const book = await catalog.details(c.req.param('id'));
    return book ? c.html(detailPage(book)) : c.notFound();
  });

  app.on(['GET', 'POST'], '/books/:id{[0-9]+}/edit', async (c) => {
    const book = await catalog.find(c.req.param('id'));
    return book ? edit(c, book) : c.notFound();
  });

  app.notFound((c) => c.html(noticePage('Not on our shelves', 'There is no such book or page.'), 404));

  app.onError((error, c) => {
    if (error instanceof HTTPException) return error.getResponse();
    if (error instanceof RequestError) {
      console.error(error.message);
      return c.html(noticePage('The catalogue is unavailable', 'Its backend is down. Please try again shortly.'), 503);
    }
    console.error(error);
    return c.html(noticePage('Something went wrong', 'The error has been logged.'), 500);
  });

  return app;
}

function toForm(values: Readonly<Record<string, unknown>>): BookForm {
  const text = (name: keyof BookForm): string => String(values[name] ?? '');
  return { title: text('title'), author_id: text('author_id'), genre: text('genre'), year: text('year') };
}
