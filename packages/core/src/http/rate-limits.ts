import type { ResponseInfo } from './reply.ts';

/** The longest wait that a server can ask for, unless `retry.maxRetryAfter` says otherwise. */
export const LONGEST_WAIT = 60_000;

export const WINDOW_END = /rate-?limit-(reset|retry-after)$/;
const REMAINING = /rate-?limit-remaining$/;
/** A number of seconds as large as a date since 2001 is that date. */
const EARLIEST_DATE = 1e9;

/** A 429, or the 403 with which GitHub says the same. */
export function isRateLimited({ status, headers }: ResponseInfo): boolean {
  if (status !== 403) return status === 429;
  const isUsedUp = headerLike(headers, REMAINING) === '0' && headerLike(headers, WINDOW_END) !== undefined;
  return isUsedUp || headers.has('retry-after');
}

/** The milliseconds that the server asks to be left alone for, if it says so. */
export function requestedWait(response: ResponseInfo): number | undefined {
  const { headers } = response;
  // Many servers name the end of their window on every answer, which means a wait only once the limit is reached.
  const text = headers.get('retry-after') ?? (isRateLimited(response) ? headerLike(headers, WINDOW_END) : undefined);
  if (text === undefined) return undefined;
  const wait = /^\d+(\.\d+)?$/.test(text) ? numberToWait(Number(text)) : dateToWait(text);
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

/** The milliseconds for which a refusal holds for the client's other requests too, if it does. */
export function requestedPause(response: ResponseInfo): number | undefined {
  const { headers } = response;
  // Under its secondary limits, GitHub still names the end of the hour, in which thousands of requests may remain.
  const namesOnlyOpenWindow = !headers.has('retry-after') && Number(headerLike(headers, REMAINING)) > 0;
  return isRateLimited(response) && !namesOnlyOpenWindow ? requestedWait(response) : undefined;
}

function numberToWait(number: number): number {
  // A server that writes `Date.now()` into the header has the date in milliseconds.
  if (number >= EARLIEST_DATE * 1000) return number - Date.now();
  return number * 1000 - (number >= EARLIEST_DATE ? Date.now() : 0);
}

function dateToWait(text: string): number {
  // `Date.parse` makes a date of almost anything, such as "-1".
  return /\d\d:\d\d/.test(text) ? Date.parse(text) - Date.now() : Number.NaN;
}

function headerLike(headers: Headers, pattern: RegExp): string | undefined {
  for (const [name, value] of headers) if (pattern.test(name)) return value;
  return undefined;
}
