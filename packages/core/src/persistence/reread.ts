import type { RequestOptions } from '../http/options.ts';
import { loadRow } from '../loading/one-row.ts';
import type { Page, Source } from '../pagination/page.ts';
import { valueInAddress } from '../record/address.ts';
import { attributesOf, readAttribute, writeAttribute } from '../record/attributes.ts';
import { changedAttributes, plainAttributesOf, plainCopyOf } from '../record/changes.ts';
import { showAttributes } from '../record/hydrate.ts';
import type { Address } from '../record/identity.ts';
import { ownTarget } from '../record/own-url.ts';
import type { RelationState } from '../record/relation-states.ts';
import { unsavedRelations } from '../record/relation-values.ts';
import { modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { EMPTY_QUERY, type Includes } from '../request/query-state.ts';
import { startScope } from '../request/send.ts';
import { filterKeys, mapValues, ownValue, type Row } from '../support/objects.ts';
import { NotFound } from '../support/status-errors.ts';
import { differingKeys } from '../support/values.ts';
import { inTurn } from './write-record.ts';

/** The record as it was when `reload` was called. What differs from this later is an edit that must survive. */
interface AtCall {
  readonly attributes: Row;
  /** What the server had then, as far as was known. */
  readonly stored: Row;
  readonly relations: readonly RelationState[];
  readonly assignedSince: ReadonlySet<string>;
}

/** Reads a record again in its turn among its writes. `includes` are asked for where the format can. */
export async function reread(record: RecordInstance, includes: Includes, options: RequestOptions): Promise<void> {
  const { writes, snapshot } = stateOf(record);
  // This may overtake a write whose callback is still running, so the edits that it will send are kept.
  const atCall = {
    attributes: writes.isInCallback ? snapshot.attributes : plainAttributesOf(record),
    stored: snapshot.attributes,
    relations: writes.isInCallback ? [] : unsavedRelations(record).map(([, state]) => state),
    assignedSince: new Set<string>(),
  };

  const request = async (): Promise<void> => replaceWith(record, await loadOwnRow(record, includes, options), atCall);
  await writes.collectAssigned(atCall.assignedSince, () => inTurn(record, async () => {}, request));
}

async function loadOwnRow(record: RecordInstance, includes: Includes, options: RequestOptions): Promise<Page> {
  const { model, identity } = stateOf(record);
  const target = ownTarget(record, 'read');
  const query = { ...EMPTY_QUERY, includes, options, fresh: true, resolveTarget: () => target };
  try {
    return await loadRow(model, query, startScope(model, options));
  } catch (error) {
    if (error instanceof NotFound && identity.moveAfterNotFound()) return loadOwnRow(record, includes, options);
    throw error;
  }
}

/** Makes a record what was just read: without its errors, its loaded relations, and the edits from before the call. */
async function replaceWith(record: RecordInstance, { rows, source }: Page, atCall: AtCall): Promise<void> {
  const { model, identity, snapshot, relations, writes } = stateOf(record);
  const answer = rows[0] as Row;
  const href = ownValue(identity.address?.row, 'href');
  const row = href === undefined || 'href' in answer || source.resources ? answer : { href, ...answer };
  const mapped = await model.mapping.read(row);
  if (mapped.mismatch) throw mapped.mismatch;

  const laterEdits = editsSince(record, atCall);
  const laterRelations = unsavedRelations(record).filter(([, state]) => !atCall.relations.includes(state));
  const fields = classFieldsOf(record, mapped.attributes);
  for (const name of Object.keys(attributesOf(record))) {
    if (!Object.hasOwn(fields, name)) writeAttribute(record, name, undefined);
  }
  identity.markStoredAt(addressAfterReread(record, row, mapped.attributes, source));
  identity.ruleOutMove();
  snapshot.load(row, { ...mapped, attributes: { ...fields, ...mapped.attributes } }, source);
  relations.reset(laterRelations.map(([, state]) => state));
  writes.reset();
  showAttributes(record, row, mapped.attributes);
  for (const [name, value] of laterEdits) writeAttribute(record, name, value);
}

/** A record keeps its address. It only learns a key that it did not know, as after a create that gave just a link. */
function addressAfterReread(record: RecordInstance, row: Row, attributes: Row, source: Source): Address {
  const { model, identity } = stateOf(record);
  const { address } = identity;
  if (!address) return { row, attributes, source, formatLink: source.resources?.get(row)?.href };
  if (valueInAddress(model, address, model.idKey) !== undefined) return address;
  return { ...address, row: { ...address.row, [model.idKey]: ownValue(row, model.idKey) } };
}

function editsSince(record: RecordInstance, atCall: AtCall): [name: string, value: unknown][] {
  const changes = changedAttributes(record);
  // What the answer to an earlier write has brought meanwhile is no edit.
  const answered = differingKeys(atCall.stored, stateOf(record).snapshot.attributes);
  const isEdit = (name: string): boolean => Object.hasOwn(changes, name) || !answered.includes(name);
  const later = differingKeys(atCall.attributes, plainAttributesOf(record)).filter(isEdit);
  const names = new Set([...later, ...atCall.assignedSince]);
  for (const name of modelOf(record).relationNames) names.delete(name);
  return Array.from(names, (name) => [name, readAttribute(record, name)]);
}

/** What the snapshot has without the server having sent it are the class's own fields, which stay. */
function classFieldsOf(record: RecordInstance, read: Row): Row {
  const { model, snapshot } = stateOf(record);
  const keys = model.mapping.names.keysIn(snapshot.row);
  const fields = filterKeys(snapshot.attributes, (name) => !keys.has(name) && !Object.hasOwn(read, name));
  return mapValues(fields, (_, name) => plainCopyOf(readAttribute(record, name)));
}
