// A read with `paramsIn: 'body'` is a POST with JSON, and so is a create. This file tells them apart.
import type { RecordedRequest } from '../request.ts';
import { flattenParams } from '../support/params.ts';
import { isRow } from '../support/rows.ts';
import { recognizeFilter } from './dialects/translations.ts';
import type { Fake } from './fake.ts';
import { findListAbove, type Location } from './location.ts';
import { readBodyParams } from './query/request-params.ts';

/** Elasticsearch has `_search`, SCIM `.search`, and Notion `query`. */
const SEARCH_SEGMENTS: readonly string[] = ['search', '_search', '.search', 'query'];
const FILTER_PARAMS: readonly string[] = ['$filter', '_where', '$or', '$and'];

/** The list that a POST to a URL such as `/books/search` reads, unless the model has that URL as a list or a record. */
export function findSearchedList(fake: Fake, request: RecordedRequest): Location | undefined {
  if (request.method !== 'POST' || !isRow(request.body)) return undefined;
  const url = new URL(request.url);
  if (fake.model.match(url)?.member === false) return undefined;
  const segments = SEARCH_SEGMENTS.filter((segment) => !fake.table.find(segment));
  return segments.map((segment) => findListAbove(fake, url, segment)).find(Boolean);
}

/** Whether a request to one of the model's own URLs is a read with its parameters in the body. */
export function isSearchInBody(fake: Fake, request: RecordedRequest, location: Location): boolean {
  const { paramsIn, method = 'POST' } = location.options;
  if (!isRow(request.body)) return false;
  if (paramsIn === 'body') return request.method === method.toUpperCase();
  // The options of a chain are not to be seen from here, so only the body can tell.
  return request.method === 'POST' && location.kind === 'list' && hasQueryParams(fake, request, location);
}

/** Whether the body has a page size, an order or an operator, under a name that the rows show to be no attribute. */
function hasQueryParams(fake: Fake, request: RecordedRequest, { options }: Location): boolean {
  const { table, model, definition } = fake;
  const isNoAttribute = (name: string): boolean => !table.hasField(name.replace(/\[.*/, ''));
  if (table.columns.length === 0 || !Object.keys(request.body).some(isNoAttribute)) return false;

  // LoopBack has all of a query in the JSON of `filter`, which in a new record could hold anything.
  const { filter } = request.body;
  if (model.dialectName === 'loopback') return typeof filter === 'string' && isNoAttribute('filter');

  const params = readBodyParams(fake, request);
  const queryNames = [
    ...FILTER_PARAMS,
    model.paging?.limitKey.parameter,
    typeof definition.orderKey === 'function' ? undefined : (definition.orderKey ?? 'sort'),
    ...(recognizeFilter(fake, { ...options, paramsIn: 'body' }, params)?.paramNames ?? []),
  ];
  return [...flattenParams(params).keys()].some((name) => queryNames.includes(name) && isNoAttribute(name));
}
