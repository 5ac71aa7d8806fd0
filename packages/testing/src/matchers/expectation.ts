import type { RecordedRequest } from '../request.ts';
import { ensure, ensureKnownKeys } from '../support/checks.ts';
import { splitParamName } from '../support/nested-params.ts';
import { getOwn, getPath, isRow } from '../support/rows.ts';
import type { MatcherContext } from './context.ts';
import { findTextMismatch } from './text-comparison.ts';

/** What a request must have. Asymmetric matchers work at any depth. */
export interface RequestExpectation {
  /** Some of its parameters, compared as text. `undefined` means that one is absent. */
  query?: object;
  /** Some of its headers, likewise, in any case. */
  headers?: object;
  /** Its whole body. */
  body?: unknown;
  /** How many such requests there are; by default, at least one. */
  times?: number;
}

/** A part of a request that is not as expected. */
export interface Mismatch {
  readonly part: 'query' | 'headers' | 'body';
  readonly actual: unknown;
}

export function checkExpectation(expected: RequestExpectation): void {
  ensure(isRow(expected as unknown), 'The last argument of toHaveRequested must be an object, such as { times: 1 }.');
  ensureKnownKeys('what toHaveRequested compares', expected, ['query', 'headers', 'body', 'times']);
  const { query = {}, headers = {}, times = 0 } = expected;
  ensure(isRow(query) && isRow(headers), 'The query and headers of toHaveRequested must be plain objects.');
  ensure(Number.isInteger(times) && times >= 0, 'times must be a whole number that is not negative.');
}

export function findMismatches(
  context: MatcherContext,
  request: RecordedRequest,
  expected: RequestExpectation,
): Mismatch[] {
  const { query = {}, headers = {} } = expected;
  const mismatches: Mismatch[] = [];

  const actualQuery = findTextMismatch(context, request.query, query, (name) => getParam(request, name));
  if (actualQuery) mismatches.push({ part: 'query', actual: actualQuery });

  const actualHeaders = findTextMismatch(context, request.headers, headers, (name) => getHeader(request, name));
  if (actualHeaders) mismatches.push({ part: 'headers', actual: actualHeaders });

  const bodyDiffers = 'body' in expected && !context.equals(request.body, expected.body);
  if (bodyDiffers) mismatches.push({ part: 'body', actual: request.body });
  return mismatches;
}

/** The name may be written as in the URL, such as `by[age]`. */
function getParam({ query }: RecordedRequest, name: string): unknown {
  return getOwn(query, name) ?? getPath(query, splitParamName(name));
}

function getHeader({ headers }: RecordedRequest, name: string): unknown {
  return getOwn(headers, name.toLowerCase());
}
