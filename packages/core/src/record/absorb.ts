import type { ResourceInfo } from '../formats/format.ts';
import { holdsBlob } from '../http/body/request-body.ts';
import type { Page } from '../pagination/page.ts';
import type { Outgoing } from '../persistence/outgoing.ts';
import { filterKeys, ownValue, type Row, setOwn, toArray } from '../support/objects.ts';
import { deepEqual, differingKeys } from '../support/values.ts';
import { readAttribute, writeAttribute } from './attributes.ts';
import { expose, fill } from './build.ts';
import { snapshot } from './changes.ts';
import { unsavedRelations } from './held.ts';
import { idOfRecord } from './own-url.ts';
import { isRecord, type Slot, stateOf } from './state.ts';

/** After a write has succeeded: what was sent is no longer a change. */
export function markSaved(record: object, { row, saved, slots }: Outgoing): void {
  const state = stateOf(record);
  const { relations, mapping } = state.model;
  for (const { name, kind, foreignKey = '' } of relations.values()) {
    if (slots.includes(state.slots?.get(name) as Slot)) {
      state.outdated?.delete(name);
    } else if (kind === 'belongsTo' && Object.hasOwn(saved, foreignKey)) {
      state.outdated = new Set(state.outdated).add(name);
    }
  }
  const removed = Object.keys(saved).filter((name) => saved[name] === undefined);
  const keys = mapping.names.keysIn(state.raw);
  const gone = removed.map((name) => keys.get(name));
  // A file is uploaded once, not again with every later save.
  state.raw = filterKeys({ ...state.raw, ...row }, (key, value) => !gone.includes(key) && !holdsBlob(value));
  state.base = filterKeys({ ...state.base, ...saved }, (name) => !removed.includes(name));
  // What a new record found in its relations was nothing, for want of an id.
  if (!state.persisted) {
    for (const [name, { given, value }] of state.slots ?? []) if (!given && !isRecord(value)) state.slots?.delete(name);
  }
  state.persisted = true;
  state.draft = undefined;
  for (const slot of slots) slot.unsaved = false;
}

/** Merges the server's answer into a record, but not over edits that are not saved yet. A `partial` row need not fit the schema. */
export async function mergeAnswer(record: object, { rows: [answer], source }: Page, partial = false): Promise<void> {
  if (!answer) return;
  const state = stateOf(record);
  const { mapping, relationNames, client } = state.model;
  const raw = { ...state.raw, ...filterKeys(answer, (key) => key !== 'field_errors' && key !== 'field_warnings') };
  const { attributes, checked, mismatch } = await mapping.read(raw);
  if (mismatch && !partial) {
    client.transport.events.warn(
      'answer-mismatch',
      `The write succeeded, but its answer was merged unchecked. ${mismatch.message}`,
    );
  }

  const news = new Set(differingKeys(raw, state.raw));
  const keys = mapping.names.keysIn(raw);
  const defaults = mapping.defaults({});
  const base = { ...state.base };
  for (const [name, value] of Object.entries(attributes)) {
    const key = keys.get(name);
    if (Object.hasOwn(base, name) && (key === undefined ? Object.hasOwn(defaults, name) : !news.has(key))) continue;
    const current = snapshot(readAttribute(record, name));
    if (!relationNames.has(name) && deepEqual(current, ownValue(base, name)) && !deepEqual(current, value)) {
      writeAttribute(record, name, expose(record, name, value, ownValue(raw, key ?? name)));
    }
    setOwn(base, name, value);
  }
  const info = source.resources?.get(answer);
  forgetRelations(record, news, info);
  Object.assign(state, { raw, base, checked: checked ?? state.checked }, info && { resource: { info, source } });
}

/** Drops what an answer has outdated. `news` are the keys whose values it changed. */
function forgetRelations(record: object, news: ReadonlySet<string>, info: ResourceInfo | undefined): void {
  const state = stateOf(record);
  const unsaved = unsavedRelations(record).map(([{ name }]) => name);
  const { relations, mapping, idKey } = state.model;
  const ids = (items: unknown): string =>
    toArray(items)
      .map((item) => (isRecord(item) ? idOfRecord(item) : ownValue(item, idKey)))
      .join();
  for (const { name, key, kind, foreignKey = '' } of relations.values()) {
    const slot = state.slots?.get(name);
    const linkage = info?.relationships?.[key]?.data;
    if (unsaved.includes(name)) continue;
    if (news.has(key) || (linkage !== undefined && ids(linkage) !== ids(slot?.value))) {
      state.slots?.delete(name);
      state.outdated?.delete(name);
    } else if (
      kind === 'belongsTo' &&
      news.has(mapping.names.toWire(foreignKey)) &&
      Object.hasOwn(state.base, foreignKey)
    ) {
      state.outdated = new Set(state.outdated).add(name);
    }
  }
}

/** Makes a record what was just read, without its edits, its errors and its loaded relations. */
export async function replaceWith(record: object, row: Row, { source }: Page): Promise<void> {
  const state = stateOf(record);
  const { mapping } = state.model;
  const link = ownValue(state.raw, 'href');
  const raw = link === undefined || 'href' in row || source.resources ? row : { href: link, ...row };
  const mapped = await mapping.read(raw);
  if (mapped.mismatch) throw mapped.mismatch;
  // What the base has without the server having sent it are the class's own fields, which stay.
  const keys = mapping.names.keysIn(state.raw);
  const fields = filterKeys(state.base, (name) => !keys.has(name) && !Object.hasOwn(mapped.attributes, name));
  for (const name of Object.keys(record)) {
    if (Object.hasOwn(fields, name)) setOwn(fields, name, snapshot((record as Row)[name]));
    else delete (record as Row)[name];
  }
  Object.assign(state, {
    shadowed: undefined,
    slots: undefined,
    outdated: undefined,
    incomplete: false,
    errors: undefined,
    warnings: undefined,
  });
  fill(record, raw, mapped, source);
  state.base = { ...fields, ...state.base };
}
