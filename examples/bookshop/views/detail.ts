import { html } from 'hono/html';
import type { DetailedBook } from '../catalog.ts';
import type { Book, Review } from '../models.ts';
import { type Html, layout } from './layout.ts';

export function detailPage(book: DetailedBook): Html {
  const { author, reviews } = book;
  const others = author?.books.filter(({ id }) => id !== book.id) ?? [];
  return layout(
    book.title,
    html`<section class="book" data-genre="${book.genre}">
        <span class="genre">${book.genre} · ${book.year}</span>
        <h1>${book.title}</h1>
        ${author && html`<p class="author">${author.name} (${author.born}–${author.died})</p>`}
        <a class="button quiet" href="/books/${book.id}/edit">Edit</a>
      </section>
      <div class="columns">
        <section class="reviews">
          <h2>Reviews</h2>
          ${reviews.length > 0 ? reviews.map(review) : html`<p>No reviews yet.</p>`}
        </section>
        <section class="others">
          <h2>By the same author</h2>
          ${others.length > 0 ? html`<ul>${others.map(link)}</ul>` : html`<p>No other books.</p>`}
        </section>
      </div>`,
  );
}

function review({ stars, text }: Review): Html {
  return html`<blockquote>
    <span class="stars" role="img" aria-label="${stars} of 5 stars">${'★'.repeat(stars).padEnd(5, '☆')}</span>
    <p>${text}</p>
  </blockquote>`;
}

function link({ id, title, year }: Book): Html {
  return html`<li><a href="/books/${id}">${title}</a> <span>${year}</span></li>`;
}
