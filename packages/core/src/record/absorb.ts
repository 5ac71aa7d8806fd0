import { filterKeys, own, put, type Row } from '../data/plain.ts';
import { differingKeys, equal } from '../data/values.ts';
import { holdsBlob } from '../http/request-body.ts';
import type { Page } from '../pagination/page.ts';
import { readAttribute, writeAttribute } from './attributes.ts';
import { expose, fill } from './build.ts';
import { snapshot } from './changes.ts';
import type { Outgoing } from './outgoing.ts';
import { stateOf } from './state.ts';

/** After a write has succeeded: what was sent is no longer a change. */
export function markSaved(record: object, { row, saved, slots }: Outgoing): void {
  const state = stateOf(record);
  const { relations, mapping } = state.spec;
  for (const { name, kind, foreignKey = '' } of relations.values()) {
    if (state.slots?.get(name)?.unsaved) state.outdated?.delete(name);
    else if (kind === 'belongsTo' && Object.hasOwn(saved, foreignKey))
      state.outdated = new Set(state.outdated).add(name);
  }
  const removed = Object.keys(saved).filter((name) => saved[name] === undefined);
  const keys = mapping.names.keysIn(state.raw);
  const gone = removed.map((name) => keys.get(name));
  // A file is uploaded once, not again with every later save.
  state.raw = filterKeys({ ...state.raw, ...row }, (key, value) => !gone.includes(key) && !holdsBlob(value));
  state.base = filterKeys({ ...state.base, ...saved }, (name) => !removed.includes(name));
  state.persisted = true;
  state.draft = undefined;
  for (const slot of slots) slot.unsaved = false;
}

/** Merges the server's answer into a record, but not over edits that are not saved yet. A `partial` row need not fit the schema. */
export async function mergeAnswer(record: object, { rows: [answer], source }: Page, partial = false): Promise<void> {
  if (!answer) return;
  const state = stateOf(record);
  const { mapping, relations, relationNames, service } = state.spec;
  const raw = { ...state.raw, ...filterKeys(answer, (key) => key !== 'field_errors' && key !== 'field_warnings') };
  const { attributes, checked, mismatch } = await mapping.read(raw);
  if (mismatch && !partial)
    service.transport.events.warn(
      'answer-mismatch',
      `The write succeeded, but its answer was merged unchecked. ${mismatch.message}`,
    );

  const news = new Set(differingKeys(raw, state.raw));
  const keys = mapping.names.keysIn(raw);
  const defaults = mapping.defaults({});
  const base = { ...state.base };
  for (const [name, value] of Object.entries(attributes)) {
    const key = keys.get(name);
    if (Object.hasOwn(base, name) && (key === undefined ? Object.hasOwn(defaults, name) : !news.has(key))) continue;
    const current = snapshot(readAttribute(record, name));
    if (!relationNames.has(name) && equal(current, own(base, name)) && !equal(current, value)) {
      writeAttribute(record, name, expose(record, name, value, own(raw, key ?? name)));
    }
    put(base, name, value);
  }
  for (const { name, key } of relations.values()) {
    if (!news.has(key) || state.slots?.get(name)?.unsaved) continue;
    state.slots?.delete(name);
    state.outdated?.delete(name);
  }
  const info = source.resources?.get(answer);
  Object.assign(state, { raw, base, checked: checked ?? state.checked }, info && { resource: { info, source } });
}

/** Makes a record what was just read, without its edits, its errors and its loaded relations. */
export async function replaceWith(record: object, row: Row, { source }: Page): Promise<void> {
  const state = stateOf(record);
  const { mapping } = state.spec;
  const link = own(state.raw, 'href');
  const raw = link === undefined || 'href' in row || source.resources ? row : { href: link, ...row };
  const mapped = await mapping.read(raw);
  if (mapped.mismatch) throw mapped.mismatch;
  // What the base has without the server having sent it are the class's own fields, which stay.
  const keys = mapping.names.keysIn(state.raw);
  const fields = filterKeys(state.base, (name) => !keys.has(name) && !Object.hasOwn(mapped.attributes, name));
  for (const name of Object.keys(record)) {
    if (Object.hasOwn(fields, name)) put(fields, name, snapshot((record as Row)[name]));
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
