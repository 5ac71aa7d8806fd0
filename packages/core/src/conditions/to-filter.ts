import type { Row } from '../support/objects.ts';
import { matchesNothing, passesEverything } from './emptiness.ts';
import { signOfDifference } from './evaluate.ts';
import { allOf, anyOf, type Comparison, type Filter, isComparison, partsOfAnd, partsOfOr } from './filter.ts';
import { Condition, plainPartOf, type Test } from './operators.ts';

/** The tree for conditions, with plain values as `eq`, `in` or `isNull`. */
export function toFilter(where: Readonly<Row>): Filter {
  return { and: Object.entries(where).flatMap(([field, value]) => filtersFor(field, value)) };
}

function filtersFor(field: string, value: unknown): Filter[] {
  const plain = plainPartOf(value);
  const tests = value instanceof Condition ? withoutWeakerBounds(value.tests) : [];
  const all = plain === undefined ? tests : [testOfPlain(plain), ...tests];
  return all.filter((test) => !passesEverything(test)).flatMap((test) => partsOfAnd(filterOfTest(field, test)));
}

function testOfPlain(value: unknown): Test {
  if (value === null) return { operator: 'isNull', value };
  return { operator: Array.isArray(value) ? 'in' : 'eq', value };
}

function filterOfTest(field: string, { operator, value }: Test): Filter {
  if (operator === 'or') return filterOfGroups(value as Row[]);
  const isList = operator === 'in' || operator === 'notIn';
  if (!isList || !Array.isArray(value) || !value.includes(null)) return { field, operator, value };
  // In SQL, a list with a null in it does not find the null.
  const values = value.filter((item) => item !== null);
  const rest: Filter[] = values.length > 0 ? [{ field, operator, value: values }] : [];
  if (operator === 'in') return anyOf([...rest, { field, operator: 'isNull', value: null }]);
  return allOf([...rest, { field, operator: 'notNull', value: null }]);
}

function filterOfGroups(groups: readonly Row[]): Filter {
  const parts = groups
    .filter((group) => !matchesNothing(group))
    .flatMap((group) => partsOfOr(allOf(partsOfAnd(toFilter(group)))));
  const [first] = parts;
  const field = first && isComparison(first) ? first.field : undefined;
  const namesValues = (part: Filter): part is Comparison =>
    isComparison(part) && part.field === field && (part.operator === 'eq' || part.operator === 'in');
  // Servers without an OR often have a list.
  if (field === undefined || parts.length === 1 || !parts.every(namesValues)) return anyOf(parts);
  return {
    field,
    operator: 'in',
    value: parts.flatMap(({ operator, value }) => (operator === 'in' ? value : [value])),
  };
}

/** Of two lower or two upper bounds, both numbers or both dates, only the stricter needs to be said. */
function withoutWeakerBounds(tests: readonly Test[]): Test[] {
  return tests.filter((test) => !tests.some((other) => isStricter(other, test)));
}

const DIRECTIONS: Partial<Record<Test['operator'], number>> = { gt: 1, gte: 1, lt: -1, lte: -1 };

function isStricter(a: Test, b: Test): boolean {
  const direction = DIRECTIONS[a.operator];
  const order = direction === DIRECTIONS[b.operator] ? compareNumbersOrDates(a.value, b.value) : undefined;
  if (!direction || order === undefined) return false;
  if (order !== 0) return order === direction;
  const excludesBound = ({ operator }: Test): boolean => operator === 'gt' || operator === 'lt';
  return excludesBound(a) && !excludesBound(b);
}

function compareNumbersOrDates(a: unknown, b: unknown): number | undefined {
  const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
  if (!(isNumber(a) && isNumber(b)) && !(a instanceof Date && b instanceof Date)) return undefined;
  return signOfDifference(a as number, b as number);
}
