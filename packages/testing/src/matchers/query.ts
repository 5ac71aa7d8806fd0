import { nest, textOf } from '../params.ts';
import { isRow, own, type Row, toArray } from '../rows.ts';
import type { MatcherContext } from './context.ts';

/** Whether a recorded query has these parameters, which may be written as `where` takes them or by their flat names. */
export function hasParams(context: MatcherContext, query: Readonly<Row>, expected: Readonly<Row>): boolean {
  return Object.entries(nest(Object.entries(expected))).every(([name, value]) =>
    fits(context, own(query, name), value),
  );
}

/** Whether what was sent as text stands for `expected`. */
export function fits(context: MatcherContext, sent: unknown, expected: unknown): boolean {
  if (typeof (expected as Row | null | undefined)?.asymmetricMatch === 'function')
    return context.equals(sent, expected);
  if (expected === undefined || sent === undefined) return sent === expected;
  if (isRow(expected))
    return isRow(sent) && Object.entries(expected).every(([key, item]) => fits(context, own(sent, key), item));
  if (!Array.isArray(expected)) return sent === textOf(expected);
  const items = typeof sent === 'string' && expected.length > 1 ? sent.split(',') : toArray(sent);
  return items.length === expected.length && expected.every((item, at) => fits(context, items[at], item));
}
