import { PaginationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, json, sequence, shop } from '../support/server.ts';

/** The URLs that a walk by link asks for after its first page. */
async function followed(firstPage, pagination = {}) {
  const { Book, site } = await shop(sequence(firstPage, []), { pagination: { strategy: 'link', ...pagination } });
  await Book.all();
  return site.calls.slice(1).map(({ url }) => url);
}

describe('in a Link header', () => {
  test.each([
    {
      rule: 'a link with the anchor of another resource is not ours',
      link: '</a>; rel=next; anchor="/other"',
      urls: [],
    },
    {
      rule: 'nor is one with the anchor of a fragment',
      link: '</a>; anchor="#top"; rel=next, </b>; rel=next',
      urls: ['/b'],
    },
    { rule: 'an anchor may name the response itself', link: '</a>; rel=next; anchor="/books?limit=100"', urls: ['/a'] },
    { rule: 'an empty anchor names the response itself', link: '</a>; rel=next; anchor=""', urls: ['/a'] },
    { rule: 'names ignore case', link: '</a>; REL=next; ANCHOR="/other", </b>; Rel=Next', urls: ['/b'] },
    { rule: 'a name that only ends in rel is another', link: '</a>; x-rel=next; data.rel=next; rel*=next', urls: [] },
    { rule: 'the first rel counts', link: '</a>; rel=prev; rel=next, </b>; rel=next; rel=prev', urls: ['/b'] },
    { rule: 'a parameter needs no value', link: '</a>; crossorigin; rel=next', urls: ['/a'] },
    { rule: 'a quoted anchor inside a title is text', link: '</a>; title="; anchor=/other"; rel=next', urls: ['/a'] },
  ])('$rule', async ({ link, urls }) => {
    expect(await followed(json([{ id: 1 }], 200, { link }))).toEqual(urls);
  });
});

describe('baseKey', () => {
  const page = (next, base) => ({ items: [{ id: 1 }], next, base });

  test.each([
    { link: 'a relative link', next: 'books?p=2', base: '/v2/$metadata#books', url: '/v2/books?p=2' },
    { link: 'a link from the root', next: '/shelf?p=2', base: '/v2/', url: '/shelf?p=2' },
    { link: 'a bare query string', next: '?p=2', base: '/v2/$metadata', url: '/books?p=2' },
    { link: 'a link without a base', next: 'shelf?p=2', base: undefined, url: '/shelf?p=2' },
    { link: 'a link whose base is no text', next: 'shelf?p=2', base: { vocabulary: 1 }, url: '/shelf?p=2' },
  ])('leads $link to $url', async ({ next, base, url }) => {
    expect(await followed(page(next, base), { baseKey: 'base' })).toEqual([url]);
  });

  test('is needed for a base to count', async () => {
    expect(await followed(page('books?p=2', '/v2/'))).toEqual(['/books?p=2']);
  });
});

describe('equal pages', () => {
  const walk = async (row, ...cursors) => {
    const pages = sequence(...cursors.map((next) => ({ items: [row], next })));
    return (await shop(pages, { pagination: { strategy: 'cursor' } })).Book.all();
  };

  test('without keys are no error while the cursor moves', async () => {
    expect(await walk({ degrees: 20 }, 'a', 'b', null)).toHaveLength(3);
  });

  test('without keys are an error once it stands still', async () => {
    expect(await failure(walk({ degrees: 20 }, 'a', 'a'))).toBeInstanceOf(PaginationError);
  });

  test('with keys are an error that names the cursor that was sent', async () => {
    expect((await failure(walk({ id: 1 }, 'a', 'b', null))).message).toContain('parameter "cursor"');
  });

  test('by link are an error that names no parameter, since none was sent', async () => {
    const { Book } = await shop(() => ({ items: [{ id: 1 }], next: '?p=2' }), { pagination: { strategy: 'link' } });
    expect((await failure(Book.all())).message).toMatch(/^(?!.*parameter).*nextKey/);
  });
});

test.each([
  { headers: { 'x-next-cursor': 'c2' }, warnings: ['next-unread'] },
  { headers: { 'x-ms-continuation': 'c2' }, warnings: ['next-unread'] },
  { headers: { link: '</books?c=2>; rel=next' }, warnings: ['next-unread'] },
  { headers: { 'x-next-page': '' }, warnings: [] },
  { headers: { 'x-nextjs-cache': 'HIT' }, warnings: [] },
])('a walk by cursor that ends beside the headers $headers warns of $warnings', async ({ headers, warnings }) => {
  const made = await shop(() => json([{ id: 1 }], 200, headers), { pagination: { strategy: 'cursor' } });
  await made.Book.all();
  expect(made.warnings).toEqual(warnings);
});
