import { derive, deriveFollowing } from '../support/drafts.ts';
import { ConfigurationError } from '../support/errors.ts';
import { filterKeys, getOrCreate, isObject, ownValue, type Row, setOwn } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';
import type { ModelClass } from './compiled-model.ts';
import { watchForRemovals } from './removals.ts';
import { classOf, isRecord, modelOf, propertiesOf, type RecordInstance, stateOf, withoutProxy } from './state.ts';

/** For what `includes` put in the place of a link: that link. */
export const includedFor = new WeakMap<object, unknown>();

/** For each name that a class uses, whether it has a setter. */
type Members = ReadonlyMap<string, boolean>;

const membersByClass = new WeakMap<ModelClass, Members>();

/** An attribute of one of these names is no property: it would hide a method or a getter, or change the prototype. */
export function membersOf(Model: ModelClass): Members {
  return getOrCreate(membersByClass, Model, () => {
    const members = new Map([['__proto__', false]]);
    for (let level = Model.prototype; level !== Object.prototype; level = Object.getPrototypeOf(level)) {
      for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
        if (!members.has(name)) members.set(name, Boolean(set));
      }
    }
    return members;
  });
}

/** All attributes, in a new object that shares their values. */
export function attributesOf(record: RecordInstance): Row {
  return { ...stateOf(record).shadowed, ...propertiesOf(record) };
}

export function readAttribute(record: RecordInstance, name: string): unknown {
  return Object.hasOwn(record, name) ? propertiesOf(record)[name] : ownValue(stateOf(record).shadowed, name);
}

/** Sets an attribute past the class's setters; `undefined` removes it. */
export function writeAttribute(
  record: RecordInstance,
  name: string,
  value: unknown,
  members: Members = membersOf(classOf(record)),
): void {
  const state = stateOf(record);
  if (members.has(name)) {
    state.shadowed ??= {};
    writeProperty(state.shadowed, name, value);
    return;
  }
  // The proxy first, since it tells its watchers only of a change. The record too, since the proxy may be read-only.
  if (state.proxy) writeProperty(propertiesOf(state.proxy), name, value);
  writeProperty(propertiesOf(record), name, value);
}

function writeProperty(holder: Row, name: string, value: unknown): void {
  if (value === undefined) delete holder[name];
  else setOwn(holder, name, value);
}

/** Sets attributes through the class's setters. `undefined` changes nothing, so that a missing value drops no field. */
export function assign(record: RecordInstance, attributes: unknown): void {
  if (!isObject(attributes)) throw new ConfigurationError('Attributes must be an object, such as { title: "Dune" }.');
  const members = membersOf(classOf(record));
  const { relations } = modelOf(record);
  // What was included stays itself, so that it still goes back as its link.
  const keepIncluded = (object: object): unknown => {
    if (isRecord(object)) return withoutProxy(object);
    return includedFor.has(object) ? object : undefined;
  };
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    const given = relations.has(name) ? value : deepCopy(value, keepIncluded);
    if (members.get(name)) propertiesOf(stateOf(record).proxy ?? record)[name] = given;
    else writeAttribute(record, name, given, members);
    noteAssigned(record, name);
  }
}

/** An assignment counts even if it changes no value that the program can see. */
function noteAssigned(record: RecordInstance, name: string): void {
  const state = stateOf(record);
  const { model, identity, snapshot } = state;
  if (!identity.persisted) return;
  state.writes.noteAssigned(name);
  const onlyHadDefault = model.mapping.hasDefault(name) && !model.mapping.names.keysIn(snapshot.row).has(name);
  if (onlyHadDefault) snapshot.setBaseline({ [name]: undefined });
}

/** Changes attributes with an immer recipe. */
export function edit(record: RecordInstance, recipe: (draft: Row) => unknown): void {
  const { model, snapshot } = stateOf(record);
  const before = attributesOf(record);
  const after = snapshot.checked ? deriveFollowing(before, recipe) : derive(before, recipe);
  const touched = filterKeys({ ...before, ...after }, (name) => ownValue(before, name) !== ownValue(after, name));
  for (const name of Object.keys(touched)) {
    if (model.relations.has(name)) assign(record, { [name]: after[name] });
    else writeAttribute(record, name, ownValue(after, name));
    watchForRemovals(record, ownValue(after, name));
  }
}
