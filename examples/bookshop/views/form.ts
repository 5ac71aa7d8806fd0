import { html } from 'hono/html';
import type { BookForm } from '../catalog.ts';
import type { Author, Book } from '../models.ts';
import { type Html, layout } from './layout.ts';
import { type Choice, GENRE_CHOICES, options } from './select.ts';

/** The values come from `form` and not from `book`, so that a year such as "soon" stays as it was typed. */
export function formPage(book: Book, form: BookForm, authors: readonly Author[]): Html {
  const heading = book.$persisted ? 'Edit a book' : 'Add a book';
  const authorChoices = authors.map(({ id, name }): Choice => [String(id), name]);

  function field(name: keyof BookForm, label: string, choices?: readonly Choice[]): Html {
    const messages = book.errors.messages[name];
    const invalid = messages && html`aria-invalid="true" aria-describedby="${name}-error"`;
    const control = choices
      ? html`<select id="${name}" name="${name}" ${invalid}>${options([['', 'Choose…'], ...choices], form[name])}</select>`
      : html`<input id="${name}" name="${name}" value="${form[name]}" ${invalid}>`;
    return html`<div>
      <label for="${name}">${label}</label>
      ${control}
      ${messages && html`<p class="error" id="${name}-error">${label} ${messages.join(', and ')}.</p>`}
    </div>`;
  }

  return layout(
    heading,
    html`<form class="editor" method="post">
      <h1>${heading}</h1>
      ${book.errors.size > 0 && html`<p role="alert">The book was not saved. ${book.errors.messages.base?.join(' ')}</p>`}
      ${field('title', 'Title')}
      ${field('author_id', 'Author', authorChoices)}
      ${field('genre', 'Genre', GENRE_CHOICES)}
      ${field('year', 'Year')}
      <button>Save</button>
    </form>`,
  );
}
