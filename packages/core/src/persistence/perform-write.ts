import type { Reply } from '../http/reply.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { sendRequest, startScope } from '../request/send.ts';
import { addCallerStack } from '../support/caller-stack.ts';
import { HttpError } from '../support/errors.ts';
import { defineHidden } from '../support/objects.ts';
import { applyAnswer } from './apply-answer.ts';
import { classifyAnswer } from './classify-answer.ts';
import { errorsOf, isFailure, warningsOf } from './failures.ts';
import { sendsOwnLinks } from './next-address.ts';
import { bodyOf } from './outgoing.ts';
import type { PlannedWrite } from './plan-write.ts';

/** How a write has ended. Only a failed request is a result; a mistake of the program or an abort is thrown. */
export type WriteResult = { readonly ok: true } | { readonly ok: false; readonly error: Error };

/** The one way of every write after it is planned: send, classify the answer, apply it. */
export async function performWrite(record: RecordInstance, write: PlannedWrite): Promise<WriteResult> {
  const { model, identity, writes } = stateOf(record);
  const { target, method, options, outgoing } = write;
  const body = outgoing && bodyOf(record, outgoing, method.toUpperCase());
  const scope = startScope(model, options);
  if (write.action === 'update' && sendsOwnLinks(model, write)) identity.markLinksAssigned();
  let reply: Reply;
  try {
    reply = await sendRequest(model, target, { method, body, options, writes: true }, scope);
  } catch (error) {
    if (!isFailure(error)) throw error;
    if (error instanceof HttpError) writes.noteResponse(error, warningsOf(model, error.body));
    return fail(record, error);
  }
  writes.noteResponse(reply, warningsOf(model, reply.data));
  const answer = classifyAnswer(record, write, reply);
  if (answer.kind === 'rejected') return fail(record, answer.error);
  await applyAnswer(record, write, answer, reply, scope);
  return { ok: true };
}

function fail(record: RecordInstance, error: Error): WriteResult {
  const { model, writes } = stateOf(record);
  writes.noteFailure(errorsOf(model, error));
  return { ok: false, error };
}

export function throwIfFailed(record: RecordInstance, result: WriteResult): true {
  if (!result.ok) throw addCallerStack(defineHidden(result.error, { record }));
  return true;
}
