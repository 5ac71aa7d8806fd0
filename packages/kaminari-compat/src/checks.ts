/** Names a wrong value in an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return isPlainObject(value) ? 'an object' : `an instance of ${value.constructor?.name || 'a class'}`;
}

/** True for an object literal or an object without a prototype, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The error for a value of the wrong kind. */
export function wrongType(name: string, value: unknown, wanted: string): TypeError {
  return new TypeError(`${name} is ${describe(value)}. Pass ${wanted}.`);
}

/** Throws unless `value` is a plain object with no keys but the known ones. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): void {
  if (!isPlainObject(value)) throw wrongType(name, value, `an object with any of: ${known.join(', ')}`);
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue;
    const meant = known.find((candidate) => candidate.toLowerCase() === key.replaceAll('_', '').toLowerCase());
    const remedy = meant ? `Write it as ${meant}.` : `Use any of: ${known.join(', ')}.`;
    throw new TypeError(`${name} has the unknown key ${describe(key)}. ${remedy}`);
  }
}

/** Gives a whole number of at least `least`, or throws. */
export function wholeNumber(name: string, value: unknown, least: number): number {
  const wanted = `a whole number of ${least} or more`;
  if (typeof value !== 'number') throw wrongType(name, value, wanted);
  if (!Number.isInteger(value) || value < least) throw new RangeError(`${name} is ${value}. Pass ${wanted}.`);
  // Past this, adding 1 changes nothing and a loop over pages would never end.
  return Math.min(value, Number.MAX_SAFE_INTEGER);
}

/** Like `wholeNumber`, but `null` and `undefined` give `undefined`. */
export function optionalWholeNumber(name: string, value: unknown, least: number): number | undefined {
  return value === undefined || value === null ? undefined : wholeNumber(name, value, least);
}
