import { isObject, ownValue, valueAt } from './objects.ts';

/** The sentence in which a body sums a failure up. */
export function readErrorMessage(body: unknown): string | undefined {
  if (!isObject(body)) return undefined;
  const { message, error } = body;
  return firstText(
    // NestJS has a list of sentences.
    body.statusCode && Array.isArray(message) ? message.join('; ') : message,
    body.detail,
    body.error_description,
    // CouchDB has a short word in `error`, and explains it in `reason`.
    typeof error === 'string' ? body.reason : undefined,
    error,
    ownValue(error, 'message'),
    // Microsoft's OData services have `{ lang, value }` there.
    valueAt(error, ['message', 'value']),
    // GitLab refuses spam so.
    ownValue(message, 'error'),
    body.title,
  );
}

export function firstText(...values: unknown[]): string | undefined {
  const found = values.find((value) => (typeof value === 'string' && value !== '') || typeof value === 'number');
  return found === undefined ? undefined : String(found);
}
