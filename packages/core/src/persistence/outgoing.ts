import type { Identifier } from '../formats/format.ts';
import { changedAttributes } from '../record/changes.ts';
import { COMPILED, type Relation } from '../record/compiled-model.ts';
import { givenAsData, type Held, hrefOfLink, unsavedRelations } from '../record/held.ts';
import { idOfRecord, ownTarget } from '../record/own-url.ts';
import { isRecord, type Slot, stateOf } from '../record/state.ts';
import { ConfigurationError } from '../support/errors.ts';
import { filterKeys, isPlain, ownValue, type Row, setOwn, toArray } from '../support/objects.ts';
import { withoutLogin } from '../support/redact.ts';
import { deepCopy } from '../support/values.ts';

/** What one write sends, noted when it is sent, as the record may be edited while it is under way. */
export interface Outgoing {
  /** Under the server's names. */
  readonly row: Row;
  readonly relationships: Record<string, Identifier | Identifier[] | null>;
  /** The attributes that it saves. */
  readonly saved: Row;
  /** The assigned relations that it saves. */
  readonly slots: readonly Slot[];
}

/** The whole row, only its changes, or the attributes of these names whether they changed or not. */
export type Extent = 'whole' | 'changes' | Row;

export function outgoingOf(record: object, extent: Extent, ancestors: readonly object[] = []): Outgoing {
  const state = stateOf(record);
  const { model, raw, base } = state;
  const changed = changedAttributes(record);
  const chosen = (name: string): boolean => typeof extent === 'string' || Object.hasOwn(extent, name);
  const saved = filterKeys(changed, chosen);
  const row: Row = extent === 'whole' ? { ...raw } : {};
  const unchanged =
    typeof extent === 'string' ? {} : filterKeys(base, (name) => chosen(name) && !model.relationNames.has(name));
  model.mapping.write(row, { ...unchanged, ...saved }, base, raw, extent === 'whole' ? undefined : null);

  const outgoing = { row, relationships: {}, saved, slots: [] as Slot[] };
  for (const relation of model.relations.values()) {
    const { kind, key, foreignKey = '' } = relation;
    const id = kind === 'belongsTo' ? ownValue(saved, foreignKey) : undefined;
    if (id === undefined) continue;
    // A null that came beside the foreign key would contradict the new one.
    if (id && row[key] === null) delete row[key];
    const attribute = model.mapping.names.toWire(foreignKey);
    // In a format with relationships, a foreign key that is not known as an attribute stands for one.
    if (
      model.format.relationships &&
      !Object.hasOwn(raw, attribute) &&
      !ownValue(model.settings.attributes, foreignKey)
    ) {
      delete row[attribute];
      setOwn(outgoing.relationships, key, id === null ? null : identify(id, relation));
    }
  }
  for (const [relation, slot] of unsavedRelations(record)) {
    if (!chosen(relation.name)) continue;
    outgoing.slots.push(slot);
    const value = assignedValue(slot);
    if (model.format.relationships) {
      setOwn(
        outgoing.relationships,
        relation.key,
        each(value, (item) => identify(item, relation)),
      );
    } else {
      writeRelation(row, record, relation, slot.form, value, [...ancestors, record]);
    }
  }
  return outgoing;
}

/** The body for a write, in the model's format. */
export function bodyOf(record: object, { row, relationships }: Outgoing, method: string): unknown {
  const { model, resource } = stateOf(record);
  const { format, idKey: primaryKey, settings, resourceName } = model;
  const type = resource?.info.type ?? format.type ?? resourceName;
  return format.write({
    method,
    id: idOfRecord(record),
    type,
    attributes: row,
    relationships,
    primaryKey,
    rootKey: settings.rootKey,
  });
}

/** What was assigned, with the edits made to it since. Links and ids go as they were given, loaded or not. */
function assignedValue({ given, value }: Slot): unknown {
  const atHand =
    value !== undefined &&
    toArray(given?.value).every((item) => isRecord(item) || (isPlain(item) && !('href' in item)));
  return atHand ? value : given?.value;
}

function each(value: unknown, change: (item: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  return value === null ? null : change(value);
}

function identify(item: unknown, relation: Relation): Identifier {
  const { format, resourceName, idKey } = relation.target()[COMPILED];
  const [id, type] = isRecord(item)
    ? [idOfRecord(item), stateOf(item).resource?.info.type ?? stateOf(item).model.format.type]
    : isPlain(item)
      ? [item[idKey], item.type as string | undefined]
      : [item];
  if (id === undefined || id === null) {
    throw new ConfigurationError(
      `In this format, "${relation.name}" can only name records that have an id. Save the related record first.`,
    );
  }
  return { type: type ?? format.type ?? resourceName, id };
}

function writeRelation(
  row: Row,
  owner: object,
  relation: Relation,
  held: Held | undefined,
  value: unknown,
  ancestors: readonly object[],
): void {
  const { raw, model } = stateOf(owner);

  // A relation that is its own foreign key takes an id, even where the server answers with the whole record.
  const byId =
    !held || (relation.foreignKey === relation.name && !held.section && !hrefOfLink(held.value, model.idKey));
  // A new record that was assigned may have been saved since.
  if (relation.kind === 'belongsTo' && isRecord(value) && isSaved(value) && byId) {
    setOwn(row, model.mapping.names.toWire(relation.foreignKey as string), idOfRecord(value));
    return;
  }
  // A record that points back at the one being sent would never end.
  if (ancestors.includes(value as object)) return;
  const items = Array.isArray(value) ? value.filter((item) => !ancestors.includes(item)) : value;
  const written = each(items, (item) => (isRecord(item) ? inFormOf(held, item, ancestors) : deepCopy(item)));
  const section = toArray(value).every((item) => item === null || (isRecord(item) && isSaved(item))) && held?.section;
  if (section) row[section] = { ...(ownValue(raw, section) as Row), ...(row[section] as Row), [relation.key]: written };
  else setOwn(row, relation.key, written);
}

function isSaved(record: object): boolean {
  return stateOf(record).persisted && !givenAsData.has(record);
}

/** A persisted record goes in the form that its relation came in, and any other as its attributes. */
function inFormOf(held: Held | undefined, record: object, ancestors: readonly object[]): unknown {
  const { model } = stateOf(record);
  const [sample] = toArray(held?.value);
  if (isSaved(record) && sample !== undefined && sample !== null) {
    if (held?.section === '_links' || hrefOfLink(sample, model.idKey)) {
      const href = withoutLogin(ownTarget(record).url);
      return isPlain(sample) ? { href, ...(model.idKey in sample && { [model.idKey]: idOfRecord(record) }) } : href;
    }
    if (!isPlain(sample)) return idOfRecord(record);
  }
  return outgoingOf(record, 'whole', ancestors).row;
}
