import type { RetryOptions } from 'ky';
import {
  COUNT,
  checkKeys,
  either,
  FLAG,
  FUNCTION,
  listOf,
  OBJECT,
  oneOf,
  type Rule,
  type Rules,
  rejectCircularData,
  TEXT,
  withMethods,
} from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { EMPTY, isObject, type Row, withoutUndefined } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';
import type { CacheOptions, RequestOptions } from './options.ts';

export const OPTION_RULES: Rules<RequestOptions> = {
  headers: OBJECT,
  params: OBJECT,
  auth: either(OBJECT, oneOf(false)),
  timeout: [
    'milliseconds above 0, or false',
    (ms) => ms === false || (typeof ms === 'number' && ms > 0 && ms < 2 ** 31),
  ],
  signal: ['an AbortSignal', (signal) => isObject(signal) && 'aborted' in signal],
  retry: either(COUNT, OBJECT),
  method: ['an HTTP method', (method) => typeof method === 'string' && /^[a-z-]+$/i.test(method)],
  encoding: oneOf('json', 'form', 'multipart'),
  parse: FUNCTION,
  middleware: listOf(FUNCTION),
  cache: either(FLAG, OBJECT),
  arrayFormat: oneOf('brackets', 'repeat', 'comma', 'indices'),
  serializeParams: FUNCTION,
  idempotencyKey: either(FLAG, TEXT),
  redirectedWrites: oneOf('succeed', 'fail'),
  paramsIn: oneOf('query', 'body'),
  checkConditions: oneOf('throw', 'warn', false),
};

const DURATION: Rule = ['milliseconds from 0 up', (ms) => typeof ms === 'number' && ms >= 0];

// ky would see a mistake only when a request has failed.
const RETRY_RULES: Rules<RetryOptions> = {
  limit: COUNT,
  methods: listOf(TEXT),
  statusCodes: listOf(COUNT),
  afterStatusCodes: listOf(COUNT),
  maxRetryAfter: DURATION,
  backoffLimit: DURATION,
  delay: FUNCTION,
  jitter: either(FLAG, FUNCTION),
  retryOnTimeout: FLAG,
  shouldRetry: FUNCTION,
};

const CACHE_RULES: Rules<CacheOptions> = {
  ttl: DURATION,
  store: withMethods('get', 'set', 'delete'),
  key: either(TEXT, FUNCTION),
};

/** Checks options that a user gave, and gives a copy that shares no data with them. */
export function acceptOptions(given: RequestOptions | undefined, place = 'the request options'): RequestOptions {
  if (given === undefined) return EMPTY;
  checkKeys(place, given, OPTION_RULES);
  const { cache, headers, auth } = given;
  if (auth) checkAuth(auth);
  if (isObject(given.retry)) checkKeys('retry', given.retry, RETRY_RULES);
  if (isObject(cache)) checkKeys('cache', cache, CACHE_RULES);
  // A store may be a plain object, and must stay the one that it is.
  const options = withoutUndefined({
    ...rejectCircularData('An option', () => deepCopy({ ...given, cache: undefined })),
    cache: isObject(cache) ? withoutUndefined(cache) : cache,
  });
  if (headers && Symbol.iterator in headers) options.headers = Object.fromEntries(headers);
  return options;
}

function checkAuth(auth: Row): void {
  checkKeys('auth', auth, { bearer: either(TEXT, FUNCTION), refresh: FUNCTION, basic: OBJECT });
  const { username, password } = (auth.basic ?? EMPTY) as Row;
  if (auth.bearer ? auth.basic : typeof username !== 'string' || typeof password !== 'string') {
    throw new ConfigurationError('auth must hold either a bearer token, or basic: { username, password }.');
  }
}
