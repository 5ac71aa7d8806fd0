import { filterKeys, isObject, isPlain, mapValues, ownValue, type Row, valueAt } from '../support/objects.ts';
import type { BodyKey, Format, OutgoingRecord, Payload, ReadContext } from './format.ts';
import { readKey } from './keys.ts';

/** The default format: rows are JSON objects, in a bare array or under `itemsKey`. */
export const plainJson: Format = {
  readList(body: unknown, { itemsKey = 'items', headers }: ReadContext): Payload | undefined {
    if (Array.isArray(body)) return { items: body, meta: {} };
    if (!isObject(body)) return undefined;
    const items = readKey(itemsKey, { body, headers, items: [] });
    if (saysNoRows(items, body, itemsKey)) return { items: [], meta: body };
    // PHP writes an array with gaps as an object, and Firebase keeps its rows by their ids.
    const isMapOfRows = isPlain(items) && Object.values(items).every(isObject);
    if (!Array.isArray(items) && !isMapOfRows) return undefined;
    return { items: Array.isArray(items) ? items : Object.values(items), meta: without(body, items) };
  },

  readRecord(body: unknown, { itemKey, primaryKey, headers }: ReadContext): Payload | undefined {
    if (!isObject(body)) return undefined;
    const item = readKey(itemKey, { body, headers, items: [] });
    if (isObject(item)) return { items: [item], meta: item === body ? {} : without(body, item) };
    if (itemKey === undefined || ownValue(body, primaryKey) !== undefined) return { items: [body], meta: {} };
    return item === null ? { items: [], meta: body } : undefined;
  },

  write({ attributes, rootKey }: OutgoingRecord): unknown {
    return rootKey ? { [rootKey]: attributes } : attributes;
  },
};

/** Go writes an empty list as null, PHP as false, and XML that was turned into JSON as an empty text. */
function saysNoRows(items: unknown, body: Row, itemsKey: BodyKey): boolean {
  const isBlank = (value: unknown): boolean => value === null || value === false || value === '';
  if (items !== undefined || !Array.isArray(itemsKey)) return isBlank(items);
  // So may the wrapper around the list be.
  const wrappers = itemsKey.slice(0, -1).map((_, at) => valueAt(body, itemsKey.slice(0, at + 1)));
  return wrappers.some(
    (wrapper) => isBlank(wrapper) || (typeof wrapper === 'object' && Object.keys(wrapper as object).length === 0),
  );
}

function without(body: Row, part: unknown): Row {
  const rest = filterKeys(body, (_, value) => value !== part);
  return mapValues(rest, (value) => (isPlain(value) ? without(value, part) : value));
}
