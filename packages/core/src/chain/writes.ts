import { toPairs } from '../data/pairs.ts';
import { filterKeys, hide, isObject, NOTHING, type Row, toArray } from '../data/plain.ts';
import { copy } from '../data/values.ts';
import { EndpointError } from '../errors/errors.ts';
import { acceptOptions, mergeOptions, type RequestOptions } from '../http/options.ts';
import { responseOf } from '../http/reply.ts';
import type { Collection } from '../pagination/collection.ts';
import { matchesNothing } from '../query/conditions.ts';
import { descend, locateRead } from '../query/locate.ts';
import type { Query } from '../query/query.ts';
import { readPage } from '../query/read-page.ts';
import { send, startRun } from '../query/send.ts';
import { type ModelClass, SPEC, type Spec } from '../query/spec.ts';
import type { Target } from '../query/target.ts';
import { markSaved, mergeAnswer } from '../record/absorb.ts';
import { readAnswer } from '../record/answer.ts';
import { attempt, creationBody } from '../record/attempt.ts';
import { readAttribute, writeAttribute } from '../record/attributes.ts';
import { buildNew, instantiate } from '../record/build.ts';
import { type CustomRequestOptions, customCall, recordsIn } from '../record/custom-request.ts';
import { collectionOf } from '../record/load.ts';
import { assignAndName } from '../record/member-actions.ts';
import { outgoingOf } from '../record/outgoing.ts';
import { creationTarget } from '../record/own-url.ts';
import { orThrow, save } from '../record/persist.ts';
import { NO_SOURCE, stateOf } from '../record/state.ts';
import { include } from '../relations/include.ts';
import { standIn } from './handlers.ts';
import { withIdOrParams } from './identity.ts';
import { standInList } from './lists.ts';

function optionsOf(query: Query, given: RequestOptions | undefined): RequestOptions {
  return mergeOptions(query.options, acceptOptions(given));
}

export async function create(
  Model: ModelClass,
  query: Query,
  required: boolean,
  attributes?: Row,
  given?: RequestOptions,
): Promise<object> {
  const record = buildNew(Model, attributes, query);
  const outcome = save(record, 'save', optionsOf(query, given));
  if (!(await outcome)) query.owner?.created(record);
  else if (required) await orThrow(record, outcome);
  return record;
}

export async function requestNew(
  Model: ModelClass,
  query: Query,
  attributes: Row = NOTHING,
  given?: RequestOptions,
): Promise<object> {
  const spec = Model[SPEC];
  const record = buildNew(Model, attributes, query);
  const list = creationTarget(record);
  const target = { ...descend(list, 'new'), params: creationBody(record, list).row };
  const options = optionsOf(query, given);
  const [defaults = NOTHING] = readPage(
    spec,
    target,
    await send(spec, target, { options }, startRun(spec, options)),
    'record',
  ).rows;
  // What the caller gave wins, and a null id is the server's way to say that the record is new.
  const offered = filterKeys(spec.mapping.rename(defaults), (name, value) => !(name === spec.idName && value === null));
  const modelDefaults = spec.mapping.defaults({ ...query.where, ...attributes });
  for (const [name, value] of Object.entries(offered)) {
    const open = readAttribute(record, name) === undefined || Object.hasOwn(modelDefaults, name);
    if (open && !spec.relationNames.has(name)) writeAttribute(record, name, copy(value));
  }
  return record;
}

export function memberTarget(spec: Spec, query: Query, idOrParams: unknown): Target {
  const narrowed = withIdOrParams(spec, query, idOrParams);
  const [missing] = narrowed.unset;
  if (missing !== undefined || matchesNothing(narrowed.where)) {
    throw new EndpointError(
      `A condition${missing ? `, "${missing}",` : ''} is undefined or an empty array, so it would not guard this request. Give it a value.`,
    );
  }
  return locateRead(spec, { ...narrowed, includes: NOTHING, order: [] }, 'member');
}

