import { cloneAsJson } from '../../support/json.ts';
import { nestParams } from '../../support/nested-params.ts';
import { findParamText, flattenParams, type Param } from '../../support/params.ts';
import { getOwn } from '../../support/rows.ts';
import { recognizeFilter } from '../dialects/translations.ts';
import type { Fake } from '../fake.ts';
import { isJsonApi } from '../json-api/resources.ts';
import type { Location } from '../location.ts';
import type { FakeOptions } from '../options.ts';
import { matchesCondition } from './conditions.ts';
import { readParam } from './param-readers.ts';
import type { RowFilter } from './row-filter.ts';

type CustomFilter = NonNullable<FakeOptions['filters']>[string];

/** What a row must pass, given the query parameters that are not for paging or order. */
export function readFilters(fake: Fake, location: Location, params: readonly Param[]): RowFilter[] {
  const recognized = recognizeFilter(fake, location.options, params);
  const translatedNames = recognized?.paramNames.filter((name) => !hasCustomFilter(fake, name)) ?? [];
  if (!recognized || translatedNames.length === 0) return readWrittenFilters(fake, location, params);
  const otherParams = params.filter((param) => !holdsForAllNames(param, (name) => translatedNames.includes(name)));
  return [recognized.filter, ...readWrittenFilters(fake, location, otherParams)];
}

function readWrittenFilters(fake: Fake, location: Location, params: readonly Param[]): RowFilter[] {
  const conditionParams = removeDefaultParams(fake, location, params).map(
    ([name, value]): Param => [unwrapFilterName(fake, name), value],
  );
  const conditions = Object.entries(nestParams(conditionParams));
  return conditions.flatMap(([name, value]) => readFilter(fake, location, name, value) ?? []);
}

function readFilter(fake: Fake, location: Location, name: string, value: unknown): RowFilter | undefined {
  const customFilter = findCustomFilter(fake, name);
  if (customFilter) return (row) => Boolean(customFilter(cloneAsJson(row), value));

  const knownFilter = readParam(fake, name, removeDefaultFilter(location, name, value));
  if (knownFilter) return knownFilter;

  // An unknown parameter is ignored at a record's URL, and where it overrides a default such as `api_key`.
  if (location.kind !== 'list') return undefined;
  if (hasDefaultParam(location, name)) return undefined;
  // Otherwise it is a condition on an attribute that no row has, so that a misspelled name fails its test.
  return () => matchesCondition(undefined, value);
}

/** A parameter that every request carries is no condition, unless the `filters` option gives it a meaning. */
function removeDefaultParams(fake: Fake, location: Location, params: readonly Param[]): Param[] {
  const sent = flattenParams(params);
  const defaults = flattenParams(location.defaultParams);
  const isAsByDefault = (flatName: string): boolean => sent.get(flatName) === defaults.get(flatName);
  return params.filter((param) => hasCustomFilter(fake, param[0]) || !holdsForAllNames(param, isAsByDefault));
}

/** A parameter that holds an object has a flat name for each value in it, such as `year[gte]`. */
function holdsForAllNames(param: Param, test: (flatName: string) => boolean): boolean {
  const flatNames = [...flattenParams([param]).keys()];
  return flatNames.length > 0 && flatNames.every(test);
}

/** Nor is a default `$filter` or `filter`, to which the dialects of OData and SCIM add the conditions with `and`. */
function removeDefaultFilter({ defaultParams }: Location, name: string, value: unknown): unknown {
  const defaultText = findParamText(defaultParams, name);
  if (defaultText === undefined || typeof value !== 'string') return value;
  const start = [`(${defaultText}) and `, `${defaultText} and `].find((text) => value.startsWith(text));
  return value.slice(start?.length);
}

function hasDefaultParam({ defaultParams }: Location, rootName: string): boolean {
  return [...flattenParams(defaultParams).keys()].some((name) => getRootName(name) === rootName);
}

/** JSON:API's `filter[genre]` means `genre`. So it does elsewhere, unless `filter` has a meaning of its own. */
function unwrapFilterName(fake: Fake, name: string): string {
  const hasOwnMeaning = fake.table.hasField('filter') || findCustomFilter(fake, 'filter') !== undefined;
  const isWrapper = isJsonApi(fake.model) || !hasOwnMeaning;
  return isWrapper ? name.replace(/^filter\[([^\]]+)\]/, '$1') : name;
}

function hasCustomFilter(fake: Fake, paramName: string): boolean {
  return findCustomFilter(fake, getRootName(unwrapFilterName(fake, paramName))) !== undefined;
}

function findCustomFilter({ options }: Fake, name: string): CustomFilter | undefined {
  return getOwn(options.filters, name) as CustomFilter | undefined;
}

/** `size[pages]` gives `size`. */
function getRootName(name: string): string {
  return name.replace(/\[.*/, '');
}
