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
export function formatValue({ utils }: MatcherContext, value: unknown): string {
  if (value === undefined) return 'undefined';
  if (!utils?.stringify) return stringifyJson(value);
  return utils.stringify(value).replace(/\n\s*/g, ' ');
}

/** The test runner's own diff, or else both values. */
export function formatDiff(context: MatcherContext, expected: unknown, actual: unknown): string {
  const diff = context.utils?.diff?.(expected, actual);
  return diff ?? `Expected: ${formatValue(context, expected)}\nReceived: ${formatValue(context, actual)}`;
}
