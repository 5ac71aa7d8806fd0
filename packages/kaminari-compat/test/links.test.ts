import { linkHeader, type PaginationOptions, pathToNextPage, pathToPrevPage } from '@restchain/kaminari-compat';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collection } from './collection.ts';

const second = { currentPage: 2, totalPages: 5 };

test.each<{ given: string; options: PaginationOptions; prev: string; next: string }>([
  { given: 'no URL', options: {}, prev: '?', next: '?page=3' },
  { given: 'only a query', options: { url: '?q=a' }, prev: '?q=a', next: '?page=3&q=a' },
  {
    given: 'repeated page parameters and a fragment',
    options: { url: '/b/?page=2&page=7&page[]=1#list' },
    prev: '/b/#list',
    next: '/b/?page=3#list',
  },
  { given: 'paramsOnFirstPage', options: { url: '/b', paramsOnFirstPage: true }, prev: '/b?page=1', next: '/b?page=3' },
  {
    given: 'an origin with credentials',
    options: { url: new URL('https://user:secret@shop.example/b?a=1') },
    prev: '/b?a=1',
    next: '/b?a=1&page=3',
  },
  {
    given: 'characters that need encoding',
    options: { url: '/bücher|x?q=a%26b+c' },
    prev: '/b%C3%BCcher%7Cx?q=a%26b+c',
    next: '/b%C3%BCcher%7Cx?page=3&q=a%26b+c',
  },
  {
    given: 'unsorted parameters',
    options: { url: '/b?t=z&a=1&t=y' },
    prev: '/b?a=1&t=z&t=y',
    next: '/b?a=1&page=3&t=z&t=y',
  },
  {
    given: "Rails' form parameters",
    options: { url: '/b?authenticity_token=x&commit=Go&utf8=1&_method=put&script_name=x&original_script_name=x' },
    prev: '/b',
    next: '/b?page=3',
  },
  {
    given: 'another paramName',
    options: { url: '/b?page=9', paramName: 'p' },
    prev: '/b?page=9',
    next: '/b?p=3&page=9',
  },
  {
    given: 'a nested paramName',
    options: { url: '/b?s[page]=2&s[by]=x&s=1', paramName: 's[page]' },
    prev: '/b?s%5Bby%5D=x',
    next: '/b?s%5Bby%5D=x&s%5Bpage%5D=3',
  },
  {
    given: 'params that replace, remove and keep',
    options: { url: '/b?a=1&b=2&c=3', params: { a: 0, b: null, c: undefined, page: 9 } },
    prev: '/b?a=0&c=3',
    next: '/b?a=0&c=3&page=3',
  },
  {
    given: 'a form parameter in params',
    options: { url: '/b?commit=x', params: { commit: 'y' } },
    prev: '/b?commit=y',
    next: '/b?commit=y&page=3',
  },
])('the paths from page 2 with $given', ({ options, prev, next }) => {
  expect({ prev: pathToPrevPage(second, options), next: pathToNextPage(second, options) }).toEqual({ prev, next });
});

test('params nest, and replace the whole parameter of their name', () => {
  const params = { f: { tags: ['a', 'b'], since: new Date(0), none: null } };
  expect(decodeURIComponent(pathToPrevPage(second, { url: '/b?f[old]=1&fx=2', params }) ?? '')).toBe(
    '/b?f[tags][]=a&f[tags][]=b&f[since]=1970-01-01T00:00:00.000Z&f[none]=&fx=2',
  );
});

test('the first page has no previous path', () => {
  expect(pathToPrevPage({ currentPage: 1, totalPages: 5 })).toBeNull();
});

test('the last page has no next path', () => {
  expect(pathToNextPage({ currentPage: 5, totalPages: 5 })).toBeNull();
});

test('a page out of range has no previous path', () => {
  expect(pathToPrevPage({ currentPage: 6, totalPages: 5 })).toBeNull();
});

test.each([
  {
    given: 'a middle page',
    scope: second,
    header: '</b>; rel="first", </b>; rel="prev", </b?page=3>; rel="next", </b?page=5>; rel="last"',
  },
  {
    given: 'the first page',
    scope: { currentPage: 1, totalPages: 2 },
    header: '</b?page=2>; rel="next", </b?page=2>; rel="last"',
  },
  {
    given: 'a page out of range',
    scope: { currentPage: 9, totalPages: 2 },
    header: '</b>; rel="first", </b?page=2>; rel="last"',
  },
  { given: 'an only page', scope: { currentPage: 1, totalPages: 1 }, header: '' },
  { given: 'no pages', scope: { currentPage: 1, totalPages: 0 }, header: '' },
  {
    given: 'an unknown total',
    scope: collection({ rows: 1, page: 2, hasNext: true }),
    header: '</b>; rel="prev", </b?page=3>; rel="next"',
  },
])('linkHeader for $given', ({ scope, header }) => {
  expect(linkHeader(scope, { url: '/b' })).toBe(header);
});

describe('a hostile url', () => {
  test.each([
    { url: '//evil.example/x', path: '/x' },
    { url: '/\\evil.example', path: '/' },
    { url: '/\t/evil.example', path: '/' },
    { url: '/.//evil.example', path: '/evil.example' },
    { url: '/a/%2e%2e//evil.example', path: '/evil.example' },
    { url: 'https://evil.example//evil.example', path: '/evil.example' },
    { url: ' JavaScript:alert(1)', path: '?' },
    { url: 'data:text/html,<script>', path: '?' },
    { url: 'http://[', path: '?' },
    { url: '/a\r\nSet-Cookie: x>', path: '/aSet-Cookie:%20x%3E' },
  ])('leads to a path on the same site: %j', ({ url, path }) => {
    expect(pathToPrevPage(second, { url })).toBe(path);
  });

  const piece = fc.oneof(
    fc.constantFrom(
      '/',
      '//',
      '\\',
      '.',
      '..',
      '%2e',
      '%',
      '?',
      '#',
      '@',
      ':',
      'https:',
      'javascript:',
      'blob:',
      'evil.example',
    ),
    fc.constantFrom('\0', '\t', '\r\n', ' ', '<', '>', '"', ',', ';', '\u2028', '\ud800'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const text = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(''));
  const hostileOptions = fc
    .record({ url: text, value: text })
    .map(({ url, value }) => ({ url, params: { [`x${value}`]: value }, paramName: `p${value}` }));
  const runs = { seed: 3, numRuns: 2000 };

  test('never leaves the site', () => {
    const property = fc.property(hostileOptions, (options) => {
      for (const href of [pathToPrevPage(second, { url: options.url }), pathToNextPage(second, options)]) {
        expect(href).toMatch(/^(\?|\/(?![/\\]))/);
        expect(new URL(href ?? '', 'https://shop.example/books').origin).toBe('https://shop.example');
      }
    });
    fc.assert(property, runs);
  });

  test('never spoils the page number', () => {
    const property = fc.property(hostileOptions, (options) => {
      const next = new URL(pathToNextPage(second, options) ?? '', 'https://shop.example');
      expect(next.searchParams.getAll(options.paramName)).toEqual(['3']);
    });
    fc.assert(property, runs);
  });

  test('never breaks the Link header', () => {
    const property = fc.property(hostileOptions, (options) => {
      expect(linkHeader(second, options)).toMatch(/^(<[\w\-.~!$&'()*+,;=:@/?%#]+>; rel="[a-z]+"(, |$)){4}$/);
    });
    fc.assert(property, runs);
  });
});
