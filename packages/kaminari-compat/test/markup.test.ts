import {
  linkToNextPage,
  linkToPreviousPage,
  pageEntriesInfo,
  paginateArray,
  relNextPrevLinkTags,
  renderPagination,
} from '@restchain/kaminari-compat';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { numbers } from './collection.ts';

const second = { currentPage: 2, totalPages: 9 };
const options = { url: '/b?a=1', window: 0 };

test("renders Kaminari's markup", () => {
  expect(renderPagination(second, options)).toBe(`<nav class="pagination" role="navigation" aria-label="pager">
  <span class="first"><a href="/b?a=1">« First</a></span>
  <span class="prev"><a rel="prev" href="/b?a=1">‹ Prev</a></span>
  <span class="page"><a rel="prev" href="/b?a=1">1</a></span>
  <span class="page current">2</span>
  <span class="page gap">…</span>
  <span class="next"><a rel="next" href="/b?a=1&amp;page=3">Next ›</a></span>
  <span class="last"><a href="/b?a=1&amp;page=9">Last »</a></span>
</nav>`);
});

test("renders Bootstrap 5's markup, translated", () => {
  const labels = { next: 'Weiter', last: 'Ende', truncate: '–', nav: 'Seiten' };
  const html = renderPagination(
    { currentPage: 1, totalPages: 9 },
    { url: '/b', window: 0, theme: 'bootstrap', labels },
  );
  expect(html).toBe(`<nav aria-label="Seiten">
  <ul class="pagination">
    <li class="page-item active" aria-current="page"><span class="page-link">1</span></li>
    <li class="page-item disabled"><span class="page-link">–</span></li>
    <li class="page-item"><a class="page-link" rel="next" href="/b?page=2">Weiter</a></li>
    <li class="page-item"><a class="page-link" href="/b?page=9">Ende</a></li>
  </ul>
</nav>`);
});

test('renders a link to the next page', () => {
  expect(linkToNextPage(second, options)).toBe('<a rel="next" href="/b?a=1&amp;page=3">Next ›</a>');
});

test("renders a link to the previous page, with a label under Kaminari's name", () => {
  expect(linkToPreviousPage(second, { url: '/b', labels: { previous: 'Back' } })).toBe(
    '<a rel="prev" href="/b">Back</a>',
  );
});

test("renders the link tags for a document's head", () => {
  expect(relNextPrevLinkTags(second, { url: '/b' })).toBe(
    '<link rel="next" href="/b?page=3"><link rel="prev" href="/b">',
  );
});

test.each([renderPagination, linkToNextPage, linkToPreviousPage, relNextPrevLinkTags])(
  '%o is empty for one page',
  (helper) => {
    expect(helper({ currentPage: 1, totalPages: 1 }, options)).toBe('');
  },
);

test('no text adds a tag, an attribute or an entity', () => {
  const scope = paginateArray(numbers(90)).page(2).per(10);
  const piece = fc.oneof(fc.constantFrom('<script>', '</a>', '" onclick="', "'", '&lt', '$&', '?', '#'), fc.string());
  const hostile = fc.array(piece, { maxLength: 5 }).map((pieces) => `x${pieces.join('')}`);
  const property = fc.property(hostile, fc.constantFrom('default' as const, 'bootstrap' as const), (text, theme) => {
    const render = (value: string): string => {
      const labels = { first: value, prev: value, next: value, last: value, gap: value, nav: value };
      const given = { url: `/${value}`, params: { [value]: value }, entryName: value, labels, theme, html: true };
      const helpers = [renderPagination, linkToNextPage, linkToPreviousPage, relNextPrevLinkTags, pageEntriesInfo];
      return helpers.map((helper) => helper(scope, given)).join('');
    };
    const syntax = (html: string): string => html.replace(/&(amp|lt|gt|quot|nbsp|#39);|[^<>"'&]/g, '');
    expect(syntax(render(text))).toBe(syntax(render('x')));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
