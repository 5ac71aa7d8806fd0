import { ConfigurationError } from '@restchain/core';
import { stringifyJson } from '@restchain/core/tooling';
import type { Param } from '../../support/params.ts';
import type { Fake } from '../fake.ts';
import { djangoReader } from './django.ts';
import { jsonServer1Reader } from './json-server-1.ts';
import { loopbackReader } from './loopback.ts';
import { odataReader } from './odata.ts';
import { postgrestReader } from './postgrest.ts';
import type { DialectReader } from './reader.ts';
import { scimReader } from './scim.ts';
import { stripeReader } from './stripe.ts';

/** `year_gte=2000` and `year[$gte]=2000` are among the spellings that `param-readers.ts` reads for every model. */
const COMMON_SPELLINGS_ONLY: DialectReader = {};

const READERS: ReadonlyMap<string | undefined, DialectReader> = new Map([
  ['jsonServer', COMMON_SPELLINGS_ONLY],
  ['feathers', COMMON_SPELLINGS_ONLY],
  ['jsonServer1', jsonServer1Reader],
  ['django', djangoReader],
  ['stripe', stripeReader],
  ['odata', odataReader],
  ['scim', scimReader],
  ['loopback', loopbackReader],
  ['postgrest', postgrestReader],
]);

/** `undefined` for a model without a dialect, or with one of the user's own. */
export function findDialectReader({ model }: Fake): DialectReader | undefined {
  return READERS.get(model.dialectName);
}

/** Runs a reader, and turns its refusal, invalid JSON or an invalid pattern into an error that names the remedy. */
export function readOrExplain<Result>([name, value]: Param, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    const text = typeof value === 'string' ? value : stringifyJson(value);
    throw new ConfigurationError(
      `The fake cannot read ${name}=${text}: ${cause.message}. If your server can, give ${name} a meaning in the filters option of stub.model.`,
      { cause },
    );
  }
}
