import { own } from '../data/plain.ts';
import { HttpError, LimitError, ParseError, RequestError } from '../errors/errors.ts';
import { UnprocessableEntity } from '../errors/statuses.ts';
import { BASE, type FieldError, readEntries, readErrorBody, readErrorMessage } from '../formats/error-bodies.ts';
import { isAbort } from '../http/aborts.ts';
import { requestLine } from '../http/redact.ts';
import type { Reply } from '../http/reply.ts';
import type { Spec } from '../query/spec.ts';
import { FieldErrors } from './field-errors.ts';

/** Whether a request failed, as opposed to a mistake of the program or an abort. */
export function isFailure(error: unknown): error is Error {
  return (
    (error instanceof RequestError || error instanceof ParseError || error instanceof LimitError) && !isAbort(error)
  );
}

/** Why a request failed, by field if its body says so. It has at least one entry. */
export function errorsOf(spec: Spec, cause: Error): FieldErrors {
  const { status, body } = cause instanceof HttpError ? cause : { status: undefined, body: undefined };
  const entries = body === undefined ? [] : complaints(spec, body, readErrorBody);
  const message = readErrorMessage(body);
  return new FieldErrors(entries.length > 0 ? entries : [{ path: BASE, message: message ?? cause.message }], {
    status,
    message,
    cause,
  });
}

export function warningsOf(spec: Spec, body: unknown): FieldErrors {
  return new FieldErrors(inCodeNames(spec, readEntries(own(body, 'field_warnings'))));
}

/** Some servers refuse a write under a status of success. */
export function refuseFieldErrors(spec: Spec, method: string, { data, status, headers, url }: Reply): void {
  if (data === undefined || complaints(spec, data, (body) => readEntries(own(body, 'field_errors'))).length === 0) {
    return;
  }
  throw new UnprocessableEntity(
    { ...requestLine({ method, url }), status, headers, body: data },
    `was refused with field errors, under status ${status}.`,
  );
}

function complaints(spec: Spec, body: unknown, read: (body: unknown) => FieldError[]): FieldError[] {
  const { parseErrors } = spec.settings;
  try {
    return parseErrors ? readEntries(parseErrors(body)) : inCodeNames(spec, read(body));
  } catch {
    // A `parseErrors` is written for one shape of body, and meets every other.
    return [];
  }
}

function inCodeNames({ mapping: { names }, settings }: Spec, entries: readonly FieldError[]): FieldError[] {
  return entries.map((entry) => {
    const segments = entry.path.split('.');
    if (segments.length > 1 && segments[0] === settings.rootKey) segments.shift();
    return {
      ...entry,
      path: segments.map((key, at) => (at === 0 ? names.toCode(key) : (names.casing?.toCode(key) ?? key))).join('.'),
    };
  });
}
