import { BASE, type FieldError, readEntries, readErrorBody } from '../formats/error-bodies.ts';
import { FieldErrors } from '../formats/field-errors.ts';
import { isAbort } from '../http/aborts.ts';
import type { Reply } from '../http/reply.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import { readErrorMessage } from '../support/error-message.ts';
import { HttpError, LimitError, ParseError, RequestError } from '../support/errors.ts';
import { ownValue } from '../support/objects.ts';
import { requestLine } from '../support/redact.ts';
import { UnprocessableEntity } from '../support/status-errors.ts';

/** Whether a request failed, as opposed to a mistake of the program or an abort. */
export function isFailure(error: unknown): error is Error {
  return (
    (error instanceof RequestError || error instanceof ParseError || error instanceof LimitError) && !isAbort(error)
  );
}

/** Why a request failed, by field if its body says so. It has at least one entry. */
export function errorsOf(model: CompiledModel, cause: Error): FieldErrors {
  const { status, body } = cause instanceof HttpError ? cause : { status: undefined, body: undefined };
  const entries = body === undefined ? [] : complaints(model, body, readErrorBody);
  const message = readErrorMessage(body);
  return new FieldErrors(entries.length > 0 ? entries : [{ path: BASE, message: message ?? cause.message }], {
    status,
    message,
    cause,
  });
}

export function warningsOf(model: CompiledModel, body: unknown): FieldErrors {
  return new FieldErrors(inCodeNames(model, readEntries(ownValue(body, 'field_warnings'))));
}

/** Some servers refuse a write under a status of success. */
export function fieldErrorsIn(model: CompiledModel, method: string, reply: Reply): UnprocessableEntity | undefined {
  const { data, status, headers, url } = reply;
  if (data === undefined) return undefined;
  if (complaints(model, data, (body) => readEntries(ownValue(body, 'field_errors'))).length === 0) return undefined;
  return new UnprocessableEntity(
    { ...requestLine({ method, url }), status, headers, body: data },
    `was refused with field errors, under status ${status}.`,
  );
}

function complaints(model: CompiledModel, body: unknown, read: (body: unknown) => FieldError[]): FieldError[] {
  const { parseErrors } = model.settings;
  try {
    return parseErrors ? readEntries(parseErrors(body)) : inCodeNames(model, read(body));
  } catch {
    // A `parseErrors` is written for one shape of body, and meets every other.
    return [];
  }
}

function inCodeNames({ mapping: { names }, settings }: CompiledModel, entries: readonly FieldError[]): FieldError[] {
  return entries.map((entry) => {
    const segments = entry.path.split('.');
    if (segments.length > 1 && segments[0] === settings.rootKey) segments.shift();
    return {
      ...entry,
      path: segments.map((key, at) => (at === 0 ? names.toCode(key) : (names.casing?.toCode(key) ?? key))).join('.'),
    };
  });
}
