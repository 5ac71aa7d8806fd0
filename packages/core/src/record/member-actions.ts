import { withoutQuery } from '../endpoints/url.ts';
import type { RequestOptions } from '../http/options.ts';
import { targetAtPath } from '../request/locate.ts';
import { EMPTY_QUERY } from '../request/query-state.ts';
import { sendRequest, startScope } from '../request/send.ts';
import type { RequestTarget } from '../request/target.ts';
import { EMPTY, type Row, withoutUndefined } from '../support/objects.ts';
import { differingKeys } from '../support/values.ts';
import { replaceWith } from './absorb.ts';
import { assign, writeAttribute } from './attributes.ts';
import { buildNew, instantiate } from './build.ts';
import { changedAttributes } from './changes.ts';
import type { ModelClass } from './compiled-model.ts';
import { type CustomRequestOptions, customCall, recordsIn } from './custom-request.ts';
import { loadRow } from './load.ts';
import { ownTarget } from './own-url.ts';
import { classOf, stateOf } from './state.ts';

export async function reload(record: object, options: RequestOptions): Promise<void> {
  const { model } = stateOf(record);
  const target = ownTarget(record, true);
  const page = await loadRow(
    model,
    { ...EMPTY_QUERY, options, fresh: true, resolveTarget: () => target },
    startScope(model, options),
  );
  await replaceWith(record, page.rows[0] as Row, page);
  await model.settings.callbacks?.afterFind?.(record);
}

export async function memberRequest(
  record: object,
  method: string,
  path: string,
  options?: CustomRequestOptions,
): Promise<unknown> {
  const { model } = stateOf(record);
  const call = customCall(method, options);
  const base = (): RequestTarget => {
    const own = ownTarget(record);
    return { ...own, url: withoutQuery(own.url), params: EMPTY };
  };
  const target = path === '' ? base() : targetAtPath(model, path, base);
  return recordsIn(classOf(record), target, await sendRequest(model, target, call, startScope(model, call.options)));
}

/** Assigns attributes, and gives the names of all that this has set, by way of setters too. */
export function assignAndName(record: object, attributes: Row): Row {
  const before = changedAttributes(record);
  assign(record, attributes);
  const given = Object.keys(withoutUndefined(attributes));
  const { relations } = stateOf(record).model;
  const foreignKeys = given.flatMap((name) =>
    relations.get(name)?.kind === 'belongsTo' ? (relations.get(name)?.foreignKey ?? []) : [],
  );
  const names = [...given, ...foreignKeys, ...differingKeys(before, changedAttributes(record))];
  return Object.fromEntries(names.map((name) => [name, true]));
}

/** The row is read again by the other model, and the unsaved changes are laid over it. */
export function becomes(record: object, Model: ModelClass): object {
  const {
    raw,
    source,
    persisted,
    parent,
    incomplete,
    draft,
    href,
    via,
    resource,
    outdated,
    slots = [],
  } = stateOf(record);
  const changed = changedAttributes(record);
  const arrival = { source: { ...source, resources: undefined }, parent, unchecked: incomplete, exactly: true };
  const other = raw === EMPTY ? buildNew(Model, changed) : instantiate(Model, raw, arrival);
  const assigned = [...slots].filter(([, { given }]) => given).map(([name, slot]) => [name, { ...slot }] as const);
  Object.assign(stateOf(other), {
    persisted,
    incomplete,
    draft,
    href,
    via,
    resource,
    outdated: new Set(outdated),
    slots: new Map(assigned),
  });
  if (raw !== EMPTY) for (const [name, value] of Object.entries(changed)) writeAttribute(other, name, value);
  return other;
}
