import { textOf } from '../params.ts';
import { isRow, own, type Row, toArray } from '../rows.ts';
import type { MatcherContext } from './context.ts';

/**
 * Compares parameters or headers with some that are expected. If they differ, it gives what was sent for a diff:
 * only under the expected names, as the others may hold credentials, and changed only where they differ.
 */
export function mismatch(
  context: MatcherContext,
  sent: Readonly<Row>,
  expected: object,
  read: (name: string) => unknown,
): Readonly<Row> | undefined {
  if (isAsymmetric(expected)) return context.equals(sent, expected) ? undefined : sent;
  const wrong = Object.entries(expected).filter(([name, value]) => !fits(context, read(name), value));
  return wrong.length > 0
    ? { ...expected, ...Object.fromEntries(wrong.map(([name]) => [name, read(name)])) }
    : undefined;
}

function isAsymmetric(value: unknown): boolean {
  return typeof (value as Row | null | undefined)?.asymmetricMatch === 'function';
}

/** Whether what was sent as text stands for `expected`. */
function fits(context: MatcherContext, sent: unknown, expected: unknown): boolean {
  if (isAsymmetric(expected)) return context.equals(sent, expected);
  if (expected === undefined || sent === undefined) return sent === expected;
  if (isRow(expected)) {
    return isRow(sent) && Object.entries(expected).every(([key, item]) => fits(context, own(sent, key), item));
  }
  if (!Array.isArray(expected)) return sent === textOf(expected);
  const items = typeof sent === 'string' && expected.length > 1 ? sent.split(',') : toArray(sent);
  return items.length === expected.length && expected.every((item, at) => fits(context, items[at], item));
}
