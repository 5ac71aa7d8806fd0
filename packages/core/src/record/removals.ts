import { type Casing, casedKeys } from '../mapping/names.ts';
import { isPlain, ownValue, setOwn } from '../support/objects.ts';
import { modelOf, type RecordInstance } from './state.ts';

// Stripe, SCIM and OData merge a nested object that they are sent. Programs rely on that to set one key, so a key that
// a new object lacks is left alone. One that was deleted from the record's own object must go.

/** The nested objects that stand for all that the server has. */
const complete = new WeakSet<object>();

/** From now on, a key that `value` lacks was deleted in place. */
export function watchForRemovals(record: RecordInstance, value: unknown): void {
  if (!isPlain(value) || !modelOf(record).format.mergesNested || complete.has(value)) return;
  complete.add(value);
  for (const item of Object.values(value)) watchForRemovals(record, item);
}

/** `written` with a `null` for each key of `before` that was deleted from `current`, which is the same in code. */
export function withRemovals(written: unknown, before: unknown, current: unknown, casing: Casing | undefined): unknown {
  if (!isPlain(written) || !isPlain(before) || !isPlain(current) || !complete.has(current)) return written;
  const result = { ...written };
  for (const [name, key] of casedKeys(before, casing)) {
    const value = ownValue(written, key);
    if (value !== undefined) setOwn(result, key, withRemovals(value, before[key], ownValue(current, name), casing));
    else if (before[key] !== null) setOwn(result, key, null);
  }
  return result;
}
