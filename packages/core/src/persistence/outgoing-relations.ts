import type { Identifier } from '../formats/format.ts';
import { idOfRecord } from '../record/address.ts';
import { type BelongsToRelation, COMPILED, type RecordRelation } from '../record/compiled-model.ts';
import { ownTarget } from '../record/own-url.ts';
import type { EmbeddedValue, RelationState } from '../record/relation-states.ts';
import { givenAsData, hrefOfLink } from '../record/relation-values.ts';
import { isRecord, modelOf, type RecordInstance, resourceTypeOf, stateOf } from '../record/state.ts';
import { ConfigurationError } from '../support/errors.ts';
import { EMPTY, filterKeys, isPlain, mapValues, ownValue, type Row, setOwn, toArray } from '../support/objects.ts';
import { withoutLogin } from '../support/redact.ts';
import { deepCopy } from '../support/values.ts';
import type { Outgoing } from './outgoing.ts';

/** Gives the row of a related record that is sent as data, or `undefined` if it must be left out. */
type RowOf = (record: RecordInstance) => Row | undefined;

/** Fits the changed foreign keys in `row` to the format, and gives the relationships that some of them stand for. */
export function rewriteForeignKeys(record: RecordInstance, row: Row, changed: Row): Outgoing['relationships'] {
  const { model, snapshot } = stateOf(record);
  const relationships: Outgoing['relationships'] = {};
  for (const relation of [...model.relations.values()].filter((other) => other.kind === 'belongsTo')) {
    const { key, foreignKey } = relation;
    const wireKey = model.mapping.names.toWire(foreignKey);
    const id = ownValue(changed, foreignKey);
    // What the server embedded may name the earlier record, and a null would contradict the new key.
    const isOutdated = relation.savesKeyOnly ? Object.hasOwn(row, wireKey) : Boolean(id) && row[key] === null;
    if (isOutdated) delete row[key];
    const isAttribute =
      Object.hasOwn(snapshot.row, wireKey) || Boolean(ownValue(model.settings.attributes, foreignKey));
    if (id === undefined || !model.format.relationships || isAttribute) continue;
    delete row[wireKey];
    setOwn(relationships, key, id === null ? null : identify(id, relation));
  }
  return relationships;
}

/** An assigned relation, for a format with relationships. */
export function identifiersOf(relation: RecordRelation, state: RelationState): Identifier | Identifier[] | null {
  const value = assignedValue(state);
  if (Array.isArray(value)) return value.map((item) => identify(item, relation));
  return value === null ? null : identify(value, relation);
}

/** What was assigned, with the edits made to it since. Links and ids go as they were given, loaded or not. */
function assignedValue({ assigned, value }: RelationState): unknown {
  const isData = (item: unknown): boolean => isRecord(item) || (isPlain(item) && !('href' in item));
  return value !== undefined && toArray(assigned?.value).every(isData) ? value : assigned?.value;
}

function identify(item: unknown, relation: RecordRelation): Identifier {
  const { format, resourceName, idKey } = relation.target()[COMPILED];
  const { id, type } = identifierIn(item, idKey);
  if (id === undefined || id === null) {
    throw new ConfigurationError(
      `In this format, "${relation.name}" can only name records that have an id. Save the related record first.`,
    );
  }
  return { type: type ?? format.type ?? resourceName, id };
}

function identifierIn(item: unknown, idKey: string): Identifier {
  if (isRecord(item)) return { id: idOfRecord(item), type: resourceTypeOf(item) };
  return isPlain(item) ? { id: item[idKey], type: item.type as string | undefined } : { id: item, type: undefined };
}

/** Writes an assigned relation into its owner's row, in the form that the server gave it. */
export function writeRelation(
  row: Row,
  owner: RecordInstance,
  relation: RecordRelation,
  state: RelationState,
  rowOf: RowOf,
): void {
  const { snapshot, model } = stateOf(owner);
  const { form } = state;
  const value = assignedValue(state);
  // A new record that was assigned may have been saved since.
  if (relation.kind === 'belongsTo' && isSaved(value) && goesById(relation, form, model.idKey)) {
    setOwn(row, model.mapping.names.toWire(relation.foreignKey), idOfRecord(value));
    return;
  }

  const write = (item: unknown): unknown => {
    if (!isRecord(item)) return deepCopy(item);
    const pointer = relation.reference && isSaved(item) ? pointerTo(item, form) : undefined;
    return referenceTo(item, form) ?? pointer ?? rowOf(item);
  };
  const written = Array.isArray(value) ? value.map(write).filter((item) => item !== undefined) : write(value);
  if (written === undefined) return;
  const section = toArray(value).every((item) => item === null || isSaved(item)) ? form?.section : undefined;
  if (section) {
    row[section] = { ...(ownValue(snapshot.row, section) as Row), ...(row[section] as Row), [relation.key]: written };
  } else {
    setOwn(row, relation.key, written);
  }
}

function goesById({ foreignKey, name }: BelongsToRelation, form: EmbeddedValue | undefined, idKey: string): boolean {
  if (!form) return true;
  // A relation that is its own foreign key takes an id, even where the server answers with the whole record.
  return foreignKey === name && !form.section && !hrefOfLink(form.value, idKey);
}

function isSaved(value: unknown): value is RecordInstance {
  return isRecord(value) && stateOf(value).identity.persisted && !givenAsData.has(value);
}

/** A saved record as a link or an id, if that is the form which its relation came in. */
function referenceTo(record: RecordInstance, form: EmbeddedValue | undefined): unknown {
  const { idKey } = modelOf(record);
  const [sample] = toArray(form?.value);
  if (!isSaved(record) || sample === undefined || sample === null) return undefined;
  const cameAsLink = form?.section === '_links' || hrefOfLink(sample, idKey) !== undefined;
  if (!cameAsLink) return isPlain(sample) ? undefined : idOfRecord(record);
  const href = withoutLogin(ownTarget(record, 'link').url);
  if (!isPlain(sample)) return href;
  return idKey in sample ? { href, [idKey]: idOfRecord(record) } : { href };
}

/** A reference in the shape that the server gave. What the record lacks, such as Parse's `__type`, stays as it was. */
function pointerTo(record: RecordInstance, form: EmbeddedValue | undefined): Row {
  const { model, snapshot } = stateOf(record);
  const [sample] = toArray(form?.value);
  const members = isPlain(sample) ? filterKeys(sample, (key) => key !== 'href') : EMPTY;
  return {
    ...mapValues(members, (value, key) => ownValue(snapshot.row, key) ?? value),
    [model.idKey]: idOfRecord(record),
  };
}
