import { matchesNothing } from '../conditions/where.ts';
import { toPairs } from '../http/body/pairs.ts';
import type { RequestOptions } from '../http/options.ts';
import { responseOf } from '../http/reply.ts';
import { type Collection, toCollection } from '../pagination/collection.ts';
import { outgoingOf } from '../persistence/outgoing.ts';
import { markSaved, mergeAnswer } from '../record/absorb.ts';
import { readAnswer } from '../record/answer.ts';
import { attempt } from '../record/attempt.ts';
import { writeAttribute } from '../record/attributes.ts';
import { instantiate } from '../record/build.ts';
import { COMPILED, type CompiledModel, type ModelClass } from '../record/compiled-model.ts';
import { recordsIn } from '../record/custom-request.ts';
import { assignAndName } from '../record/member-actions.ts';
import { partialMethod } from '../record/persist.ts';
import { NO_SOURCE, stateOf } from '../record/state.ts';
import { locateRead } from '../request/locate.ts';
import type { QueryState } from '../request/query-state.ts';
import { sendRequest, startScope } from '../request/send.ts';
import type { RequestTarget } from '../request/target.ts';
import { EndpointError } from '../support/errors.ts';
import { defineHidden, EMPTY, filterKeys, isObject, type Row, toArray } from '../support/objects.ts';
import { standIn } from './handlers.ts';
import { withIdOrParams } from './identity.ts';
import { standInList } from './lists.ts';
import { optionsOf } from './steps.ts';

export function memberTarget(model: CompiledModel, query: QueryState, idOrParams: unknown): RequestTarget {
  const narrowed = withIdOrParams(model, query, idOrParams);
  const [missing] = narrowed.unset;
  if (missing !== undefined || matchesNothing(narrowed.where)) {
    throw new EndpointError(
      `A condition${missing ? `, "${missing}",` : ''} is undefined, is an empty array or names another ${model.idName}, so it would not guard this request. Give it a value that fits.`,
    );
  }
  return locateRead(model, { ...narrowed, includes: EMPTY, order: [] }, 'member');
}

/** `Book.update(id, attributes)` and, without attributes, `Book.destroy(id)`. */
export async function writeUnread(
  Model: ModelClass,
  query: QueryState,
  idOrParams: unknown,
  attributes: Row | undefined,
  given?: RequestOptions,
): Promise<object | null> {
  const model = Model[COMPILED];
  const target = memberTarget(model, query, idOrParams);
  const options = optionsOf(query, given);
  const id = model.mapping.conditions(withIdOrParams(model, query, idOrParams).where)[model.idKey];
  const source = { ...NO_SOURCE, pathParams: target.pathParams, home: target.home };
  const record = instantiate(Model, { [model.idKey]: id }, { source, unchecked: true, exactly: true });
  const state = stateOf(record);
  // The model's defaults say nothing about a row that was never read.
  for (const name of Object.keys(model.mapping.defaults({}))) writeAttribute(record, name, undefined);
  Object.assign(state, { incomplete: true, base: filterKeys(state.base, (name) => Object.hasOwn(record, name)) });
  const outgoing = attributes && outgoingOf(record, assignAndName(record, attributes));
  const method = options.method ?? (outgoing ? partialMethod(model) : 'DELETE');
  try {
    const reply = await attempt(record, target, method, outgoing, options);
    if (reply instanceof Error) throw defineHidden(reply, { record });
    if (outgoing) markSaved(record, outgoing);
    await mergeAnswer(record, readAnswer(record, target, reply), true);
    state.persisted = Boolean(outgoing);
    return record;
  } catch (error) {
    return standIn(Model, query, error);
  }
}

export async function destroyAll(
  Model: ModelClass,
  query: QueryState,
  given?: RequestOptions,
): Promise<Collection<object>> {
  const model = Model[COMPILED];

  const [missing] = query.unset;
  if (missing === undefined && matchesNothing(query.where)) return toCollection([]);
  if (missing !== undefined || toPairs(query.where).length === 0) {
    const problem = missing === undefined ? 'has no condition' : `has the condition "${missing}", which is undefined`;
    throw new EndpointError(
      `destroyAll ${problem}, so it could delete every record of ${model.label}. Narrow it with where.`,
    );
  }
  if (query.page !== undefined || query.per !== undefined) {
    throw new EndpointError('destroyAll deletes every record that matches, not one page. Leave out page and per.');
  }
  const target = locateRead(model, { ...query, includes: EMPTY, order: [] }, 'list');
  const options = optionsOf(query, given);
  try {
    const call = { method: options.method ?? 'DELETE', options, writes: true };
    const reply = await sendRequest(model, target, call, startScope(model, options));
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
