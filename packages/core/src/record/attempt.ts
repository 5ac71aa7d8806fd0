import type { RequestOptions } from '../http/options.ts';
import { type Reply, type ResponseInfo, responseOf } from '../http/reply.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { errorsOf, isFailure, refuseFieldErrors, warningsOf } from '../persistence/failures.ts';
import { bodyOf, type Outgoing, outgoingOf } from '../persistence/outgoing.ts';
import { sendRequest, startScope } from '../request/send.ts';
import type { RequestTarget } from '../request/target.ts';
import { HttpError } from '../support/errors.ts';
import { filterKeys } from '../support/objects.ts';
import { stateOf } from './state.ts';

/** Sends a record somewhere, and notes the response, the warnings and any failure on it. */
export async function attempt(
  record: object,
  target: RequestTarget,
  method: string,
  outgoing: Outgoing | undefined,
  options: RequestOptions,
  scope?: RequestScope,
): Promise<Reply | Error> {
  const state = stateOf(record);
  const { model } = state;
  const body = outgoing && bodyOf(record, outgoing, method.toUpperCase());
  const note = (response: ResponseInfo, data: unknown): void => {
    state.source = { ...state.source, response: responseOf(response), single: false };
    state.warnings = warningsOf(model, data);
  };
  try {
    const reply = await sendRequest(
      model,
      target,
      { method, body, options, writes: true },
      scope ?? startScope(model, options),
    );
    note(reply, reply.data);
    refuseFieldErrors(model, method, reply);
    return reply;
  } catch (error) {
    if (!isFailure(error)) throw error;
    state.errors = errorsOf(model, error);
    if (error instanceof HttpError) note(error, error.body);
    return error;
  }
}

/** A whole record, without the attributes that went into the URL. */
export function creationBody(record: object, { endpoint }: RequestTarget): Outgoing {
  const outgoing = outgoingOf(record, 'whole');
  return { ...outgoing, row: filterKeys(outgoing.row, (key) => !endpoint?.template.names.includes(key)) };
}
