import { excludesNothing, matchesNothing } from '../conditions/emptiness.ts';
import { cannotSay } from '../conditions/refusals.ts';
import { toFilter } from '../conditions/to-filter.ts';
import { withoutQuery } from '../endpoints/url.ts';
import { currentAmbientContext } from '../http/ambient.ts';
import type { RequestOptions } from '../http/options.ts';
import { type Reply, responseOf } from '../http/reply.ts';
import { recordsIn } from '../loading/custom-answer.ts';
import { type Collection, toCollection } from '../pagination/collection.ts';
import { collectOutgoing } from '../persistence/outgoing.ts';
import { performWrite, throwIfFailed } from '../persistence/perform-write.ts';
import { partialMethod, refuseIfReadOnly } from '../persistence/plan-write.ts';
import { addressOfRecord } from '../record/address.ts';
import { writeAttribute } from '../record/attributes.ts';
import { assignAndName } from '../record/changes.ts';
import { COMPILED, type CompiledModel, type ModelClass } from '../record/compiled-model.ts';
import { instantiate } from '../record/hydrate.ts';
import { NO_SOURCE } from '../record/identity.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { locateRead, locateTarget } from '../request/locate.ts';
import type { QueryState } from '../request/query-state.ts';
import { optionsFor, planRequest, sendRequest, startScope } from '../request/send.ts';
import type { RequestTarget } from '../request/target.ts';
import { EndpointError, HttpError } from '../support/errors.ts';
import { EMPTY, isObject, mapValues, ownValue, type Row, toArray } from '../support/objects.ts';
import { requestLine } from '../support/redact.ts';
import type { ChainParts } from './chain-steps.ts';
import { runErrorHandler } from './handlers.ts';
import { runListErrorHandler } from './lists.ts';
import { withIdOrParams } from './narrowing.ts';
import { writeOptionsOf } from './step-arguments.ts';

export function memberTarget(model: CompiledModel, query: QueryState, idOrParams: unknown): RequestTarget {
  const narrowed = withIdOrParams(model, query, idOrParams);
  const [missing] = narrowed.unset;
  if (missing !== undefined || matchesNothing(narrowed.where)) {
    throw new EndpointError(
      `A condition${missing ? `, "${missing}",` : ''} is undefined, is an empty array or names another ${model.idName}, so it would not guard this request. Give it a value that fits.`,
    );
  }
  const target = locateRead(model, { ...narrowed, includes: EMPTY, order: [] }, 'member');
  const unsent = target.matchesNothing ? toFilter(narrowed.where) : target.unsentFilter;
  if (unsent)
    throw cannotSay(
      unsent,
      'the URL of one record takes no such condition here. Use find first, and write the record.',
    );
  return target;
}

type UnreadWrite = { readonly action: 'update'; readonly attributes: Row } | { readonly action: 'destroy' };

/** `Book.update(id, attributes)` and `Book.destroy(id)`. */
export async function writeUnread(
  { Model, query }: ChainParts,
  idOrParams: unknown,
  write: UnreadWrite,
  given?: RequestOptions,
): Promise<RecordInstance | null> {
  const model = Model[COMPILED];
  refuseIfReadOnly(model);
  const target = memberTarget(model, query, idOrParams);
  const options = writeOptionsOf(query, given);
  const id = model.mapping.conditions(withIdOrParams(model, query, idOrParams).where)[model.idKey];
  const record = recordWithKeyOnly(Model, id, target);
  const address = addressOfRecord(record);
  const { action } = write;
  const outgoing = action === 'update' ? collectOutgoing(record, assignAndName(record, write.attributes)) : undefined;
  const method = options.method ?? (outgoing ? partialMethod(model) : 'DELETE');
  try {
    throwIfFailed(
      record,
      await performWrite(record, { action, target, method, options, outgoing, address, unread: true }),
    );
    return record;
  } catch (error) {
    return runErrorHandler(Model, query, error);
  }
}

