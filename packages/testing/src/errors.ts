import { ConfigurationError, RestchainError } from '@restchain/core';
import { redactUrl } from '@restchain/core/tooling';
import type { RecordedRequest } from './request.ts';

/** No stub answers a request. It is no `RequestError`, so it is not retried, and `save()` throws it. */
export class UnmatchedRequestError extends RestchainError {
  override readonly name = 'UnmatchedRequestError';
  readonly method: string;
  /** Without credentials. */
  readonly url: string;

  constructor(request: Pick<RecordedRequest, 'method' | 'url'>, stubs: readonly string[]) {
    const listed = stubs.length > 0 ? `The stubs, latest first:\n  ${stubs.join('\n  ')}` : 'There are no stubs.';
    super(`No stub matches ${requestLine(request)}. Add one with stub.on() or stub.model(). ${listed}`);
    this.method = request.method;
    this.url = redactUrl(request.url);
  }
}

export function requestLine({ method, url }: Pick<RecordedRequest, 'method' | 'url'>): string {
  return `${method} ${redactUrl(url)}`;
}

export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new ConfigurationError(message);
}

export function demandKeys(what: string, given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  demand(unknown === undefined, `"${unknown}" is not among ${what}. Use ${known.join(', ')}.`);
}

/** The client would take any other error for a failed connection, and retry it or put it in `errors`. */
export function unretried(cause: unknown, request: RecordedRequest): RestchainError {
  if (cause instanceof RestchainError) return cause;
  return new ConfigurationError(
    `The stub for ${requestLine(request)} threw: ${cause}. For a failed connection, use fail().`,
    { cause },
  );
}
