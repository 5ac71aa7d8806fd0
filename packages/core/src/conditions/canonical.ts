import { isPlain } from '../support/objects.ts';
import { signOfDifference } from './evaluate.ts';
import { Condition } from './operators.ts';

/**
 * Conditions as plain data that is the same for the same meaning, in whatever sequence they were given. Page tokens
 * hold a hash of it, so a change here needs a new version of those.
 */
export function toCanonical(value: unknown): unknown {
  if (value instanceof Condition) {
    const tests = value.tests.map(({ operator, value: operand }) => [
      operator,
      Array.isArray(operand) ? sorted(operand.map(toCanonical)) : toCanonical(operand),
    ]);
    return { $: sorted([...tests, ['plain', toCanonical(value.plain)]]) };
  }
  if (Array.isArray(value)) return value.map(toCanonical);
  if (isPlain(value)) {
    // The prefix keeps any key apart from the mark of an operator.
    return Object.fromEntries(
      Object.keys(value)
        .sort()
        .map((key) => [key.startsWith('$') ? `$${key}` : key, toCanonical(value[key])]),
    );
  }
  if (value instanceof Date) return value.toJSON();
  if (value === null || value === undefined) return null;
  return ['string', 'number', 'boolean'].includes(typeof value) ? value : String(value);
}

function sorted(items: readonly unknown[]): unknown[] {
  const keyed = items.map((item) => [JSON.stringify(item), item] as const);
  return keyed.sort(([a], [b]) => signOfDifference(a, b)).map(([, item]) => item);
}
