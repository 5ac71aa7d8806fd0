import { toText } from '../support/params.ts';
import { getOwn, isRow, type Row, toArray } from '../support/rows.ts';
import type { MatcherContext } from './context.ts';

/**
 * Compares parameters or headers with some that are expected, and gives `undefined` if they match.
 * Otherwise it gives the "received" side of a diff: only the expected names, as the others may hold credentials,
 * and with the sent value only where it is wrong.
 */
export function findTextMismatch(
  context: MatcherContext,
  sent: Readonly<Row>,
  expected: object,
  getSent: (name: string) => unknown,
): Readonly<Row> | undefined {
  if (isAsymmetricMatcher(expected)) return context.equals(sent, expected) ? undefined : sent;
  const mismatches = Object.entries(expected).filter(([name, value]) => !matchesAsText(context, getSent(name), value));
  if (mismatches.length === 0) return undefined;
  const wrongValues = Object.fromEntries(mismatches.map(([name]) => [name, getSent(name)]));
  return { ...expected, ...wrongValues };
}

/** Such as `expect.any(String)`. */
function isAsymmetricMatcher(value: unknown): boolean {
  return typeof (value as Row | null | undefined)?.asymmetricMatch === 'function';
}

/** Whether what was sent as text stands for `expected`, as `'20'` does for 20. */
function matchesAsText(context: MatcherContext, sent: unknown, expected: unknown): boolean {
  if (isAsymmetricMatcher(expected)) return context.equals(sent, expected);
  if (expected === undefined) return sent === undefined;
  if (sent === undefined) return false;
  if (isRow(expected)) return matchesFields(context, sent, expected);
  if (Array.isArray(expected)) return matchesItems(context, sent, expected);
  return sent === toText(expected);
}

function matchesFields(context: MatcherContext, sent: unknown, expected: Row): boolean {
  if (!isRow(sent)) return false;
  return Object.entries(expected).every(([key, value]) => matchesAsText(context, getOwn(sent, key), value));
}

function matchesItems(context: MatcherContext, sent: unknown, expected: readonly unknown[]): boolean {
  const isCommaSeparated = typeof sent === 'string' && expected.length > 1;
  const sentItems = isCommaSeparated ? sent.split(',') : toArray(sent);
  if (sentItems.length !== expected.length) return false;
  return expected.every((item, index) => matchesAsText(context, sentItems[index], item));
}
