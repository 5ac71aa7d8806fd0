import { isPlain, mapValues, own, put, type Row } from '../data/plain.ts';
import { copy } from '../data/values.ts';
import { attributesOf } from '../record/attributes.ts';
import { idOfRecord } from '../record/own-url.ts';
import { isRecord, stateOf } from '../record/state.ts';
import { valueAtHand } from './property.ts';

/** A record as plain data, with the relations that are embedded or loaded. */
export function toPlain(record: object, ancestors: readonly object[] = []): Row {
  const { spec, raw, slots } = stateOf(record);
  const path = [...ancestors, record];
  // A record inside itself is cut down to its primary key.
  const convert = (value: unknown): unknown =>
    copy(value, (object) => {
      if (!isRecord(object)) return undefined;
      return path.includes(object) ? { [stateOf(object).spec.idName]: idOfRecord(object) } : toPlain(object, path);
    });
  const data = convert(attributesOf(record)) as Row;
  for (const name of new Set([...spec.relations.keys(), ...(slots?.keys() ?? [])])) {
    const relation = spec.relations.get(name);
    const slot = slots?.get(name);
    const came = slot?.given ? slot.given.value : relation && own(raw, relation.key);
    const wanted = came !== undefined || slot?.value !== undefined;
    const atHand = relation && wanted ? valueAtHand(record, relation) : slot?.value;
    const value = atHand === undefined ? came : atHand;
    if (value === undefined || path.includes(value as object)) continue;
    put(data, name, convert(value));
  }
  return data;
}

/** `JSON.stringify` refuses a `bigint`, so it gets the digits: as a number where the runtime can do that. */
export function withJsonIntegers(value: unknown): unknown {
  if (typeof value === 'bigint')
    return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(String(value)) ?? String(value);
  if (Array.isArray(value)) return value.map(withJsonIntegers);
  return isPlain(value) ? mapValues(value, withJsonIntegers) : value;
}
