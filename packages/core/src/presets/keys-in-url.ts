import type { Row } from '../support/objects.ts';

/** Paths of lists, each with the field by which its rows are addressed. The first that matches counts. */
export type KeysInUrl = readonly (readonly [listPath: RegExp, field: string])[];

/** The value that stands for a row in the last segment of `path`, if `keys` name a field for it. */
export function keyInUrl(keys: KeysInUrl, row: Row, path: string): unknown {
  const listPath = path.replace(/\/[^/]+\/?$/, '');
  const field = keys.find(([pattern]) => pattern.test(listPath))?.[1];
  return field && row[field];
}
