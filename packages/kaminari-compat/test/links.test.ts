import { linkHeader, type PaginationOptions, pathToNextPage, pathToPrevPage } from '@restchain/kaminari-compat';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collection } from './collection.ts';

const second = { currentPage: 2, totalPages: 5 };

test.each<[PaginationOptions, string, string]>([
  [{}, '?', '?page=3'],
  [{ url: '?q=a' }, '?q=a', '?page=3&q=a'],
  [{ url: '/b/?page=2&page=7&page[]=1#list' }, '/b/#list', '/b/?page=3#list'],
  [{ url: '/b', paramsOnFirstPage: true }, '/b?page=1', '/b?page=3'],
  [{ url: new URL('https://user:secret@shop.example/b?a=1') }, '/b?a=1', '/b?a=1&page=3'],
  [{ url: '/bücher|x?q=a%26b+c' }, '/b%C3%BCcher%7Cx?q=a%26b+c', '/b%C3%BCcher%7Cx?page=3&q=a%26b+c'],
  [{ url: '/b?t=z&a=1&t=y' }, '/b?a=1&t=z&t=y', '/b?a=1&page=3&t=z&t=y'],
  [
    { url: '/b?authenticity_token=x&commit=Go&utf8=1&_method=put&script_name=x&original_script_name=x' },
    '/b',
    '/b?page=3',
  ],
  [{ url: '/b?page=9', paramName: 'p' }, '/b?page=9', '/b?p=3&page=9'],
  [{ url: '/b?s[page]=2&s[by]=x&s=1', paramName: 's[page]' }, '/b?s%5Bby%5D=x', '/b?s%5Bby%5D=x&s%5Bpage%5D=3'],
  [{ url: '/b?a=1&b=2&c=3', params: { a: 0, b: null, c: undefined, page: 9 } }, '/b?a=0&c=3', '/b?a=0&c=3&page=3'],
  [{ url: '/b?commit=x', params: { commit: 'y' } }, '/b?commit=y', '/b?commit=y&page=3'],
])('links for %j', (options, prev, next) => {
  expect([pathToPrevPage(second, options), pathToNextPage(second, options)]).toEqual([prev, next]);
});

test('params nest, and replace the whole parameter of their name', () => {
  const params = { f: { tags: ['a', 'b'], since: new Date(0), none: null } };
  expect(decodeURIComponent(pathToPrevPage(second, { url: '/b?f[old]=1&fx=2', params }) ?? '')).toBe(
    '/b?f[tags][]=a&f[tags][]=b&f[since]=1970-01-01T00:00:00.000Z&f[none]=&fx=2',
  );
});

test('there is no path beyond the ends', () => {
  expect(pathToPrevPage({ currentPage: 1, totalPages: 5 })).toBeNull();
  expect(pathToNextPage({ currentPage: 5, totalPages: 5 })).toBeNull();
  expect(pathToPrevPage({ currentPage: 6, totalPages: 5 })).toBeNull();
});

test.each([
  [second, '</b>; rel="first", </b>; rel="prev", </b?page=3>; rel="next", </b?page=5>; rel="last"'],
  [{ currentPage: 1, totalPages: 2 }, '</b?page=2>; rel="next", </b?page=2>; rel="last"'],
  [{ currentPage: 9, totalPages: 2 }, '</b>; rel="first", </b?page=2>; rel="last"'],
  [{ currentPage: 1, totalPages: 1 }, ''],
  [{ currentPage: 1, totalPages: 0 }, ''],
  [collection({ rows: 1, page: 2, hasNext: true }), '</b>; rel="prev", </b?page=3>; rel="next"'],
])('linkHeader for %j', (scope, expected) => {
  expect(linkHeader(scope, { url: '/b' })).toBe(expected);
});

describe('a hostile url', () => {
  test.each([
    ['//evil.example/x', '/x'],
    ['/\\evil.example', '/'],
    ['/\t/evil.example', '/'],
    ['/.//evil.example', '/evil.example'],
    ['/a/%2e%2e//evil.example', '/evil.example'],
    ['https://evil.example//evil.example', '/evil.example'],
    [' JavaScript:alert(1)', '?'],
    ['data:text/html,<script>', '?'],
    ['http://[', '?'],
    ['/a\r\nSet-Cookie: x>', '/aSet-Cookie:%20x%3E'],
  ])('%j leads to %j', (url, expected) => {
    expect(pathToPrevPage(second, { url })).toBe(expected);
  });

  test('never leaves the site or breaks the header', () => {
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
    const property = fc.property(text, text, (url, value) => {
      const options = { url, params: { [`x${value}`]: value }, paramName: `p${value}` };
      for (const href of [pathToPrevPage(second, { url }), pathToNextPage(second, options)]) {
        expect(href).toMatch(/^(\?|\/(?![/\\]))/);
        expect(new URL(href ?? '', 'https://shop.example/books').origin).toBe('https://shop.example');
      }
      const next = new URL(pathToNextPage(second, options) ?? '', 'https://shop.example');
      expect(next.searchParams.getAll(options.paramName)).toEqual(['3']);
      expect(linkHeader(second, options)).toMatch(/^(<[\w\-.~!$&'()*+,;=:@/?%#]+>; rel="[a-z]+"(, |$)){4}$/);
    });
    fc.assert(property, { seed: 3, numRuns: 2000 });
  });
});