function recordWithKeyOnly(Model: ModelClass, id: unknown, { pathParams, home }: RequestTarget): RecordInstance {
  const { idKey, mapping } = Model[COMPILED];
  const source = { ...NO_SOURCE, pathParams, home };
  const record = instantiate(Model, { [idKey]: id }, { source, unchecked: true, exactly: true });
  const { snapshot } = stateOf(record);
  // The model's defaults say nothing about a row that was never read.
  const withoutDefaults = mapValues(mapping.defaults({}), () => undefined);
  for (const name of Object.keys(withoutDefaults)) writeAttribute(record, name, undefined);
  snapshot.setBaseline(withoutDefaults);
  snapshot.markIncomplete();
  return record;
}

export async function destroyAll(
  { Model, query }: ChainParts,
  given?: RequestOptions,
): Promise<Collection<RecordInstance>> {
  const model = Model[COMPILED];
  refuseIfReadOnly(model);
  if (query.unset.length === 0 && matchesNothing(query.where)) return toCollection([]);
  refuseIfTooWide(model, query);
  const target = locateRead(model, { ...query, includes: EMPTY, order: [] }, 'list');
  if (target.matchesNothing) return toCollection([]);
  const options = writeOptionsOf(query, given);
  const method = options.method ?? 'DELETE';
  if (!narrowsUrl(model, query, target, options)) throw tooWide(model, 'has no condition that reaches the server');
  try {
    const reply = await sendRequest(model, target, { method, options, writes: true }, startScope(model, options));
    refuseIfPartlyFailed(method, reply);
    // The rows are gone whether the answer lists them, their ids, or nothing.
    const answer = toArray(reply.data).every(isObject) && (await recordsIn(Model, target, reply));
    if (!Array.isArray(answer))
      return toCollection([], { meta: isObject(reply.data) ? reply.data : {}, response: responseOf(reply) });
    for (const record of answer) stateOf(record).identity.markDestroyed();
    return answer;
  } catch (error) {
    return runListErrorHandler(Model, query, error);
  }
}

function refuseIfTooWide(model: CompiledModel, query: QueryState): void {
  const [missing] = query.unset;
  if (missing !== undefined) throw tooWide(model, `has the condition "${missing}", which is undefined`);
  if (excludesNothing(query.where)) throw tooWide(model, 'has no condition that excludes anything');
  if (query.page !== undefined || query.per !== undefined || query.after) {
    throw new EndpointError(
      'destroyAll deletes every record that matches, not one page. Leave out page, per and after.',
    );
  }
}

/** A condition can vanish on its way, as `{ $or: [{}] }` does in a query string, or in a dialect of the user's. */
function narrowsUrl(model: CompiledModel, query: QueryState, target: RequestTarget, own: RequestOptions): boolean {
  const conditionsLeft = Object.keys(locateTarget(model, query, 'list').params).length;
  if (conditionsLeft < Object.keys(query.where).length) return true;
  const options = { ...optionsFor(target, own, currentAmbientContext()), params: undefined };
  const withoutOwnQuery = { ...target, url: withoutQuery(target.url) };
  return planRequest(withoutOwnQuery, { method: 'DELETE', options, writes: true }, options).url.includes('?');
}

function tooWide({ label }: CompiledModel, problem: string): EndpointError {
  return new EndpointError(`destroyAll ${problem}, so it could delete every record of ${label}. Narrow it with where.`);
}

/** Under 207 Multi-Status, each item of the body has a status of its own. */
function refuseIfPartlyFailed(method: string, { status, headers, url, data }: Reply): void {
  if (status !== 207) return;
  const lists = Array.isArray(data) ? [data] : Object.values(isObject(data) ? data : EMPTY).filter(Array.isArray);
  const succeeded = (item: unknown): boolean => {
    const own = ownValue(item, 'status') ?? ownValue(item, 'statusCode') ?? ownValue(item, 'code');
    return /^(HTTP\S* )?2\d\d\b/.test(String(own));
  };
  if (lists.length > 0 && lists.flat().every(succeeded)) return;
  throw new HttpError(
    { ...requestLine({ method, url }), status, headers, body: data },
    "was answered with status 207, so some records may remain. The error's body has the status of each.",
  );
}
