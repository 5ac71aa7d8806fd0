import { idOfRecord } from '../record/address.ts';
import { attributesOf } from '../record/attributes.ts';
import { isRecord, type RecordInstance, stateOf } from '../record/state.ts';
import { filterKeys, isPlain, mapValues, ownValue, type Row, setOwn } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';
import { valueAtHand } from './property.ts';

/**
 * A record as plain data, with the relations that are embedded or loaded. A record inside itself is cut, and one that
 * is also met nearer to the top shows no relations: following every path through a many-to-many would never end.
 */
export function toPlain(top: RecordInstance): Row {
  const nearest = new Map([[top, { depth: 0, relations: relationsOf(top) }]]);
  for (const { depth, relations } of nearest.values()) {
    for (const item of Object.values(relations).flat()) {
      if (isRecord(item) && !nearest.has(item)) nearest.set(item, { depth: depth + 1, relations: relationsOf(item) });
    }
  }
  const convert = (record: RecordInstance, path: readonly RecordInstance[], depth: number): Row => {
    const place = nearest.get(record);
    // A record that lies in an ordinary attribute was not measured.
    const isAlsoNearer = place !== undefined && place.depth < depth;
    const relations = isAlsoNearer ? {} : (place?.relations ?? relationsOf(record));
    const here = [...path, record];
    const data = {
      ...attributesOf(record),
      ...filterKeys(relations, (_, value) => !here.includes(value as RecordInstance)),
    };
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
function relationsOf(record: RecordInstance): Row {
  const { model, relations } = stateOf(record);
  const values: Row = {};
  for (const name of new Set([...model.relations.keys(), ...relations.entries().map(([loaded]) => loaded)])) {
    const value = shownValueOf(record, name);
    if (value !== undefined) setOwn(values, name, value);
  }
  return values;
}

function shownValueOf(record: RecordInstance, name: string): unknown {
  const { model, snapshot, relations } = stateOf(record);
  const relation = model.relations.get(name);
  const state = relations.get(name);
  if (!relation) return state?.value;
  const given = state?.assigned ? state.assigned.value : ownValue(snapshot.row, relation.key);
  if (given === undefined && state?.value === undefined) return undefined;
  const loaded = valueAtHand(record, relation);
  return loaded === undefined ? given : loaded;
}

/** `JSON.stringify` refuses a `bigint`, so it gets the digits: as a number where the runtime can do that. */
export function withJsonIntegers(value: unknown): unknown {
  if (typeof value === 'bigint') {
    return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(String(value)) ?? String(value);
  }
  if (Array.isArray(value)) return value.map(withJsonIntegers);
  return isPlain(value) ? mapValues(value, withJsonIntegers) : value;
}
