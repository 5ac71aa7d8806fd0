import { html } from 'hono/html';
import { type Html, layout } from './layout.ts';

export function noticePage(title: string, text: string): Html {
  return layout(
    title,
    html`<section class="notice">
      <h1>${title}</h1>
      <p>${text}</p>
      <a href="/books">All books</a>
    </section>`,
  );
}
