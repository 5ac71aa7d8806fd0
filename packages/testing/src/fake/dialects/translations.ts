// A user's own dialect cannot be run backwards, so the stub notes what it made of each filter.
import type { Client, Filter, RequestOptions } from '@restchain/core';
import { type Translation, watchTranslations } from '@restchain/core/tooling';
import { type FlatParams, flattenParams, type Param, parseQueryString } from '../../support/params.ts';
import { toArray } from '../../support/rows.ts';
import type { Fake } from '../fake.ts';
import { findDialectReader } from './readers.ts';

/** The filter that some of a request's parameters stand for. */
export interface RecognizedFilter {
  readonly filter: Filter;
  readonly paramNames: readonly string[];
}

/** Keeps the latest translation for each set of parameters in `translations`, until the result is called. */
export function recordTranslations(client: Client, translations: Map<string, Translation>): () => void {
  return watchTranslations(client, (translation) => {
    const key = JSON.stringify([...flattenParams(Object.entries(translation.params))]);
    translations.delete(key);
    translations.set(key, translation);
  });
}

/** The translation that accounts for most of the parameters, and of several the latest. */
export function recognizeFilter(
  fake: Fake,
  options: RequestOptions,
  params: readonly Param[],
): RecognizedFilter | undefined {
  const hasOwnDialect = fake.definition.dialect !== undefined && !findDialectReader(fake);
  const sent = flattenParams(params);
  const hasEmptyText = params.some(([, value]) => toArray(value).includes(''));
  if (!hasOwnDialect && !hasEmptyText) return undefined;

  let best: RecognizedFilter | undefined;
  for (const translation of fake.translations.values()) {
    // A query string has the same `note=` for `op.eq('')` as for a plain null.
    if (!hasOwnDialect && !comparesWithEmptyText(translation.filter)) continue;
    const expected = toSentParams(fake, options, translation);
    const wasSent = expected.size > 0 && [...expected].every(([name, text]) => sent.get(name) === text);
    const accountsForMost = expected.size >= (best?.paramNames.length ?? 0);
    if (wasSent && accountsForMost) best = { filter: translation.filter, paramNames: [...expected.keys()] };
  }
  return best;
}

/** The format and `serializeParams` may rewrite what a dialect gave. */
function toSentParams({ model }: Fake, options: RequestOptions, translation: Translation): FlatParams {
  const params = model.format.params?.({ ...translation.params }, []) ?? translation.params;
  if (!options.serializeParams || options.paramsIn === 'body') return flattenParams(Object.entries(params));
  return flattenParams(parseQueryString(String(options.serializeParams({ ...params })), { splitsCommas: false }));
}

function comparesWithEmptyText(filter: Filter): boolean {
  if ('and' in filter) return filter.and.some(comparesWithEmptyText);
  if ('or' in filter) return filter.or.some(comparesWithEmptyText);
  return toArray(filter.value).includes('');
}
