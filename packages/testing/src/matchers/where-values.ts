import { ensure } from '../support/checks.ts';
import { isRow } from '../support/rows.ts';
import { describeOperators } from './conditions.ts';
import { formatDiff, formatValue, type MatcherContext, type MatcherResult } from './context.ts';

interface Chain {
  readonly whereValuesHash?: unknown;
  where?(params: object): Chain;
}

export function toHaveWhereValues(this: MatcherContext, chain: unknown, expected: object): MatcherResult {
  const actual = toChain(chain)?.whereValuesHash;
  ensure(
    isRow(actual),
    'toHaveWhereValues takes a chain, such as Book.where({ genre }). Do not await it, or return it from an async function: both load it.',
  );
  ensure(isRow(expected), "toHaveWhereValues compares with an object, such as { genre: 'crime' }.");
  const pass = this.equals(actual, expected);
  const message = (): string => {
    const wanted = describeOperators(this, expected);
    if (pass) return `Expected the chain not to have the conditions ${formatValue(this, wanted)}, but it has.`;
    return `Expected the chain to have other conditions.\n\n${formatDiff(this, wanted, describeOperators(this, actual))}`;
  };
  return { pass, message };
}

/** A model class stands for its chain without conditions. */
function toChain(chainOrModel: unknown): Chain | undefined {
  if (typeof chainOrModel === 'function') return (chainOrModel as Chain).where?.({});
  return chainOrModel as Chain | undefined;
}
