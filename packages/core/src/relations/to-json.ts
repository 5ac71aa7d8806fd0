import { attributesOf } from '../record/attributes.ts';
import { idOfRecord } from '../record/own-url.ts';
import { isRecord, stateOf } from '../record/state.ts';
import { filterKeys, isPlain, mapValues, ownValue, type Row, setOwn } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';
import { valueAtHand } from './property.ts';

/**
 * A record as plain data, with the relations that are embedded or loaded. A record inside itself is cut, and one that
 * is also met nearer to the top shows no relations: following every path through a many-to-many would never end.
 */
export function toPlain(top: object): Row {
  const nearest = new Map([[top, { depth: 0, relations: relationsOf(top) }]]);
  for (const { depth, relations } of nearest.values()) {
    for (const item of Object.values(relations).flat()) {
      if (isRecord(item) && !nearest.has(item)) nearest.set(item, { depth: depth + 1, relations: relationsOf(item) });
    }
  }
  const convert = (record: object, path: readonly object[], depth: number): Row => {
    const place = nearest.get(record);
    // A record that lies in an ordinary attribute was not measured.
    const relations = place ? (place.depth < depth ? {} : place.relations) : relationsOf(record);
    const here = [...path, record];
    const data = { ...attributesOf(record), ...filterKeys(relations, (_, value) => !here.includes(value as object)) };
    return deepCopy(data, (object) => {
      if (!isRecord(object)) return undefined;
      return here.includes(object)
        ? { [stateOf(object).model.idName]: idOfRecord(object) }
        : convert(object, here, depth + 1);
    });
  };
  return convert(top, [], 0);
}

/** Each relation that was loaded, or else the link that stands for it. */
function relationsOf(record: object): Row {
  const { model, raw, slots } = stateOf(record);
  const values: Row = {};
  for (const name of new Set([...model.relations.keys(), ...(slots?.keys() ?? [])])) {
    const relation = model.relations.get(name);
    const slot = slots?.get(name);
    const came = slot?.given ? slot.given.value : relation && ownValue(raw, relation.key);
    const atHand =
      relation && (came !== undefined || slot?.value !== undefined) ? valueAtHand(record, relation) : slot?.value;
    if (atHand !== undefined || came !== undefined) setOwn(values, name, atHand === undefined ? came : atHand);
  }
  return values;
}

/** `JSON.stringify` refuses a `bigint`, so it gets the digits: as a number where the runtime can do that. */
export function withJsonIntegers(value: unknown): unknown {
  if (typeof value === 'bigint') {
    return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(String(value)) ?? String(value);
  }
  if (Array.isArray(value)) return value.map(withJsonIntegers);
  return isPlain(value) ? mapValues(value, withJsonIntegers) : value;
}
