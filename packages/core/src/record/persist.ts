import { isBlank } from '../endpoints/best-match.ts';
import { isAbort } from '../http/aborts.ts';
import type { RequestOptions } from '../http/options.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { type Extent, outgoingOf } from '../persistence/outgoing.ts';
import { readPage } from '../request/read-page.ts';
import { sendRequest, startScope } from '../request/send.ts';
import { linkTarget } from '../request/target.ts';
import { ParseError } from '../support/errors.ts';
import { defineHidden, EMPTY, ownValue, type Row } from '../support/objects.ts';
import { markSaved, mergeAnswer } from './absorb.ts';
import { readAnswer, warnOfIgnoredKeys } from './answer.ts';
import { attempt, creationBody } from './attempt.ts';
import type { CallbackName, CompiledModel } from './compiled-model.ts';
import { creationTarget, idOfRecord, isList, ownTarget } from './own-url.ts';
import { stateOf } from './state.ts';
import { inTurn } from './turns.ts';

/** `'save'` creates a new record; `'update'` needs one with a URL; attributes are sent alone, by PATCH. */
export type Intent = 'save' | 'update' | Row;

/** The error of the request if it failed; the record's `errors` then says why. Anything else is thrown. */
export type Outcome = Promise<Error | undefined>;

export async function orThrow(record: object, outcome: Outcome): Promise<true> {
  const error = await outcome;
  if (error) throw defineHidden(error, { record });
  return true;
}

export async function save(record: object, intent: Intent, options: RequestOptions): Outcome {
  const state = stateOf(record);
  let step: 'Create' | 'Update' = 'Update';
  const prepare = (): Promise<void> =>
    call(record, 'beforeSave', intent === 'save' && !state.persisted ? 'beforeCreate' : 'beforeUpdate');
  const error = await inTurn(record, prepare, async () => {
    if (intent === 'save' && !state.persisted) step = 'Create';
    return step === 'Create' ? create(record, options) : update(record, intent, options);
  });
  if (!error) await call(record, `after${step}`, 'afterSave');
  return error;
}

export async function destroy(record: object, options: RequestOptions): Promise<void> {
  const outcome = inTurn(
    record,
    async () => {
      // No callback runs for a record that cannot be destroyed.
      ownTarget(record);
      await call(record, 'beforeDestroy');
    },
    async () => {
      const reply = await attempt(record, ownTarget(record), options.method ?? 'DELETE', undefined, options);
      if (reply instanceof Error) return reply;
      stateOf(record).persisted = false;
      return undefined;
    },
  );
  await orThrow(record, outcome);
  await call(record, 'afterDestroy');
}

async function create(record: object, options: RequestOptions): Outcome {
  const state = stateOf(record);
  const { model } = state;
  state.draft?.owner?.creating(record);
  const target = creationTarget(record);
  const outgoing = creationBody(record, target);
  const scope = startScope(model, options);
  const reply = await attempt(record, target, options.method ?? 'POST', outgoing, options, scope);
  if (reply instanceof Error) return reply;

  const answer = readAnswer(record, target, reply, model.settings.itemCreatedKey);
  markSaved(record, outgoing);
  warnOfIgnoredKeys(model, outgoing, answer);
  state.source = { ...answer.source, single: false };
  const location = reply.headers.get('location');
  const unnamed = location && isBlank(ownValue(answer.rows[0], model.idKey));
  await mergeAnswer(record, answer, Boolean(unnamed));
  if (unnamed) await readLocation(record, location, scope);
  return undefined;
}

async function readLocation(record: object, location: string, scope: RequestScope): Promise<void> {
  const state = stateOf(record);
  const { model } = state;
  try {
    const target = linkTarget(model, location, state.source);
    const ofList = new ParseError('Its Location is that of a list.');
    if (isList(model, target)) throw ofList;
    state.href = target.url;
    const page = readPage(model, target, await sendRequest(model, target, { options: EMPTY }, scope.resume()), 'link');
    if (!page.source.single) {
      state.href = undefined;
      throw ofList;
    }
    await mergeAnswer(record, page);
  } catch (error) {
    if (isAbort(error)) throw error;
    model.client.transport.events.warn(
      'location-unread',
      `A record of ${model.label} was created, but could not be read back. ${error}`,
    );
  }
}

async function update(record: object, intent: Intent, options: RequestOptions): Outcome {
  const state = stateOf(record);
  const { model, incomplete } = state;
  const { updateMethod = 'PUT', sendChangesOnly, rootKey } = model.settings;
  const target = ownTarget(record);
  const partial =
    typeof intent === 'object' || (incomplete && updateMethod.toUpperCase() === 'PUT' && !sendChangesOnly);
  const method = (options.method ?? (partial ? partialMethod(model) : updateMethod)).toUpperCase();
  const extent: Extent =
    typeof intent === 'object' ? intent : method === 'PATCH' || sendChangesOnly ? 'changes' : 'whole';
  const outgoing = outgoingOf(record, extent);
  // Rails refuses an update without any attribute, and passes over the id.
  if ((rootKey || method === 'PUT') && Object.keys(outgoing.row).length === 0) {
    outgoing.row[model.idKey] = idOfRecord(record);
  }
  const reply = await attempt(record, target, method, outgoing, options);
  if (reply instanceof Error) return reply;

  const answer = readAnswer(record, target, reply);
  markSaved(record, outgoing);
  warnOfIgnoredKeys(model, outgoing, answer);
  state.source = { ...state.source, meta: answer.source.meta };
  await mergeAnswer(record, answer, incomplete);
  return undefined;
}

/** The method for sending only some attributes. A server that takes changes by POST, as Stripe does, knows no PATCH. */
export function partialMethod({ settings: { sendChangesOnly, updateMethod } }: CompiledModel): string {
  return sendChangesOnly && updateMethod?.toUpperCase() === 'POST' ? 'POST' : 'PATCH';
}

async function call(record: object, ...names: CallbackName[]): Promise<void> {
  for (const name of names) await stateOf(record).model.settings.callbacks?.[name]?.(record);
}
