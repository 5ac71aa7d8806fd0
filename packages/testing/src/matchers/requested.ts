import { demand, demandKeys, requestLine } from '../errors.ts';
import { clients } from '../installation.ts';
import { pathOf } from '../params.ts';
import { compilePattern } from '../pattern.ts';
import type { RecordedRequest } from '../request.ts';
import { isRow, own } from '../rows.ts';
import type { Stub } from '../stub.ts';
import { difference, type MatcherContext, type MatcherResult, show } from './context.ts';
import { mismatch } from './texts.ts';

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

const MOST_LISTED = 30;

export function toHaveRequested(
  this: MatcherContext,
  stub: unknown,
  method: string,
  template: string | URL,
  expected: RequestExpectation = {},
): MatcherResult {
  const client = clients.get(stub as object);
  demand(client, 'toHaveRequested takes what stubApi gives, as in expect(stub).toHaveRequested("GET", "/books").');
  checkExpectation(expected);
  const { requests } = stub as Stub;
  const { times, ...parts } = expected;
  const atUrl = requests.filter(compilePattern(client, method, template));
  const found = atUrl.filter((request) => faultsOf(this, request, expected).length === 0).length;
  const pass = times === undefined ? found > 0 : found === times;

  const message = (): string => {
    const details = Object.keys(parts).length > 0 ? ` with ${show(this, parts)}` : '';
    const amount = times === undefined ? (pass ? 'no' : 'a') : `${pass ? 'other than ' : ''}${times}`;
    const noun = times === undefined || times === 1 ? 'request' : 'requests';
    const near = found === 0 && !pass ? atUrl.at(-1) : undefined;
    return [
      `Expected ${amount} ${noun} ${requestLine({ method, url: String(template) })}${details}, and found ${found}.`,
      ...(near ? faultsOf(this, near, expected) : []).map(
        ([part, actual]) => `The ${part} of the latest one:\n${difference(this, expected[part], actual)}`,
      ),
      listOf(this, requests, 'body' in expected),
    ].join('\n\n');
  };
  return { pass, message };
}

function checkExpectation(expected: RequestExpectation): void {
  demand(isRow(expected as unknown), 'The last argument of toHaveRequested must be an object, such as { times: 1 }.');
  demandKeys('what toHaveRequested compares', expected, ['query', 'headers', 'body', 'times']);
  const { query = {}, headers = {}, times = 0 } = expected;
  demand(isRow(query) && isRow(headers), 'The query and headers of toHaveRequested must be plain objects.');
  demand(Number.isInteger(times) && times >= 0, 'times must be a whole number that is not negative.');
}

type Fault = [part: 'query' | 'headers' | 'body', actual: unknown];

function faultsOf(context: MatcherContext, request: RecordedRequest, expected: RequestExpectation): Fault[] {
  const { query = {}, headers = {} } = expected;
  const parameter = (name: string): unknown => own(request.query, name) ?? pathOf(name).reduce(own, request.query);
  const header = (name: string): unknown => own(request.headers, name.toLowerCase());
  const texts: Fault[] = [
    ['query', mismatch(context, request.query, query, parameter)],
    ['headers', mismatch(context, request.headers, headers, header)],
  ];
  const faults = texts.filter(([, actual]) => actual);
  if ('body' in expected && !context.equals(request.body, expected.body)) faults.push(['body', request.body]);
  return faults;
}

function listOf(context: MatcherContext, requests: readonly RecordedRequest[], withBodies: boolean): string {
  if (requests.length === 0) return 'No request was made. Was the chain awaited?';
  const lines = requests.slice(0, MOST_LISTED).map((request) => {
    const body = withBodies && request.body !== undefined ? ` ${show(context, request.body)}` : '';
    return `  ${requestLine(request)}${body}`;
  });
  const more = requests.length - lines.length;
  return ['The requests that were made:', ...lines, ...(more > 0 ? [`  and ${more} more`] : [])].join('\n');
}
