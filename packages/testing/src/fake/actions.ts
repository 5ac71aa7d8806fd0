// What the fake does with its rows for each kind of request.
import type { RecordedRequest } from '../request.ts';
import { createResponse } from '../response.ts';
import type { Param } from '../support/params.ts';
import type { Row } from '../support/rows.ts';
import type { Fake } from './fake.ts';
import { HttpError } from './http-error.ts';
import { getPathAttributes, type Location } from './location.ts';
import { getRequestedPage, toSinglePage } from './paging/page.ts';
import { selectRows } from './query/selection.ts';
import { applyRequestBody } from './request-body.ts';
import { renderList, renderRecord } from './response/render.ts';
import type { StoredRow } from './store/table.ts';

/** A request whose URL belongs to the fake. */
export interface LocatedRequest {
  readonly request: RecordedRequest;
  readonly url: URL;
  readonly location: Location;
  /** Its conditions, order and paging. */
  readonly params: readonly Param[];
}

/** Under PostgREST a row has no URL of its own. Writes go to the list, and are answered with one. */
export function hasOnlyLists({ model }: Fake): boolean {
  return model.dialectName === 'postgrest';
}

export function getUpdateMethod({ definition }: Fake): string {
  return definition.updateMethod?.toUpperCase() ?? 'PUT';
}

export function readList(fake: Fake, { location, params, url }: LocatedRequest): Response {
  const selection = selectRows(fake, location, params);
  return renderList(fake, getRequestedPage(fake, selection, params, url), url);
}

export function countList(fake: Fake, { location, params }: LocatedRequest): Response {
  return createResponse(200, { count: selectRows(fake, location, params).storedRows.length });
}

export function updateList(fake: Fake, located: LocatedRequest): Response {
  const { storedRows } = selectRows(fake, located.location, located.params);
  const updatedRows = storedRows.map((stored) => updateRow(fake, located, stored));
  return renderList(fake, toSinglePage(updatedRows), located.url);
}

export function deleteList(fake: Fake, { location, params, url }: LocatedRequest): Response {
  const { storedRows } = selectRows(fake, location, params);
  const response = renderList(fake, toSinglePage(storedRows), url);
  for (const stored of storedRows) fake.table.remove(stored);
  return response;
}

export function createRecord(fake: Fake, located: LocatedRequest): Response {
  const stored = fake.table.insert(buildRow(fake, located, {}));
  if (!stored) throw new HttpError(409, `The ${fake.model.primaryKey} is taken`);
  if (hasOnlyLists(fake) && !fake.options.renderRecord) return createResponse(201, [stored.row]);
  return renderRecord(fake, stored.row, located.url, 201);
}

export function readRecord(fake: Fake, located: LocatedRequest): Response {
  return renderRecord(fake, requireRecord(fake, located).row, located.url, 200);
}

export function updateRecord(fake: Fake, located: LocatedRequest): Response {
  return renderRecord(fake, updateRow(fake, located, requireRecord(fake, located)).row, located.url, 200);
}

function updateRow(fake: Fake, located: LocatedRequest, stored: StoredRow): StoredRow {
  const { method } = located.request;
  const bringsChangesOnly = method === getUpdateMethod(fake) && fake.definition.sendChangesOnly;
  const merges = method === 'PATCH' || bringsChangesOnly;
  return fake.table.replace(stored, buildRow(fake, located, merges ? stored.row : {}));
}

export function deleteRecord(fake: Fake, located: LocatedRequest): Response {
  const stored = requireRecord(fake, located);
  const response = renderRecord(fake, stored.row, located.url, 200);
  fake.table.remove(stored);
  return response;
}

/** The record at the URL. It must also meet the conditions in the query string. */
function requireRecord(fake: Fake, { location, params }: LocatedRequest): StoredRow {
  const [stored] = selectRows(fake, location, params).storedRows;
  if (!stored) throw new HttpError(404, 'Not found');
  return stored;
}

/** The row that a write stores. The path wins over the body, and the body over `base`. */
function buildRow(fake: Fake, { request, location }: LocatedRequest, base: Readonly<Row>): Row {
  return { ...applyRequestBody(fake, request, base), ...getPathAttributes(fake, location) };
}
