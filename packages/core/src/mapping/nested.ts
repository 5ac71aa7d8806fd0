import { isPlain, ownValue, type Row, setOwn } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';
import { findEarlierIndices } from './earlier-indices.ts';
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
 * What to send for `value`, which was `before` when it was read from `raw`. Whatever is unchanged goes back as it came:
 * its spelling, the value that a schema coerced, and the keys that a schema left out.
 */
export function toWireValue(value: unknown, before: unknown, raw: unknown, casing: Casing | undefined): unknown {
  if (raw !== undefined && deepEqual(value, before)) return raw;
  if (Array.isArray(value)) return toWireArray(value, before, raw, casing);
  if (value instanceof Set) return toWireArray([...value], before instanceof Set ? [...before] : before, raw, casing);
  if (!isPlain(value)) return value;
  // Another thing has none of the hidden keys of the one whose place it takes.
  const earlierId = ownValue(before, 'id');
  const isAnotherThing = value.id !== undefined && earlierId !== undefined && !deepEqual(value.id, earlierId);
  return isAnotherThing ? toWireObject(value, undefined, undefined, casing) : toWireObject(value, before, raw, casing);
}

function toWireArray(items: unknown[], before: unknown, raw: unknown, casing: Casing | undefined): unknown[] {
  const wasRead = Array.isArray(before) && Array.isArray(raw) && before.length === raw.length && raw.length > 0;
  if (!wasRead) return items.map((item) => toWireValue(item, undefined, undefined, casing));
  return findEarlierIndices(items, before).map((from, at) => toWireValue(items[at], before[from], raw[from], casing));
}

function toWireObject(object: Row, before: unknown, raw: unknown, casing: Casing | undefined): Row {
  const result: Row = isPlain(raw) && isPlain(before) ? { ...raw } : {};
  const keys = casedKeys(result, casing);
  for (const name of Object.keys({ ...(isPlain(before) && before), ...object })) {
    const key = keys.get(name) ?? casing?.toWire(name) ?? name;
    const item = ownValue(object, name);
    const earlier = ownValue(before, name);
    const wasAddedBySchema = isPlain(raw) && !keys.has(name) && deepEqual(item, earlier);
    if (item === undefined && earlier !== undefined) delete result[key];
    if (item !== undefined && !wasAddedBySchema) {
      setOwn(result, key, toWireValue(item, earlier, ownValue(result, key), casing));
    }
  }
  return result;
}
