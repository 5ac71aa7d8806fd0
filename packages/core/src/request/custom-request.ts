import { acceptOptions, OPTION_RULES } from '../http/accept-options.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import { isRead } from '../http/redirects/follow.ts';
import { check } from '../support/check.ts';
import { EMPTY } from '../support/objects.ts';
import type { RequestDetails } from './send.ts';

/** The options of a custom request. */
export interface CustomRequestOptions extends RequestOptions {
  /** Sent as it is, under the server's names, in the request's `encoding`. */
  body?: unknown;
}

export function customCall(
  method: string,
  given: CustomRequestOptions = EMPTY,
  chain: RequestOptions = EMPTY,
): RequestDetails {
  check('The method of a request', method, OPTION_RULES.method);
  const { body, ...options } = given;
  return { method, body, writes: !isRead(method.toUpperCase()), options: mergeOptions(chain, acceptOptions(options)) };
}
