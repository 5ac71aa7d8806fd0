import { type PaginationSettings, presets, type ResponseKey } from '@restchain/core';
import { ensure } from '../../support/checks.ts';
import { getOwn, getPath } from '../../support/rows.ts';
import type { Fake } from '../fake.ts';
import type { ResponsePath } from './draft.ts';
import { traceKeyFunction } from './key-tracing.ts';

const RECORD_SETTINGS: readonly string[] = ['itemKey', 'itemCreatedKey'];

/** Where to write a value like `sample`, so that `key` reads it. `setting`, such as `totalKey`, is for the error. */
export function resolveKeyPath(fake: Fake, setting: string, key: ResponseKey, sample: unknown): ResponsePath {
  if (typeof key === 'string') return [key];
  if (typeof key !== 'function') return key;

  const path = getBuiltInKeyPaths(fake).get(key) ?? traceKeyFunction(key, sample);
  const option = RECORD_SETTINGS.includes(setting) ? 'renderRecord' : 'renderList';
  ensure(
    path,
    `The fake cannot tell what the function at ${setting} reads. Write it as a key, a path or { header }, or give stub.model a ${option} option.`,
  );
  return path;
}

/** Restchain's own presets and formats have functions for some keys. This is where their servers put those values. */
function getBuiltInKeyPaths({ model }: Fake): Map<unknown, ResponsePath> {
  const laravel = presets.laravel.pagination as PaginationSettings;
  const paths = new Map<unknown, ResponsePath>([
    [presets.scim.itemsKey, ['Resources']],
    [presets.spring.itemsKey, ['_embedded', model.noun || 'items']],
    [getOwn(laravel.paginationKey, 'body'), ['current_page']],
    [getOwn(laravel.limitKey, 'body'), ['per_page']],
    [presets.laravel.itemKey, ['data']],
    [laravel.totalKey, ['total']],
    [laravel.totalPagesKey, ['last_page']],
  ]);
  if (model.format.relationships) {
    const jsonApiTotalKey = getPath(model.format.settings, ['pagination', 'totalKey']);
    paths.set(jsonApiTotalKey, ['meta', 'total']);
  }
  return paths;
}
