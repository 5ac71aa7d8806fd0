import type { Untyped } from '@restchain/core';
import type { RecordedRequest } from '../request.ts';
import { ensure, ensureKnownKeys } from '../support/checks.ts';
import { isNullish, isRow } from '../support/rows.ts';

/** A row as the server has it, under the server's names. */
export type FakeRow = Record<string, Untyped>;

/** The fake server of one model. */
export interface FakeModel {
  /** A copy of its rows as they are now. */
  readonly rows: FakeRow[];
}

/** One page of a list. */
export interface FakePage {
  readonly rows: FakeRow[];
  /** The rows that match, on all pages. */
  readonly total: number;
  /** The rows before this page. */
  readonly offset: number;
  readonly limit: number;
  /** Where the next page is, if there is one: its URL, and the value of its `paginationKey` parameter. */
  readonly next?: { readonly url: string; readonly position: string };
  /** The same for the previous page. */
  readonly previous?: { readonly url: string; readonly position: string };
}

/** The options of `stub.model`. */
export interface FakeOptions {
  /** The most rows on a page, whatever is asked for. */
  maxPerPage?: number;
  /** The rows on a page when no size is asked for; by default as many as `maxPerPage` allows. */
  defaultPerPage?: number;
  /** Your own meaning for query parameters, by the server's name. The value is text, or nested as in `query`. */
  filters?: Readonly<Record<string, (row: FakeRow, value: Untyped) => unknown>>;
  /** Gives the primary key of a new row; by default they count up. */
  generateId?: () => string | number | bigint;
  /** The body or `Response` for a list, where the fake cannot derive it from the model. */
  renderList?: (page: FakePage) => unknown;
  /** The body or `Response` for one record, likewise. */
  renderRecord?: (row: FakeRow) => unknown;
  /** The attributes that a write brings, likewise. */
  parseBody?: (request: RecordedRequest) => FakeRow;
}

const SIZE_OPTIONS = ['maxPerPage', 'defaultPerPage'] as const;
const FUNCTION_OPTIONS = ['generateId', 'renderList', 'renderRecord', 'parseBody'] as const;

export function checkOptions(options: FakeOptions): void {
  ensure(isRow(options as unknown), 'The options of stub.model must be an object, such as { maxPerPage: 10 }.');
  ensureKnownKeys('the options of stub.model', options, [...SIZE_OPTIONS, 'filters', ...FUNCTION_OPTIONS]);
  for (const key of SIZE_OPTIONS) {
    const size = options[key] ?? 1;
    ensure(Number.isInteger(size) && size > 0, `${key} must be a whole number above 0.`);
  }
  for (const key of FUNCTION_OPTIONS) {
    const value = options[key];
    ensure(isNullish(value) || typeof value === 'function', `${key} must be a function.`);
  }
  const { filters = {} } = options;
  ensure(
    isRow(filters) && Object.values(filters).every((filter) => typeof filter === 'function'),
    'filters must hold functions, as in { q: (row, text) => row.title.includes(text) }.',
  );
}
