import { check } from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { frozenCopy } from '../support/values.ts';
import type { Operator } from './filter.ts';

/** One thing that a `Condition` says. The value of `'or'` is the groups of one `whereAny`. */
export interface Test {
  readonly operator: Operator | 'or';
  readonly value: unknown;
}

/** Stands for the value of `op.contains` and `op.startsWith` in types, which fit any text. */
export interface TextPart {
  readonly '~text': true;
}

/** What `op` gives. It is of a class, so that JSON from outside cannot forge one. */
export class Condition<T = unknown> {
  /** Carries a type only; it does not exist at run time. */
  declare readonly '~value': T;
  /** All of them hold. */
  readonly tests: readonly Test[];
  /** The plain value that was given for the same field, which holds too. */
  declare readonly plain?: unknown;

  /** @internal Use `op`. */
  constructor(tests: readonly Test[], plain?: unknown) {
    this.tests = frozenCopy(tests);
    if (plain !== undefined) this.plain = frozenCopy(plain);
    Object.freeze(this);
  }
}

/** What an operator compares with. */
export type Comparable = string | number | bigint | boolean | object;

function checked(operator: string, value: unknown): unknown {
  const isUsable = value instanceof Date ? !Number.isNaN(+value) : typeof value !== 'number' || Number.isFinite(value);
  if (value !== undefined && isUsable && !(value instanceof Condition)) return value;
  throw new ConfigurationError(
    `op.${operator} was given ${value instanceof Condition ? 'an operator' : String(value)}. Give it a value, or leave the condition out.`,
  );
}

function bound(operator: Operator, value: unknown, name: string = operator): Test {
  if (value === null)
    throw new ConfigurationError(`op.${name} was given null. Use op.isNull(), or leave the condition out.`);
  return { operator, value: checked(name, value) };
}

function list<T>(operator: 'in' | 'notIn', values: Iterable<T>): Condition<T> {
  check(`The argument of op.${operator}`, values, [
    'an array or a Set',
    (given) => Array.isArray(given) || given instanceof Set,
  ]);
  return new Condition([{ operator, value: Array.from(values, (value) => checked(operator, value)) }]);
}

function text(operator: 'contains' | 'startsWith', value: string): Condition<TextPart> {
  check(`The argument of op.${operator}`, value, ['a string', (given) => typeof given === 'string']);
  return new Condition([{ operator, value }]);
}

/**
 * Operators for `where`. The model's dialect says them in its server's language, and the rows are checked.
 *
 * @example
 * await Book.where({ year: op.gte(2000), title: op.contains('Cold') });
 */
export const op = /* @__PURE__ */ Object.freeze({
  /** Equal to the value. Unlike a plain value, a later `where` does not replace it. */
  eq: <T extends Comparable | null>(value: T): Condition<T> =>
    new Condition([{ operator: value === null ? 'isNull' : 'eq', value: checked('eq', value) }]),
  /** Not equal. Whether a null counts as such is up to the server. */
  ne: <T extends Comparable | null>(value: T): Condition<T> =>
    new Condition([{ operator: value === null ? 'notNull' : 'ne', value: checked('ne', value) }]),
  gt: <T extends Comparable>(value: T): Condition<T> => new Condition([bound('gt', value)]),
  gte: <T extends Comparable>(value: T): Condition<T> => new Condition([bound('gte', value)]),
  lt: <T extends Comparable>(value: T): Condition<T> => new Condition([bound('lt', value)]),
  lte: <T extends Comparable>(value: T): Condition<T> => new Condition([bound('lte', value)]),
  /** From `low` to `high`, both included. */
  between: <T extends Comparable>(low: T, high: T): Condition<T> =>
    new Condition([bound('gte', low, 'between'), bound('lte', high, 'between')]),
  /** One of the values. With none it matches nothing, and no request is sent. */
  in: <T extends Comparable | null>(values: readonly T[] | ReadonlySet<T>): Condition<T> => list('in', values),
  /** None of the values. With none it adds no condition. */
  notIn: <T extends Comparable | null>(values: readonly T[] | ReadonlySet<T>): Condition<T> => list('notIn', values),
  /** Has this text in it. Wildcards are escaped, and whether case counts is up to the server. */
  contains: (part: string): Condition<TextPart> => text('contains', part),
  startsWith: (start: string): Condition<TextPart> => text('startsWith', start),
  isNull: (): Condition<never> => new Condition([{ operator: 'isNull', value: null }]),
  notNull: (): Condition<never> => new Condition([{ operator: 'notNull', value: null }]),
});

/** The plain value of a field, whether it stands alone or beside operators. */
export function plainPartOf(value: unknown): unknown {
  return value instanceof Condition ? value.plain : value;
}
