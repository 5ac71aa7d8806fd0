import { formatRequestLine, type RecordedRequest } from '../request.ts';
import { createRequestMatcher } from '../request-matcher.ts';
import { findStubbedClient, type Stub } from '../stub.ts';
import { ensure } from '../support/checks.ts';
import { formatDiff, formatValue, type MatcherContext, type MatcherResult } from './context.ts';
import { checkExpectation, findMismatches, type RequestExpectation } from './expectation.ts';

const MAX_LISTED_REQUESTS = 30;

export function toHaveRequested(
  this: MatcherContext,
  stub: unknown,
  method: string,
  template: string | URL,
  expected: RequestExpectation = {},
): MatcherResult {
  const client = findStubbedClient(stub);
  ensure(client, 'toHaveRequested takes what stubApi gives, as in expect(stub).toHaveRequested("GET", "/books").');
  checkExpectation(expected);

  const { requests } = stub as Stub;
  const { times, ...expectedParts } = expected;
  const requestsToUrl = requests.filter(createRequestMatcher(client, method, template));
  const matchCount = requestsToUrl.filter((request) => findMismatches(this, request, expected).length === 0).length;
  const pass = times === undefined ? matchCount > 0 : matchCount === times;

  const message = (): string => {
    // A message is asked of a matcher that passes only under `.not`.
    const amount = describeAmount(times, { isNegated: pass });
    const requestLine = formatRequestLine({ method, url: String(template) });
    const details = Object.keys(expectedParts).length > 0 ? ` with ${formatValue(this, expectedParts)}` : '';
    const paragraphs = [`Expected ${amount} ${requestLine}${details}, and found ${matchCount}.`];

    const lacksAnyMatch = !pass && matchCount === 0;
    if (lacksAnyMatch) paragraphs.push(...diffLatestRequest(this, requestsToUrl, expected));
    paragraphs.push(listRequests(this, requests, { showsBodies: 'body' in expected }));
    return paragraphs.join('\n\n');
  };
  return { pass, message };
}

function describeAmount(times: number | undefined, { isNegated }: { readonly isNegated: boolean }): string {
  if (times === undefined) return isNegated ? 'no request' : 'a request';
  const amount = times === 1 ? '1 request' : `${times} requests`;
  return isNegated ? `other than ${amount}` : amount;
}

function diffLatestRequest(
  context: MatcherContext,
  requests: readonly RecordedRequest[],
  expected: RequestExpectation,
): string[] {
  const latest = requests.at(-1);
  if (!latest) return [];
  return findMismatches(context, latest, expected).map(
    ({ part, actual }) => `The ${part} of the latest one:\n${formatDiff(context, expected[part], actual)}`,
  );
}

function listRequests(
  context: MatcherContext,
  requests: readonly RecordedRequest[],
  { showsBodies }: { readonly showsBodies: boolean },
): string {
  if (requests.length === 0) return 'No request was made. Was the chain awaited?';
  const lines = ['The requests that were made:'];
  for (const request of requests.slice(0, MAX_LISTED_REQUESTS)) {
    const hasBodyToShow = showsBodies && request.body !== undefined;
    const body = hasBodyToShow ? ` ${formatValue(context, request.body)}` : '';
    lines.push(`  ${formatRequestLine(request)}${body}`);
  }
  const unlistedCount = requests.length - MAX_LISTED_REQUESTS;
  if (unlistedCount > 0) lines.push(`  and ${unlistedCount} more`);
  return lines.join('\n');
}
