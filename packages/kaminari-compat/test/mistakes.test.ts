import { paginate, paginateArray } from '@restchain/kaminari-compat';
import { expect, test } from 'vitest';

const cycle: any = {};
cycle.self = cycle;

test.each<[any, string]>([
  [null, 'options is null. Pass an object'],
  [{ outer_window: 1 }, 'Write it as outerWindow.'],
  [{ remote: true }, 'unknown key "remote". Use any of: url,'],
  [{ window: -1 }, 'window is -1. Pass a whole number of 0 or more.'],
  [{ left: '2' }, 'left is "2". Pass a whole number'],
  [{ url: 5 }, 'url is 5. Pass the current URL'],
  [{ paramName: '' }, 'paramName is "". Pass a name'],
  [{ params: new URLSearchParams() }, 'params is an instance of URLSearchParams. Pass a plain object'],
  [{ params: { a: { b: () => 1 } } }, 'params.a[b] is a function'],
  [{ params: { cycle } }, 'params.cycle[self] contains itself'],
  [{ paramsOnFirstPage: 'yes' }, 'Pass true or false.'],
  [{ theme: 'constructor' }, `theme is "constructor". Pass 'default' or 'bootstrap'`],
  [{ labels: { nxt: 'x' } }, 'labels has the unknown key "nxt"'],
  [{ labels: { next: 1 } }, 'labels.next is 1. Pass a string.'],
  [{ entryName: { one: 'x' } }, 'entryName is an object. Pass a singular'],
])('a bad option is reported even for one page: case %#', (options, message) => {
  expect(() => paginate({ currentPage: 1, totalPages: 1 }, options)).toThrow(message);
});

test.each<[any, string]>([
  [undefined, 'Pass a collection'],
  [[1, 2], 'use paginateArray(items)'],
  [Promise.resolve(), 'Await the chain'],
  [{ currentPage: 0, totalPages: 2 }, 'currentPage is 0. Pass a whole number of 1 or more.'],
  [{ currentPage: 1, totalPages: Infinity }, 'totalPages is Infinity'],
])('a bad scope is reported: case %#', (scope, message) => {
  expect(() => paginate(scope)).toThrow(message);
});

test.each<[any, any, string]>([
  ['abc', {}, 'items is "abc". Pass an array.'],
  [[], { total_count: 1 }, 'Write it as totalCount.'],
  [[], { defaultPerPage: 0 }, 'defaultPerPage is 0'],
  [[], { maxPages: 1.5 }, 'maxPages is 1.5'],
])('paginateArray(%j, %j) is reported', (items, options, message) => {
  expect(() => paginateArray(items, options)).toThrow(message);
});
