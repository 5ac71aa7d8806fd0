// A read with `paramsIn: 'body'` is a POST with JSON, and so is a create. Only the client can tell them apart.
import { type RecordedRequest, wasSentAsRead } from '../request.ts';
import { isRow } from '../support/rows.ts';
import type { Fake } from './fake.ts';
import { findListAbove, type Location } from './location.ts';

/** Elasticsearch has `_search`, SCIM `.search`, and Notion `query`. */
const SEARCH_SEGMENTS: readonly string[] = ['search', '_search', '.search', 'query'];

/** The list that a POST to a URL such as `/books/search` reads, unless the model has that URL as a list or a record. */
export function findSearchedList(fake: Fake, request: RecordedRequest): Location | undefined {
  if (request.method !== 'POST' || !isRow(request.body)) return undefined;
  const url = new URL(request.url);
  if (fake.model.match(url)?.member === false) return undefined;
  const segments = SEARCH_SEGMENTS.filter((segment) => !fake.table.find(segment));
  return segments.map((segment) => findListAbove(fake, url, segment)).find(Boolean);
}

/** Whether a request is a read with its parameters in the body. Below a list, it may be meant for another route. */
export function isSearchInBody(request: RecordedRequest, { kind, options }: Location): boolean {
  const mayBeRead = kind === 'list' || options.paramsIn === 'body';
  return mayBeRead && wasSentAsRead(request) && isRow(request.body);
}
