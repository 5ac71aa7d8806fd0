const LEADING_INTEGER: RegExp = /^[ \t-\r]*([+-]?\d+(?:_\d+)*)/;

/** Reads a value from a web request as Ruby's `to_i` does: `'2abc'` and `2.9` are 2, and junk is 0. */
export function toInteger(value: unknown): number {
  const number = Math.trunc(leadingNumber(value)) || 0;
  return Math.min(number, Number.MAX_SAFE_INTEGER);
}

/** The page size that a value asks for, or `undefined` where Kaminari ignores it: unless it begins with a digit. */
export function toPageSize(value: unknown): number | undefined {
  const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  return isScalar && /^\d/.test(String(value)) ? toInteger(value) : undefined;
}

function leadingNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  return typeof value === 'string' ? Number(LEADING_INTEGER.exec(value)?.[1]?.replaceAll('_', '')) : 0;
}