/** `Book.update(id, attributes)` and, without attributes, `Book.destroy(id)`. */
export async function writeUnread(
  Model: ModelClass,
  query: Query,
  idOrParams: unknown,
  attributes: Row | undefined,
  given?: RequestOptions,
): Promise<object | null> {
  const spec = Model[SPEC];
  const target = memberTarget(spec, query, idOrParams);
  const options = optionsOf(query, given);
  const id = spec.mapping.conditions(withIdOrParams(spec, query, idOrParams).where)[spec.idKey];
  const source = { ...NO_SOURCE, pathParams: target.pathParams, home: target.home };
  const record = instantiate(Model, { [spec.idKey]: id }, { source, unchecked: true, exactly: true });
  const state = stateOf(record);
  // The model's defaults say nothing about a row that was never read.
  for (const name of Object.keys(spec.mapping.defaults({}))) writeAttribute(record, name, undefined);
  Object.assign(state, { incomplete: true, base: filterKeys(state.base, (name) => Object.hasOwn(record, name)) });
  const outgoing = attributes && outgoingOf(record, assignAndName(record, attributes));
  const merges = spec.settings.sendChangesOnly ? spec.settings.updateMethod : undefined;
  try {
    const reply = await attempt(
      record,
      target,
      options.method ?? (outgoing ? (merges ?? 'PATCH') : 'DELETE'),
      outgoing,
      options,
    );
    if (reply instanceof Error) throw hide(reply, { record });
    if (outgoing) markSaved(record, outgoing);
    await mergeAnswer(record, readAnswer(spec, target, reply), true);
    state.persisted = Boolean(outgoing);
    return record;
  } catch (error) {
    return standIn(Model, query, error);
  }
}

export async function destroyAll(Model: ModelClass, query: Query, given?: RequestOptions): Promise<Collection<object>> {
  const spec = Model[SPEC];
  const nothing = (): Collection<object> => collectionOf({ records: [], details: {} });
  const [missing] = query.unset;
  if (missing === undefined && matchesNothing(query.where)) return nothing();
  if (missing !== undefined || toPairs(query.where).length === 0) {
    const problem = missing === undefined ? 'has no condition' : `has the condition "${missing}", which is undefined`;
    throw new EndpointError(
      `destroyAll ${problem}, so it could delete every record of ${spec.label}. Narrow it with where.`,
    );
  }
  if (query.page !== undefined || query.per !== undefined) {
    throw new EndpointError('destroyAll deletes every record that matches, not one page. Leave out page and per.');
  }
  const target = locateRead(spec, { ...query, includes: NOTHING, order: [] }, 'list');
  const options = optionsOf(query, given);
  try {
    const reply = await send(
      spec,
      target,
      { method: options.method ?? 'DELETE', options, writes: true },
      startRun(spec, options),
    );
    const answer = await recordsIn(Model, target, reply);
    if (!Array.isArray(answer))
      return collectionOf({
        records: [],
        details: { meta: isObject(reply.data) ? reply.data : {}, response: responseOf(reply) },
      });
    for (const record of answer) stateOf(record).persisted = false;
    return answer as Collection<object>;
  } catch (error) {
    return standInList(Model, query, error);
  }
}

export async function request(
  Model: ModelClass,
  query: Query,
  method: string,
  path: string,
  given?: CustomRequestOptions,
): Promise<object | null> {
  const spec = Model[SPEC];
  const call = customCall(method, given, query.options);
  if (matchesNothing(query.where)) return collectionOf({ records: [], details: {} });
  const target = locateRead(spec, path === '' ? query : { ...query, at: path ?? '' }, 'list');
  const run = startRun(spec, call.options);
  let result: object | null;
  try {
    result = await recordsIn(Model, target, await send(spec, target, call, run));
  } catch (error) {
    return standIn(Model, query, error);
  }
  await include(toArray(result), query, run);
  return result;
}
