import { paginate, paginateArray } from '@restchain/kaminari-compat';
import { expect, test } from 'vitest';

const cycle: any = {};
cycle.self = cycle;

test.each<{ options: any; message: string }>([
  { options: null, message: 'options is null. Pass an object' },
  { options: { outer_window: 1 }, message: 'Write it as outerWindow.' },
  { options: { remote: true }, message: 'unknown key "remote". Use any of: url,' },
  { options: { window: -1 }, message: 'window is -1. Pass a whole number of 0 or more.' },
  { options: { left: '2' }, message: 'left is "2". Pass a whole number' },
  { options: { url: 5 }, message: 'url is 5. Pass the current URL' },
  { options: { paramName: '' }, message: 'paramName is "". Pass a name' },
  {
    options: { params: new URLSearchParams() },
    message: 'params is an instance of URLSearchParams. Pass a plain object',
  },
  { options: { params: { a: { b: () => 1 } } }, message: 'params.a[b] is a function' },
  { options: { params: { cycle } }, message: 'params.cycle[self] contains itself' },
  { options: { paramsOnFirstPage: 'yes' }, message: 'Pass true or false.' },
  { options: { theme: 'constructor' }, message: `theme is "constructor". Pass 'default' or 'bootstrap'` },
  { options: { labels: { nxt: 'x' } }, message: 'labels has the unknown key "nxt"' },
  { options: { labels: { next: 1 } }, message: 'labels.next is 1. Pass a string.' },
  { options: { entryName: { one: 'x' } }, message: 'entryName is an object. Pass a singular' },
])('a bad option is reported even for one page: $message', ({ options, message }) => {
  expect(() => paginate({ currentPage: 1, totalPages: 1 }, options)).toThrow(message);
});

test.each<{ scope: any; message: string }>([
  { scope: undefined, message: 'Pass a collection' },
  { scope: [1, 2], message: 'use paginateArray(items)' },
  { scope: Promise.resolve(), message: 'Await the chain' },
  { scope: { currentPage: 0, totalPages: 2 }, message: 'currentPage is 0. Pass a whole number of 1 or more.' },
  { scope: { currentPage: 1, totalPages: Infinity }, message: 'totalPages is Infinity' },
])('a bad scope is reported: $message', ({ scope, message }) => {
  expect(() => paginate(scope)).toThrow(message);
});

test.each<{ items: any; options: any; message: string }>([
  { items: 'abc', options: {}, message: 'items is "abc". Pass an array.' },
  { items: [], options: { total_count: 1 }, message: 'Write it as totalCount.' },
  { items: [], options: { defaultPerPage: 0 }, message: 'defaultPerPage is 0' },
  { items: [], options: { maxPages: 1.5 }, message: 'maxPages is 1.5' },
])('a bad argument of paginateArray is reported: $message', ({ items, options, message }) => {
  expect(() => paginateArray(items, options)).toThrow(message);
});
