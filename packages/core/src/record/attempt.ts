import { filterKeys } from '../data/plain.ts';
import { HttpError } from '../errors/errors.ts';
import type { RequestOptions } from '../http/options.ts';
import { type Reply, type ResponseInfo, responseOf } from '../http/reply.ts';
import type { Run } from '../http/run.ts';
import { send, startRun } from '../query/send.ts';
import type { Target } from '../query/target.ts';
import { errorsOf, isFailure, refuseFieldErrors, warningsOf } from './failures.ts';
import { bodyOf, type Outgoing, outgoingOf } from './outgoing.ts';
import { stateOf } from './state.ts';

/** Sends a record somewhere, and notes the response, the warnings and any failure on it. */
export async function attempt(
  record: object,
  target: Target,
  method: string,
  outgoing: Outgoing | undefined,
  options: RequestOptions,
  run?: Run,
): Promise<Reply | Error> {
  const state = stateOf(record);
  const { spec } = state;
  const body = outgoing && bodyOf(record, outgoing, method.toUpperCase());
  const note = (response: ResponseInfo, data: unknown): void => {
    state.source = { ...state.source, response: responseOf(response), single: false };
    state.warnings = warningsOf(spec, data);
  };
  try {
    const reply = await send(spec, target, { method, body, options, writes: true }, run ?? startRun(spec, options));
    note(reply, reply.data);
    refuseFieldErrors(spec, method, reply);
    return reply;
  } catch (error) {
    if (!isFailure(error)) throw error;
    state.errors = errorsOf(spec, error);
    if (error instanceof HttpError) note(error, error.body);
    return error;
  }
}

/** A whole record, without the attributes that went into the URL. */
export function creationBody(record: object, { endpoint }: Target): Outgoing {
  const outgoing = outgoingOf(record, 'whole');
  return { ...outgoing, row: filterKeys(outgoing.row, (key) => !endpoint?.template.names.includes(key)) };
}
