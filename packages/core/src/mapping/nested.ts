import { isPlain, ownValue, type Row, setOwn } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';
import { findEarlierIndices } from './counterparts.ts';
import { type Casing, casedKeys } from './names.ts';

/** A value of the server with the keys of its nested objects in camelCase. */
export function caseDeeply(value: unknown, casing: Casing): unknown {
  if (Array.isArray(value)) return value.map((item) => caseDeeply(item, casing));
  if (!isPlain(value)) return value;
  const result: Row = {};
  for (const [name, key] of casedKeys(value, casing)) setOwn(result, name, caseDeeply(value[key], casing));
  return result;
}

/**
 * What to send for `value`, which was `base` when it was read from `raw`. Whatever is unchanged goes back as it came:
 * its spelling, the value that a schema coerced, and the keys that a schema left out.
 */
export function toWireValue(value: unknown, base: unknown, raw: unknown, casing: Casing | undefined): unknown {
  if (raw !== undefined && deepEqual(value, base)) return raw;
  if (Array.isArray(value)) {
    const [before, came] =
      Array.isArray(base) && Array.isArray(raw) && base.length === raw.length ? [base, raw] : [[], []];
    return (before.length > 0 ? findEarlierIndices(value, before) : value.map(() => -1)).map((from, at) =>
      toWireValue(value[at], before[from], came[from], casing),
    );
  }
  if (!isPlain(value)) return value;
  // Another thing has none of the hidden keys of the one whose place it takes.
  const other =
    value.id !== undefined && ownValue(base, 'id') !== undefined && !deepEqual(value.id, ownValue(base, 'id'));
  if (other) return toWireValue(value, undefined, undefined, casing);
  const result: Row = isPlain(raw) && isPlain(base) ? { ...raw } : {};
  const keys = casedKeys(result, casing);
  for (const name of Object.keys({ ...(isPlain(base) && base), ...value })) {
    const key = keys.get(name) ?? casing?.toWire(name) ?? name;
    const item = ownValue(value, name);
    if (item === undefined) {
      if (ownValue(base, name) !== undefined) delete result[key];
    } else if (!isPlain(raw) || keys.has(name) || !deepEqual(item, ownValue(base, name))) {
      setOwn(result, key, toWireValue(item, ownValue(base, name), ownValue(result, key), casing));
    }
  }
  return result;
}
