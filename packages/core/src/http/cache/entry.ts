import { isObject } from '../../support/objects.ts';
import { isSecret, isTracing } from '../../support/redact.ts';
import { toBinaryString } from '../body/charset.ts';
import { percentDecode } from '../body/form-text.ts';
import type { CacheOptions } from '../options.ts';
import type { RawReply } from '../reply.ts';
import type { Generation } from './generations.ts';

/** Raise it with any change to `CacheEntry` that an earlier release could misread. An entry of another version is a miss. */
const VERSION = 1;

/** A response as a store holds it. */
export interface CacheEntry extends Generation {
  readonly version: number;
  /** Milliseconds since the epoch. */
  readonly storedAt: number;
  readonly status: number;
  readonly headers: [string, string][];
  /** Only after a redirect, since the URL that was asked for may hold a credential. */
  readonly url?: string;
  /** The body if it is UTF-8, else one character for each byte. */
  readonly body: string;
  readonly binary: boolean;
}

/** Others, such as X-Cursor-Token, are needed to go on. */
const GRANTS_ACCESS = /cookie|authorization|(access|auth|refresh|[cx]srf|session|api).?(token|key)/;

/** Bodies also repeat names such as `pageToken` and `sortKey`, which a log masks only to be safe. */
const SURELY_SECRET = /^((access|auth|api|private).?)?(token|key)$|secret|passw|jwt/i;

/** `undefined` if a link or redirect repeats a credential of the URL, which must not be stored. */
export function toEntry(
  { status, headers: all, url, bytes }: RawReply,
  asked: string,
  generation: Generation,
): CacheEntry | undefined {
  const headers = [...all].filter(([name]) => !GRANTS_ACCESS.test(name));
  let text: string | undefined;
  try {
    text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // Kept as bytes below.
  }
  const links = percentDecode(`${headers} ${url === asked ? '' : url}`);
  const isRepeated = ([name, value]: [string, string]): boolean =>
    isSecret(name) &&
    [`${name}=${value}`, `${name}=${encodeURIComponent(value)}`].some(
      (pair) => links.includes(pair) || (SURELY_SECRET.test(name) && text?.includes(pair)),
    );
  if ([...new URL(asked).searchParams].some(isRepeated)) return undefined;
  return {
    version: VERSION,
    ...generation,
    storedAt: Date.now(),
    status,
    headers,
    ...(url !== asked && { url }),
    body: text ?? toBinaryString(bytes),
    binary: text === undefined,
  };
}

/** The entry with its reply, or `undefined` for whatever else a store gave. */
export function fromEntry(value: unknown, asked: string): [CacheEntry, RawReply] | undefined {
  if (
    !isObject(value) ||
    value.version !== VERSION ||
    typeof value.body !== 'string' ||
    typeof value.status !== 'number'
  ) {
    return undefined;
  }
  const entry = value as unknown as CacheEntry;
  const { status, body, url = asked } = entry;
  const bytes = entry.binary ? Uint8Array.from(body, (byte) => byte.charCodeAt(0)) : new TextEncoder().encode(body);
  try {
    return [entry, { status, headers: new Headers(entry.headers), url, bytes, fromCache: true }];
  } catch {
    return undefined;
  }
}

/** About the memory that a stored value takes: two bytes a character, and the objects around them. */
export function weigh(value: unknown): number {
  const { body = '', headers = [] } = value as Partial<CacheEntry>;
  return 1024 + 2 * (body.length + String(headers).length);
}

export async function entryKey(request: Request, key: CacheOptions['key']): Promise<string> {
  const headers = [...request.headers];
  // A token names a user, while a signature is new for each request.
  const secrets = (): unknown =>
    [...new URL(request.url).searchParams].filter(([name]) => isSecret(name) && !/sig/i.test(name));
  const parts =
    typeof key === 'function'
      ? [key(request), headers.filter(([name]) => !isTracing(name)), secrets()]
      : [request.url, headers];
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(parts)));
  return `restchain:${typeof key === 'string' ? `${key}:` : ''}${btoa(toBinaryString(new Uint8Array(hash)))}`;
}
