import { ClientError, RequestError, type RequestLine, TimeoutError } from '../../support/errors.ts';
import { isThenable } from '../../support/objects.ts';
import { requestLine } from '../../support/redact.ts';
import { withDeadline } from '../aborts.ts';
import { DEFAULT_TIMEOUT, type RequestOptions } from '../options.ts';

/**
 * What `bearer` or `refresh` gives. The wait is bounded, as `refresh` may make a request that waits for `refresh`.
 * `queued` are requests that may be theirs, and may be waiting for a turn. The time begins anew once those have ended.
 */
export function awaitToken<T>(
  work: T | PromiseLike<T>,
  request: RequestLine,
  { timeout = DEFAULT_TIMEOUT }: RequestOptions,
  queued: ReadonlySet<Promise<unknown>>,
): T | PromiseLike<T> {
  if (!isThenable(work)) return work;
  const token = Promise.resolve(work).catch((cause: unknown) => {
    // A 404 or 422 of the token's endpoint says nothing about the record that was asked for.
    if (!(cause instanceof ClientError) || cause.status === 401) throw cause;
    throw new RequestError(`got no token, since ${cause.message}`, requestLine(request), { cause });
  });
  const problem = `got no token within ${timeout} ms. Check bearer and refresh; a request that they make needs auth: false.`;
  if (!timeout) return token;
  const inTime = (): Promise<T> => withDeadline(token, timeout, () => new TimeoutError(problem, requestLine(request)));
  return inTime().catch((error: unknown) => {
    if (queued.size === 0) throw error;
    return Promise.race([token, Promise.allSettled(queued)]).then(inTime);
  });
}
