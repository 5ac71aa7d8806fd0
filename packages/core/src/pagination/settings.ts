import type { ResponseKey } from '../formats/format.ts';
import { RESPONSE_KEY } from '../formats/keys.ts';
import {
  COUNT,
  checkKeys,
  either,
  FLAG,
  oneOf,
  type Rule,
  type Rules,
  SIZE,
  TEXT,
  withMethods,
} from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { isObject } from '../support/objects.ts';
import { offset, page, start } from './strategies/computed.ts';
import { cursor } from './strategies/cursor.ts';
import { link } from './strategies/link.ts';
import type { ComputedStrategy, PaginationStrategy } from './strategy.ts';

/** The name of a parameter that the response repeats, or both names where they differ. */
export type ParameterKey = string | { readonly parameter?: string; readonly body?: ResponseKey };

/** How a model's lists are paged. */
export interface PaginationSettings {
  /** `'offset'` by default. */
  strategy?: 'offset' | 'page' | 'start' | 'link' | 'cursor' | PaginationStrategy;
  /** The position of a page; by default the strategy's name. */
  paginationKey?: ParameterKey;
  /** The page size; `limit` by default. */
  limitKey?: ParameterKey;
  /** The number of rows; `total` by default. */
  totalKey?: ResponseKey;
  /** The number of pages. */
  totalPagesKey?: ResponseKey;
  /** `next` by default. */
  nextKey?: ResponseKey;
  /** `previous` by default. */
  previousKey?: ResponseKey;
  /** A flag that says whether another page follows. It counts before everything else that a page says. */
  hasMoreKey?: ResponseKey;
  /** The cursor holds the conditions, so later pages send only it, the size and the `params` option. */
  cursorAlone?: boolean;
  /** The server may not page at all, as in JSON:API. A list that shows no paging and never moves on is then whole. */
  optional?: boolean;
  /** Where a response names the URL that its relative links are resolved against, as OData's context does. */
  baseKey?: ResponseKey;
  /** The size that is asked for when `per` gives none; 100 by default. */
  perPage?: number;
  /** The number of the first page, for the page strategy; 1 by default. */
  firstPage?: number;
  /** Keep only the path and query of a next link, for a server that does not know its public address. */
  rebase?: boolean;
  /** The size parameter bounds the whole list, as OData's `$top` does, so a walk by link or cursor must not send it. */
  limitEndsList?: boolean;
}

/** `PaginationSettings` with every default filled in. */
export interface Paging
  extends Required<Omit<PaginationSettings, WithoutDefault>>,
    Pick<PaginationSettings, WithoutDefault> {
  strategy: PaginationStrategy;
  paginationKey: { readonly parameter: string; readonly body: ResponseKey };
  limitKey: { readonly parameter: string; readonly body: ResponseKey };
}

type WithoutDefault = 'totalPagesKey' | 'hasMoreKey' | 'cursorAlone' | 'optional' | 'baseKey';

export type ComputedPaging = Paging & { strategy: ComputedStrategy };

const STRATEGIES = { offset, page, start, link, cursor };

const PARAMETER_KEY: Rule = either(TEXT, [
  '{ parameter, body }',
  (key) =>
    isObject(key) &&
    Object.entries(key).every(([name, value]) =>
      name === 'parameter' ? TEXT[1](value) : name === 'body' && RESPONSE_KEY[1](value),
    ),
]);

const RULES: Rules<PaginationSettings> = {
  strategy: either(oneOf(...Object.keys(STRATEGIES)), withMethods('position', 'offset'), withMethods('follow')),
  paginationKey: PARAMETER_KEY,
  limitKey: PARAMETER_KEY,
  totalKey: RESPONSE_KEY,
  totalPagesKey: RESPONSE_KEY,
  nextKey: RESPONSE_KEY,
  previousKey: RESPONSE_KEY,
  hasMoreKey: RESPONSE_KEY,
  cursorAlone: FLAG,
  optional: FLAG,
  baseKey: RESPONSE_KEY,
  perPage: SIZE,
  firstPage: COUNT,
  rebase: FLAG,
  limitEndsList: FLAG,
};

export function checkPagination(settings: unknown): void {
  checkKeys('pagination', settings, RULES);
}

export function resolvePaging(settings: PaginationSettings = {}): Paging {
  const { strategy: given = 'offset' } = settings;
  const strategy = typeof given === 'string' ? STRATEGIES[given] : given;
  if (!strategy.key) throw new ConfigurationError('A pagination strategy needs a key: the name of its parameter.');
  return {
    totalKey: 'total',
    nextKey: 'next',
    previousKey: 'previous',
    perPage: 100,
    firstPage: 1,
    rebase: false,
    limitEndsList: false,
    ...settings,
    strategy,
    paginationKey: bothNames(settings.paginationKey, strategy.key),
    limitKey: bothNames(settings.limitKey, 'limit'),
  };
}

function bothNames(key: ParameterKey | undefined, fallback: string): Paging['limitKey'] {
  const { parameter = fallback, body = parameter } = typeof key === 'string' ? { parameter: key } : (key ?? {});
  return { parameter, body };
}

export function isComputed(paging: Paging): paging is ComputedPaging {
  return 'position' in paging.strategy;
}
