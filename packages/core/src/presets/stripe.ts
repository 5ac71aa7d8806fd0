import type { SharedSettings } from '../api/settings.ts';
import { stripeDialect } from '../dialects/stripe.ts';
import type { KeyContext, OutgoingRecord } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import { NamedCursor } from '../pagination/strategies/cursor.ts';
import { isPlain, mapValues } from '../support/objects.ts';

/** A form has no way to write an empty list or map, so Stripe takes a blank to empty one. */
function withBlanks(value: unknown): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  if (Object.keys(value).length === 0) return null;
  return isPlain(value) ? mapValues(value, withBlanks) : value;
}

/** Metadata is text of the user's own, so a date there stays the ISO text that it is anywhere else. */
function withUnixTimes(value: unknown, key?: string): unknown {
  if (value instanceof Date) return Number.isNaN(+value) ? value : Math.floor(+value / 1000);
  if (Array.isArray(value)) return value.map((item) => withUnixTimes(item));
  return isPlain(value) && key !== 'metadata' ? mapValues(value, withUnixTimes) : value;
}

function writeStripe(record: OutgoingRecord): unknown {
  const attributes = mapValues(record.attributes, withUnixTimes);
  const isNew = record.id === undefined;
  return plainJson.write({ ...record, attributes: isNew ? attributes : mapValues(attributes, withBlanks) });
}

/** A list goes on after its last id, and a search by a token that is sent as `page`. */
function nextCursor({ body, items }: KeyContext): unknown {
  if (!body.has_more) return null;
  if (typeof body.next_page === 'string') return new NamedCursor('page', body.next_page);
  // `true` is no cursor, so a page that has more but no id to go on from is an error.
  return items.at(-1)?.id ?? true;
}

/** Stripe's v1 API. */
export const stripe: SharedSettings = {
  dialect: stripeDialect,
  itemsKey: 'data',
  pagination: { strategy: 'cursor', paginationKey: 'starting_after', nextKey: nextCursor },
  encoding: 'form',
  format: {
    ...plainJson,
    params: (params) => mapValues(params, withUnixTimes),
    write: writeStripe,
    mergesNested: true,
  },
  updateMethod: 'POST',
  sendChangesOnly: true,
};
