import { demand } from '../errors.ts';
import { isRow } from '../rows.ts';
import { difference, type MatcherContext, type MatcherResult, show } from './context.ts';

interface Chain {
  readonly whereValuesHash?: unknown;
  where?(params: object): Chain;
}

export function toHaveWhereValues(this: MatcherContext, chain: unknown, expected: object): MatcherResult {
  // A model stands for its chain without conditions.
  const given = typeof chain === 'function' ? (chain as Chain).where?.({}) : (chain as Chain | undefined);
  const actual = given?.whereValuesHash;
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
