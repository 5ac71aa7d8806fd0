import { html } from 'hono/html';

/** What Hono's `html` tag gives. It escapes every value that is not itself `Html`. */
export type Html = ReturnType<typeof html>;

export function layout(title: string, content: Html): Html {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title} · Bookshop</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="/style.css">
      </head>
      <body>
        <header>
          <a class="brand" href="/books">Bookshop</a>
          <a class="button quiet" href="/books/new">Add a book</a>
        </header>
        <main>${content}</main>
      </body>
    </html>`;
}
