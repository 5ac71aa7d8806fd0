import { ConfigurationError, RestchainError } from '@restchain/core';
import { redactUrl } from '@restchain/core/tooling';
import { formatRequestLine, type RecordedRequest } from './request.ts';

/** No stub answers a request. It is no `RequestError`, so it is not retried, and `save()` throws it. */
export class UnmatchedRequestError extends RestchainError {
  override readonly name = 'UnmatchedRequestError';
  readonly method: string;
  /** Without credentials. */
  readonly url: string;

  constructor(request: Pick<RecordedRequest, 'method' | 'url'>, stubs: readonly string[]) {
    const stubList = stubs.length > 0 ? `The stubs, latest first:\n  ${stubs.join('\n  ')}` : 'There are no stubs.';
    super(`No stub matches ${formatRequestLine(request)}. Add one with stub.on() or stub.model(). ${stubList}`);
    this.method = request.method;
    this.url = redactUrl(request.url);
  }
}

/** Wraps what a stub threw. The client would take a plain error for a failed connection, and retry or swallow it. */
export function wrapStubError(cause: unknown, request: RecordedRequest): RestchainError {
  if (cause instanceof RestchainError) return cause;
  return new ConfigurationError(
    `The stub for ${formatRequestLine(request)} threw: ${cause}. For a failed connection, use fail().`,
    { cause },
  );
}
