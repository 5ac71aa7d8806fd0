import { toPairs } from '../data/pairs.ts';
import { filterKeys, hide, isObject, NOTHING, type Row, toArray } from '../data/plain.ts';
import { EndpointError } from '../errors/errors.ts';
import type { RequestOptions } from '../http/options.ts';
import { responseOf } from '../http/reply.ts';
import { type Collection, toCollection } from '../pagination/collection.ts';
import { matchesNothing } from '../query/conditions.ts';
import { locateRead } from '../query/locate.ts';
import type { Query } from '../query/query.ts';
import { send, startRun } from '../query/send.ts';
import { type ModelClass, SPEC, type Spec } from '../query/spec.ts';
import type { Target } from '../query/target.ts';
import { markSaved, mergeAnswer } from '../record/absorb.ts';
import { readAnswer } from '../record/answer.ts';
import { attempt } from '../record/attempt.ts';
import { writeAttribute } from '../record/attributes.ts';
import { instantiate } from '../record/build.ts';
import { recordsIn } from '../record/custom-request.ts';
import { assignAndName } from '../record/member-actions.ts';
import { outgoingOf } from '../record/outgoing.ts';
import { partialMethod } from '../record/persist.ts';
import { NO_SOURCE, stateOf } from '../record/state.ts';
import { standIn } from './handlers.ts';
import { withIdOrParams } from './identity.ts';
import { standInList } from './lists.ts';

import { optionsOf } from './steps.ts';

export function memberTarget(spec: Spec, query: Query, idOrParams: unknown): Target {
  const narrowed = withIdOrParams(spec, query, idOrParams);
  const [missing] = narrowed.unset;
  if (missing !== undefined || matchesNothing(narrowed.where)) {
    throw new EndpointError(
      `A condition${missing ? `, "${missing}",` : ''} is undefined, is an empty array or names another ${spec.idName}, so it would not guard this request. Give it a value that fits.`,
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
  const method = options.method ?? (outgoing ? partialMethod(spec) : 'DELETE');
  try {
    const reply = await attempt(record, target, method, outgoing, options);
    if (reply instanceof Error) throw hide(reply, { record });
    if (outgoing) markSaved(record, outgoing);
    await mergeAnswer(record, readAnswer(record, target, reply), true);
    state.persisted = Boolean(outgoing);
    return record;
  } catch (error) {
    return standIn(Model, query, error);
  }
}

export async function destroyAll(Model: ModelClass, query: Query, given?: RequestOptions): Promise<Collection<object>> {
  const spec = Model[SPEC];

  const [missing] = query.unset;
  if (missing === undefined && matchesNothing(query.where)) return toCollection([]);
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
    const call = { method: options.method ?? 'DELETE', options, writes: true };
    const reply = await send(spec, target, call, startRun(spec, options));
    // The rows are gone whether the answer lists them, their ids, or nothing.
    const answer = toArray(reply.data).every(isObject) && (await recordsIn(Model, target, reply));
    if (!Array.isArray(answer)) {
      return toCollection([], { meta: isObject(reply.data) ? reply.data : {}, response: responseOf(reply) });
    }
    for (const record of answer) stateOf(record).persisted = false;
    return answer as Collection<object>;
  } catch (error) {
    return standInList(Model, query, error);
  }
}
