import type { ResourceInfo } from '../formats/format.ts';
import { holdsFile } from '../http/body/request-body.ts';
import type { Source } from '../pagination/page.ts';
import { idOfRecord } from '../record/address.ts';
import { readAttribute, writeAttribute } from '../record/attributes.ts';
import { plainCopyOf } from '../record/changes.ts';
import { ownCopyOf } from '../record/hydrate.ts';
import { unsavedRelations } from '../record/relation-values.ts';
import { watchForRemovals } from '../record/removals.ts';
import { exactRowOf } from '../record/snapshot.ts';
import { isRecord, type RecordInstance, stateOf } from '../record/state.ts';
import { filterKeys, ownValue, type Row, toArray } from '../support/objects.ts';
import { deepEqual, differingKeys } from '../support/values.ts';
import { type Outgoing, withExactNumbers } from './outgoing.ts';

/** After a write has succeeded: what was sent is no longer a change. */
export function markSaved(record: RecordInstance, outgoing: Outgoing, wasMultipart: boolean): void {
  const { model, identity, snapshot, relations } = stateOf(record);
  const { attributes } = outgoing;
  for (const relation of model.relations.values()) {
    const wasMoved = relation.kind === 'belongsTo' && Object.hasOwn(attributes, relation.foreignKey);
    if (wasMoved) relations.markOutdated(relation.name);
  }
  for (const [{ name }, state] of outgoing.relations) relations.markSaved(name, state);
  // What a new record found in its relations was nothing, for want of an id.
  if (!identity.persisted) relations.forgetWhere(({ assigned, value }) => !assigned && !isRecord(value));

  for (const name of Object.keys(attributes)) watchForRemovals(record, readAttribute(record, name));
  const removed = Object.keys(attributes).filter((name) => attributes[name] === undefined);
  const keys = model.mapping.names.keysIn(snapshot.row);
  const removedKeys = removed.map((name) => keys.get(name));
  // A file is uploaded once, not again with every later save.
  const stays = (key: string, value: unknown): boolean =>
    !removedKeys.includes(key) && !(wasMultipart && holdsFile(value));
  snapshot.update(
    filterKeys({ ...snapshot.row, ...outgoing.row }, stays),
    filterKeys({ ...snapshot.exactRow, ...withExactNumbers(record, outgoing.row) }, stays),
    filterKeys({ ...snapshot.attributes, ...attributes }, (name) => !removed.includes(name)),
  );
}

/**
 * Merges the server's answer into a record, but not over edits that are not saved yet.
 * A row that is `partial` need not fit the schema.
 */
export async function mergeAnswer(
  record: RecordInstance,
  answer: Row,
  source: Source,
  partial: boolean,
): Promise<void> {
  const { model, snapshot } = stateOf(record);
  const isData = (key: string): boolean => key !== 'field_errors' && key !== 'field_warnings';
  const row = { ...snapshot.row, ...filterKeys(answer, isData) };
  const { attributes, checked, mismatch } = await model.mapping.read(row);
  if (mismatch && !partial) {
    model.client.transport.events.warn(
      'answer-mismatch',
      `The write succeeded, but its answer was merged unchecked. ${mismatch.message}`,
    );
  }

  const changedKeys = new Set(differingKeys(row, snapshot.row));
  const news = newsIn(record, attributes, row, changedKeys);
  showUnlessEdited(record, news, row);
  forgetOutdatedRelations(record, changedKeys, source.resources?.get(answer));
  const exactRow = { ...snapshot.exactRow, ...filterKeys(exactRowOf(answer, source), isData) };
  snapshot.update(row, exactRow, { ...snapshot.attributes, ...news });
  snapshot.noteAnswer(answer, source, checked);
}

/** The attributes that the answer has brought or changed. A default that stands in for a missing one is no news. */
function newsIn(record: RecordInstance, attributes: Row, row: Row, changedKeys: ReadonlySet<string>): Row {
  const { model, snapshot } = stateOf(record);
  const keys = model.mapping.names.keysIn(row);
  return filterKeys(attributes, (name) => {
    if (!Object.hasOwn(snapshot.attributes, name) || model.mapping.isReadOnly(name)) return true;
    const key = keys.get(name);
    return key === undefined ? !model.mapping.hasDefault(name) : changedKeys.has(key);
  });
}

function showUnlessEdited(record: RecordInstance, news: Row, row: Row): void {
  const { model, snapshot } = stateOf(record);
  const keys = model.mapping.names.keysIn(row);
  for (const [name, value] of Object.entries(news)) {
    const current = plainCopyOf(readAttribute(record, name));
    const wasEdited = !deepEqual(current, ownValue(snapshot.attributes, name)) && !model.mapping.isReadOnly(name);
    if (model.relationNames.has(name) || wasEdited || deepEqual(current, value)) continue;
    writeAttribute(record, name, ownCopyOf(record, name, value, ownValue(row, keys.get(name) ?? name)));
  }
}

function forgetOutdatedRelations(
  record: RecordInstance,
  changedKeys: ReadonlySet<string>,
  info: ResourceInfo | undefined,
): void {
  const { model, snapshot, relations } = stateOf(record);
  const unsaved = unsavedRelations(record).map(([{ name }]) => name);
  const idsOf = (items: unknown): string =>
    toArray(items)
      .map((item) => (isRecord(item) ? idOfRecord(item) : ownValue(item, model.idKey)))
      .join();
  for (const relation of model.relations.values()) {
    const { name, key } = relation;
    if (unsaved.includes(name)) continue;
    const linkage = info?.relationships?.[key]?.data;
    const hasOtherLinkage = linkage !== undefined && idsOf(linkage) !== idsOf(relations.get(name)?.value);
    if (changedKeys.has(key) || hasOtherLinkage) {
      relations.forget(name);
    } else if (relation.kind === 'belongsTo' && Object.hasOwn(snapshot.attributes, relation.foreignKey)) {
      if (changedKeys.has(model.mapping.names.toWire(relation.foreignKey))) relations.markOutdated(name);
    }
  }
}
