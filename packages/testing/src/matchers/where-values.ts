import { demand } from '../errors.ts';
import { isRow } from '../rows.ts';
import { difference, type MatcherContext, type MatcherResult, show } from './context.ts';

export function toHaveWhereValues(this: MatcherContext, chain: unknown, expected: object): MatcherResult {
  const actual = (chain as { whereValuesHash?: unknown } | null | undefined)?.whereValuesHash;
  demand(
    isRow(actual),
    'toHaveWhereValues takes a chain, such as Book.where({ genre }). Do not await it, or return it from an async function: both load it.',
  );
  demand(isRow(expected), "toHaveWhereValues compares with an object, such as { genre: 'crime' }.");
  const pass = this.equals(actual, expected);
  return {
    pass,
    message: () =>
      pass
        ? `Expected the chain not to have the conditions ${show(this, expected)}, but it has.`
        : `Expected the chain to have other conditions.\n\n${difference(this, expected, actual)}`,
  };
}
