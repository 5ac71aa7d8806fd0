import type { Declaration } from '../api/relations.ts';
import { check, checkKeys, TEXT } from '../support/check.ts';
import type { Untyped } from '../support/untyped.ts';
import type { Lookup } from './lookup-store.ts';
import { bucketFor, fieldOf, LOOKUP, revive } from './stored-values.ts';

/** The options of `lookup`. */
export interface LookupOptions {
  /** The attribute that holds the id. */
  using: string;
  /** The prefix of the keys; by default `employees` for `employee_id`. */
  bucket?: string;
  /** One field of a stored JSON object, in place of the whole value. */
  field?: string;
}

/** A relation whose value lies in a store. Including it is one bulk call. */
export function lookup<Value = Untyped>(store: Lookup, options: LookupOptions): Declaration<'lookup', () => Value> {
  check('The first argument of lookup', store, LOOKUP);
  checkKeys('the options of lookup', options, { using: TEXT, bucket: TEXT, field: TEXT });
  check('"using" in the options of lookup', options.using, TEXT);
  const { using, bucket = bucketFor(using), field } = options;
  const values = async (ids: unknown[]): Promise<unknown[]> => {
    const found = (await store.getMany(bucket, ids.flat())).map((value) =>
      field ? fieldOf(revive(value), field, `"${bucket}"`) : revive(value),
    );
    let at = 0;
    return ids.map((id) => (Array.isArray(id) ? id.map(() => found[at++]) : found[at++]));
  };
  return Object.freeze({
    kind: 'lookup',
    target: (): Value => undefined as Value,
    options: { foreignKey: using, values } as object,
  });
}
