import type { Collection } from '@restchain/core';
import { pageEntriesInfo, renderPagination } from '@restchain/kaminari-compat';
import { html, raw } from 'hono/html';
import type { ListedBook } from '../catalog.ts';
import { type Filters, SORTS } from '../filters.ts';
import { type Html, layout } from './layout.ts';
import { type Choice, GENRE_CHOICES, options } from './select.ts';

const SORT_CHOICES: readonly Choice[] = Object.entries(SORTS).map(([name, { label }]) => [name, label]);

export function listPage(books: Collection<ListedBook>, filters: Filters, url: URL): Html {
  // Both helpers escape what they are given, so their HTML can go in raw.
  return layout(
    'Books',
    html`<h1>Books</h1>
      ${filterForm(filters)}
      <p class="entries">${raw(pageEntriesInfo(books, { entryName: 'book', html: true }))}</p>
      <ul class="shelf">${books.map(card)}</ul>
      ${raw(renderPagination(books, { url, window: 2 }))}`,
  );
}

function filterForm({ title, genre, sort }: Filters): Html {
  return html`<form class="filters" action="/books">
    <div>
      <label for="title">Title</label>
      <input id="title" name="title" type="search" value="${title}" placeholder="Any title">
    </div>
    <div>
      <label for="genre">Genre</label>
      <select id="genre" name="genre">${options([['', 'All genres'], ...GENRE_CHOICES], genre)}</select>
    </div>
    <div>
      <label for="sort">Sort by</label>
      <select id="sort" name="sort">${options(SORT_CHOICES, sort)}</select>
    </div>
    <button>Show</button>
  </form>`;
}

function card(book: ListedBook): Html {
  return html`<li data-genre="${book.genre}">
    <span class="genre">${book.genre} · ${book.year}</span>
    <h2><a href="/books/${book.id}">${book.title}</a></h2>
    <span class="author">${book.author?.name}</span>
  </li>`;
}
