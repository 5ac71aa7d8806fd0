import { stringifyJson } from '@restchain/core/tooling';

/** The part of a matcher's `this` that Vitest and Jest share. */
export interface MatcherContext {
  equals(actual: unknown, expected: unknown): boolean;
  readonly utils?: {
    diff?(expected: unknown, actual: unknown): string | null | undefined;
    stringify?(value: unknown): string;
  };
}

/** A matcher's verdict. */
export interface MatcherResult {
  pass: boolean;
  message(): string;
}

/** A value on one line. */
export function show({ utils }: MatcherContext, value: unknown): string {
  if (value === undefined) return 'undefined';
  return utils?.stringify?.(value).replace(/\n\s*/g, ' ') ?? stringifyJson(value);
}

export function difference(context: MatcherContext, expected: unknown, actual: unknown): string {
  return (
    context.utils?.diff?.(expected, actual) ??
    `Expected: ${show(context, expected)}\nReceived: ${show(context, actual)}`
  );
}
