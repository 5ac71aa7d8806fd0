import { isPlain, mapValues } from '../data/plain.ts';
import type { OutgoingRecord } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import type { SharedSettings } from '../types/definition.ts';

/** A form has no way to write an empty list or map, so Stripe takes a blank. */
function writeStripe(record: OutgoingRecord): unknown {
  const isEmpty = (value: unknown): boolean =>
    (Array.isArray(value) || isPlain(value)) && Object.keys(value).length === 0;
  return plainJson.write({
    ...record,
    attributes: mapValues(record.attributes, (value) => (isEmpty(value) ? null : value)),
  });
}

/** Stripe's v1 API. */
export const stripe: SharedSettings = {
  itemsKey: 'data',
  pagination: {
    strategy: 'cursor',
    paginationKey: 'starting_after',
    // `true` is no cursor, so a page that has more but no id to go on from is an error.
    nextKey: ({ body, items }) => (body?.has_more ? (items.at(-1)?.id ?? true) : null),
  },
  encoding: 'form',
  format: { ...plainJson, write: writeStripe },
  updateMethod: 'POST',
  sendChangesOnly: true,
};
