const MAX_QUOTED_LENGTH: number = 40;

/** Names a wrong value in an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(truncate(value));
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (isPlainObject(value)) return 'an object';
  return `an instance of ${value.constructor?.name || 'a class'}`;
}

function truncate(text: string): string {
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
}

/** True for an object literal or an object without a prototype, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The error for a value of the wrong kind. */
export function createTypeError(name: string, value: unknown, expected: string): TypeError {
  return new TypeError(`${name} is ${describeValue(value)}. Pass ${expected}.`);
}

/** Throws unless `value` is a plain object with no keys but the known ones. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): void {
  if (!isPlainObject(value)) throw createTypeError(name, value, `an object with any of: ${known.join(', ')}`);
  const unknownKey = Object.keys(value).find((key) => !known.includes(key));
  if (unknownKey === undefined) return;

  // Someone who comes from Kaminari may write `outer_window` for `outerWindow`.
  const normalizedKey = unknownKey.replaceAll('_', '').toLowerCase();
  const suggestion = known.find((key) => key.toLowerCase() === normalizedKey);
  const remedy = suggestion ? `Write it as ${suggestion}.` : `Use any of: ${known.join(', ')}.`;
  throw new TypeError(`${name} has the unknown key ${describeValue(unknownKey)}. ${remedy}`);
}

/** Gives a whole number of at least `min`, or throws. */
export function readWholeNumber(name: string, value: unknown, min: number): number {
  const expected = `a whole number of ${min} or more`;
  if (typeof value !== 'number') throw createTypeError(name, value, expected);
  if (!Number.isInteger(value) || value < min) throw new RangeError(`${name} is ${value}. Pass ${expected}.`);
  // Past this, adding 1 changes nothing and a loop over pages would never end.
  return Math.min(value, Number.MAX_SAFE_INTEGER);
}

/** Like `readWholeNumber`, but `null` and `undefined` give `undefined`. */
export function readOptionalWholeNumber(name: string, value: unknown, min: number): number | undefined {
  if (value === undefined || value === null) return undefined;
  return readWholeNumber(name, value, min);
}
