import type { SharedSettings } from '../api/definition.ts';
import { stripeDialect } from '../dialects/stripe.ts';
import type { OutgoingRecord } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import { isPlain, mapValues } from '../support/objects.ts';

/** A form has no way to write an empty list or map, so Stripe takes a blank to empty one. */
function withBlanks(value: unknown): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  if (Object.keys(value).length === 0) return null;
  return isPlain(value) ? mapValues(value, withBlanks) : value;
}

function writeStripe(record: OutgoingRecord): unknown {
  const isNew = record.id === undefined;
  return plainJson.write(isNew ? record : { ...record, attributes: mapValues(record.attributes, withBlanks) });
}

/** Stripe's v1 API. */
export const stripe: SharedSettings = {
  dialect: stripeDialect,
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
