import { toBinaryString } from '../http/body/charset.ts';
import { checkKeys, listOf, OBJECT, type Rules, SIZE, TEXT } from '../support/check.ts';
import { PaginationError } from '../support/errors.ts';
import { parseJson, stringifyJson } from '../support/json.ts';
import type { Row } from '../support/objects.ts';

// The stored form of a position: `<version>.<base64url of JSON>.<checksum>`. Users keep tokens, so a change to the
// form, or to `hashOf`, needs a new version, and the old one must still be read.

const VERSION = '1';

export interface TokenContent {
  /** A hash of the list's path, conditions and order. */
  readonly list: string;
  /** The number of rows before the page. */
  readonly offset: number;
  readonly size?: number;
  /** By link or cursor: the number of the page. */
  readonly page?: number;
  /** By keyset: the last key. */
  readonly key?: string | number | bigint;
  /** By cursor: its parameters. */
  readonly params?: Row;
  /** By link: how it differs from the chain's own URL. */
  readonly link?: LinkDifference;
}

export interface LinkDifference {
  readonly origin?: string;
  readonly path?: string;
  /** The pairs of its query string that the chain's URL lacks, as they were spelled. */
  readonly adds: string;
  /** The names of the chain's parameters that it lacks, or has with another value. */
  readonly drops?: readonly string[];
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

const LINK_RULES: Rules<LinkDifference> = {
  origin: TEXT,
  path: TEXT,
  adds: ['text', isText],
  drops: listOf(['text', isText]),
};

const RULES: Rules<TokenContent> = {
  list: TEXT,
  offset: ['a count', isCount],
  size: SIZE,
  page: SIZE,
  key: ['a key', (key) => ['string', 'number', 'bigint'].includes(typeof key)],
  params: OBJECT,
  link: OBJECT,
};

export function encodeToken(content: TokenContent): string {
  const base64 = btoa(toBinaryString(new TextEncoder().encode(stringifyJson(content))));
  const text = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${VERSION}.${text}.${hashOf(text)}`;
}

export function decodeToken(token: unknown): TokenContent {
  const [, version, text = '', checksum] = (typeof token === 'string' && /^(\d+)\.([\w-]+)\.(\w+)$/.exec(token)) || [];
  if (version !== undefined && version !== VERSION) {
    throw new PaginationError(
      'The token is of a version that this release does not know. Upgrade, or begin at the top.',
    );
  }
  const content = checksum === hashOf(text) ? readContent(text) : undefined;
  if (content) return content;
  throw new PaginationError(
    'The token is damaged, or is no token. Give after() the nextToken of a collection, as it is.',
  );
}

/** Anyone can work out the checksum, so the content is still input from outside. */
function readContent(text: string): TokenContent | undefined {
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
    const content = parseJson(new TextDecoder().decode(bytes), 8) as TokenContent;
    checkKeys('a token', content, RULES);
    if (content.link) checkKeys('a token', content.link, LINK_RULES);
    return isCount(content.offset) && isText(content.link ? content.link.adds : '') ? content : undefined;
  } catch {
    return undefined;
  }
}

/** FNV-1a. It tells mistakes, and is no signature. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
