import type { Identifier } from '../formats/format.ts';
import { toWireValue } from '../mapping/nested.ts';
import { idOfRecord } from '../record/address.ts';
import { readAttribute } from '../record/attributes.ts';
import { changedAttributes } from '../record/changes.ts';
import type { RecordRelation } from '../record/compiled-model.ts';
import type { RelationState } from '../record/relation-states.ts';
import { unsavedRelations } from '../record/relation-values.ts';
import { withRemovals } from '../record/removals.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import type { RequestTarget } from '../request/target.ts';
import { setExactTwin, withSpellings } from '../support/exact-numbers.ts';
import { filterKeys, mapValues, ownValue, type Row, setOwn, withoutUndefined } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';
import { identifiersOf, rewriteForeignKeys, writeRelation } from './outgoing-relations.ts';

/** What one write sends, noted when it is sent, as the record may be edited while it is under way. */
export interface Outgoing {
  /** Under the server's names. */
  readonly row: Row;
  /** The part of `row` that is new to the server. */
  readonly changedRow: Row;
  readonly relationships: Record<string, Identifier | Identifier[] | null>;
  /** The attributes that it saves; `undefined` for one that was removed. */
  readonly attributes: Row;
  /** The assigned relations that it saves. */
  readonly relations: readonly [RecordRelation, RelationState][];
}

/** The whole row, only its changes, or the attributes of these names whether they changed or not. */
export type Extent = 'whole' | 'changes' | ReadonlySet<string>;

/** `ancestors` are the records that this one is sent inside of. */
export function collectOutgoing(
  record: RecordInstance,
  extent: Extent,
  ancestors: readonly RecordInstance[] = [],
): Outgoing {
  const { model, snapshot } = stateOf(record);
  const { mapping, format, relationNames } = model;
  const isChosen = (name: string): boolean => typeof extent === 'string' || extent.has(name);
  const attributes = filterKeys(changedAttributes(record), isChosen);
  const named = filterKeys(snapshot.attributes, (name) => typeof extent !== 'string' && extent.has(name));
  const unchanged = filterKeys(named, (name) => !relationNames.has(name));
  const written = mapping.write({ ...unchanged, ...attributes }, snapshot.attributes, snapshot.row);
  // In a whole row, a removed attribute is left out. Among changes, only a null can say so.
  const row = mapping.withoutReadOnly(
    extent === 'whole'
      ? withoutUndefined({ ...snapshot.row, ...written })
      : mapValues(written, (value, key) => asChange(record, key, value)),
  );

  const relationships = rewriteForeignKeys(record, row, attributes);
  const relations = unsavedRelations(record).filter(([{ name }]) => isChosen(name) && !mapping.isReadOnly(name));
  for (const [relation, state] of relations) {
    if (format.relationships) setOwn(relationships, relation.key, identifiersOf(relation, state));
    else writeRelation(row, record, relation, state, (related) => nestedRow(related, [...ancestors, record]));
  }
  const isNew = (key: string, value: unknown): boolean => !deepEqual(value, ownValue(snapshot.row, key));
  return { row, changedRow: filterKeys(row, isNew), relationships, attributes, relations };
}

function asChange(record: RecordInstance, key: string, value: unknown): unknown {
  const { model, snapshot } = stateOf(record);
  const { names } = model.mapping;
  return withRemovals(
    value ?? null,
    ownValue(snapshot.row, key),
    readAttribute(record, names.toCode(key)),
    names.casing,
  );
}

/** A related record as data inside its owner's row. One that points back at an ancestor would never end, and has none. */
function nestedRow(record: RecordInstance, ancestors: readonly RecordInstance[]): Row | undefined {
  if (ancestors.includes(record)) return undefined;
  const { row } = collectOutgoing(record, 'whole', ancestors);
  setExactTwin(row, withExactNumbers(record, row));
  return row;
}

/** A row that is sent, with each number that has not changed spelled as it came. */
export function withExactNumbers(record: RecordInstance, sent: Row): Row {
  const { row, exactRow } = stateOf(record).snapshot;
  if (exactRow === row) return sent;
  return mapValues(sent, (value, key) => toWireValue(value, ownValue(row, key), ownValue(exactRow, key), undefined));
}

/** A whole record, without the attributes that went into the URL. */
export function collectForCreation(record: RecordInstance, { endpoint }: RequestTarget): Outgoing {
  const outgoing = collectOutgoing(record, 'whole');
  const isInBody = (key: string): boolean => !endpoint?.template.names.includes(key);
  const row = filterKeys(outgoing.row, isInBody);
  return { ...outgoing, row, changedRow: row };
}

/** The body for a write, in the model's format. */
export function bodyOf(record: RecordInstance, { row, relationships }: Outgoing, method: string): unknown {
  const { model, snapshot } = stateOf(record);
  const { format, idKey: primaryKey, settings, resourceName } = model;
  const body = format.write({
    method,
    id: idOfRecord(record),
    type: snapshot.resource?.info.type ?? format.type ?? resourceName,
    attributes: row,
    relationships,
    primaryKey,
    rootKey: settings.rootKey,
  });
  return withSpellings(body, withExactNumbers(record, row));
}
