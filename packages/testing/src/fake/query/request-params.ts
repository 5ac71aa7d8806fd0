import type { RecordedRequest } from '../../request.ts';
import { type Param, parseQueryString } from '../../support/params.ts';
import { isRow } from '../../support/rows.ts';
import { findDialectReader, readOrExplain } from '../dialects/readers.ts';
import type { Fake } from '../fake.ts';
import type { Location } from '../location.ts';

/** The parameters in the query string. */
export function readQueryParams(fake: Fake, { url }: RecordedRequest, { options }: Location): Param[] {
  const params = parseQueryString(new URL(url).search, { splitsCommas: options.arrayFormat === 'comma' });
  return normalizeParams(fake, params);
}

/** The body of a search, under the names that a query string would have, such as `page[size]`. Values keep their types. */
export function readBodyParams(fake: Fake, { body }: RecordedRequest): Param[] {
  return isRow(body) ? normalizeParams(fake, Object.entries(body)).flatMap(expandObjects) : [];
}

function normalizeParams(fake: Fake, params: readonly Param[]): Param[] {
  const reader = findDialectReader(fake);
  return params.flatMap((param) => readOrExplain(param, () => reader?.normalizeParam?.(param) ?? [param]));
}

function expandObjects([name, value]: Param): Param[] {
  if (!isRow(value)) return [[name, value]];
  return Object.entries(value).flatMap(([key, item]) => expandObjects([`${name}[${key}]`, item]));
}
