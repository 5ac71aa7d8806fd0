/** Ruby skips leading white space, and allows underscores between digits. */
const LEADING_INTEGER: RegExp = /^[ \t-\r]*([+-]?\d+(?:_\d+)*)/;

/** Reads a value from a web request as Ruby's `to_i` does: `'2abc'` and `2.9` are 2, and junk is 0. */
export function toInteger(value: unknown): number {
  const number = Math.trunc(readLeadingNumber(value)) || 0;
  return Math.min(number, Number.MAX_SAFE_INTEGER);
}

/** The page size that a value asks for, or `undefined` where Kaminari ignores it: unless it begins with a digit. */
export function toPageSize(value: unknown): number | undefined {
  const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  const beginsWithDigit = isScalar && /^\d/.test(String(value));
  return beginsWithDigit ? toInteger(value) : undefined;
}

/** `NaN` if the value does not begin with a number. */
function readLeadingNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  if (typeof value !== 'string') return Number.NaN;
  const [, digits] = LEADING_INTEGER.exec(value) ?? [];
  if (digits === undefined) return Number.NaN;
  return Number(digits.replaceAll('_', ''));
}
