import { redactUrl } from '@restchain/core/tooling';
import { wrapStubError } from '../errors.ts';
import type { Handler } from '../handler.ts';
import type { RecordedRequest } from '../request.ts';
import { createResponse } from '../response.ts';
import type { Row } from '../support/rows.ts';
import { describeEndpoints, type Fake } from './fake.ts';
import { HttpError } from './http-error.ts';
import { findLocation, getPathAttributes, isValidationUrl, type Location } from './location.ts';
import { getRequestedPage, toSinglePage } from './paging/page.ts';
import { selectRows } from './query/selection.ts';
import { applyRequestBody } from './request-body.ts';
import { renderError, renderList, renderRecord } from './response/render.ts';
import type { StoredRow } from './store/table.ts';

/** A request whose URL belongs to the fake. */
interface LocatedRequest {
  readonly request: RecordedRequest;
  readonly url: URL;
  readonly location: Location;
}

export function createFakeHandler(fake: Fake): Handler {
  return {
    describe(): string {
      return `the fake of ${redactUrl(describeEndpoints(fake.definition))}`;
    },
    async answer(request: RecordedRequest): Promise<Response | undefined> {
      try {
        return handleRequest(fake, request);
      } catch (error) {
        if (error instanceof HttpError) return renderError(fake, error);
        throw wrapStubError(error, request);
      }
    },
  };
}

/** `undefined` for a URL or a method that the fake does not serve. */
function handleRequest(fake: Fake, request: RecordedRequest): Response | undefined {
  const url = new URL(request.url);
  const isValidation = request.body !== undefined && isValidationUrl(fake, url);
  if (isValidation) return createResponse(200, {});

  const location = findLocation(fake, url);
  if (!location) return undefined;
  if (location.isOwnerMissing) throw new HttpError(404, 'Not found');

  const located: LocatedRequest = { request, url, location };
  const method = isRead(located) ? 'GET' : request.method;
  const isCreate = method === 'POST' && location.kind !== 'member';
  if (isCreate) return createRecord(fake, located);

  if (location.kind === 'list') {
    if (method === 'GET') return readList(fake, located);
    if (method === 'DELETE') return deleteList(fake, located);
    return undefined;
  }
  if (method === 'GET') return readRecord(fake, located);
  if (method === 'DELETE') return deleteRecord(fake, located);
  const isUpdate = ['PUT', 'PATCH', getUpdateMethod(fake)].includes(method);
  return isUpdate ? updateRecord(fake, located) : undefined;
}

function isRead({ request, location }: LocatedRequest): boolean {
  if (['GET', 'HEAD'].includes(request.method)) return true;
  // An endpoint may be read with another method, as a search by POST is.
  return request.body === undefined && request.method === location.options.method?.toUpperCase();
}

function getUpdateMethod({ definition }: Fake): string {
  return definition.updateMethod?.toUpperCase() ?? 'PUT';
}

function readList(fake: Fake, { location, url }: LocatedRequest): Response {
  const selection = selectRows(fake, location, url);
  return renderList(fake, getRequestedPage(fake, selection, url), url);
}

function deleteList(fake: Fake, { location, url }: LocatedRequest): Response {
  const { storedRows } = selectRows(fake, location, url);
  const response = renderList(fake, toSinglePage(storedRows), url);
  for (const stored of storedRows) fake.table.remove(stored);
  return response;
}

function createRecord(fake: Fake, located: LocatedRequest): Response {
  const stored = fake.table.insert(buildRow(fake, located, {}));
  if (!stored) throw new HttpError(409, `The ${fake.model.primaryKey} is taken`);
  return renderRecord(fake, stored.row, located.url, 201);
}

function readRecord(fake: Fake, located: LocatedRequest): Response {
  return renderRecord(fake, requireRecord(fake, located).row, located.url, 200);
}

function updateRecord(fake: Fake, located: LocatedRequest): Response {
  const stored = requireRecord(fake, located);
  const { method } = located.request;
  const bringsChangesOnly = method === getUpdateMethod(fake) && fake.definition.sendChangesOnly;
  const merges = method === 'PATCH' || bringsChangesOnly;
  const updated = fake.table.replace(stored, buildRow(fake, located, merges ? stored.row : {}));
  return renderRecord(fake, updated.row, located.url, 200);
}

function deleteRecord(fake: Fake, located: LocatedRequest): Response {
  const stored = requireRecord(fake, located);
  const response = renderRecord(fake, stored.row, located.url, 200);
  fake.table.remove(stored);
  return response;
}

/** The record at the URL. It must also meet the conditions in the query string. */
function requireRecord(fake: Fake, { location, url }: LocatedRequest): StoredRow {
  const [stored] = selectRows(fake, location, url).storedRows;
  if (!stored) throw new HttpError(404, 'Not found');
  return stored;
}

/** The row that a write stores. The path wins over the body, and the body over `base`. */
function buildRow(fake: Fake, { request, location }: LocatedRequest, base: Readonly<Row>): Row {
  return { ...applyRequestBody(fake, request, base), ...getPathAttributes(fake, location) };
}
