import { filterKeys, isObject, isPlain, mapValues, ownValue, type Row } from '../support/objects.ts';
import type { Format, OutgoingRecord, Payload, ReadContext } from './format.ts';
import { readKey } from './keys.ts';

/** The default format: rows are JSON objects, in a bare array or under `itemsKey`. */
export const plainJson: Format = {
  readList(body: unknown, { itemsKey = 'items', headers }: ReadContext): Payload | undefined {
    if (Array.isArray(body)) return { items: body, meta: {} };
    if (!isObject(body)) return undefined;
    const items = readKey(itemsKey, { body, headers, items: [] });
    // Go, for one, writes an empty list as null.
    if (items === null) return { items: [], meta: body };
    return Array.isArray(items) ? { items, meta: without(body, items) } : undefined;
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

function without(body: Row, part: unknown): Row {
  const rest = filterKeys(body, (_, value) => value !== part);
  return mapValues(rest, (value) => (isPlain(value) ? without(value, part) : value));
}
