import type { MatcherResult } from './matchers/context.ts';
import type { RequestExpectation } from './matchers/expectation.ts';
import { toHaveRequested } from './matchers/requested.ts';
import { toHaveWhereValues } from './matchers/where-values.ts';

export type { RequestExpectation };

/** What `matchers` adds to `expect`. */
export interface RestchainMatchers<R = void> {
  /** The chain's `whereValuesHash` equals `expected`. Nothing is sent. */
  toHaveWhereValues(expected: object): R;
  /** The stub has had a request with this method and URL template, as `stub.on` takes them. */
  toHaveRequested(method: string, template: string | URL, expected?: RequestExpectation): R;
}

/** For `expect.extend(matchers)`, in Vitest or Jest. */
export const matchers: {
  toHaveWhereValues(chain: unknown, expected: object): MatcherResult;
  toHaveRequested(stub: unknown, method: string, template: string | URL, expected?: RequestExpectation): MatcherResult;
} = { toHaveWhereValues, toHaveRequested };

// In a declaration file, the compiler passes over the augmentation of a module that is not installed.
// biome-ignore lint/suspicious/noTsIgnore: whether this is an error depends on what is installed
// @ts-ignore
declare module 'vitest' {
  interface Matchers<R extends void | Promise<void> = void | Promise<void>, T = unknown> extends RestchainMatchers<R> {}
}

// biome-ignore lint/suspicious/noTsIgnore: as above
// @ts-ignore
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>> extends RestchainMatchers<R> {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends RestchainMatchers<R> {}
  }
}
