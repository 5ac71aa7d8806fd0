import { redactUrl } from '@restchain/core/tooling';
import { wrapStubError } from '../errors.ts';
import type { Handler } from '../handler.ts';
import type { RecordedRequest } from '../request.ts';
import { createResponse } from '../response.ts';
import * as actions from './actions.ts';
import { describeEndpoints, type Fake } from './fake.ts';
import { HttpError } from './http-error.ts';
import { findListAbove, findLocation, isValidationUrl, type Location } from './location.ts';
import { restoreQuery } from './paging/cursor-queries.ts';
import { readBodyParams, readQueryParams } from './query/request-params.ts';
import { renderError } from './response/render.ts';
import { findSearchedList, isSearchInBody } from './search-in-body.ts';

type Action = (fake: Fake, located: actions.LocatedRequest) => Response;

/** What the fake will do for a request. */
interface Plan {
  readonly action: Action;
  readonly location: Location;
  readonly hasParamsInBody?: boolean;
}

type Planner = (fake: Fake, request: RecordedRequest) => Plan | undefined;

export function createFakeHandler(fake: Fake): Handler {
  return {
    describe: () => `the fake of ${redactUrl(describeEndpoints(fake.definition))}`,
    answer: async (request) => handleRequest(fake, request, planRequest),
    // A route for `POST /books/search` wins over the fake, even one that was added earlier.
    answerUnclaimed: (request) => handleRequest(fake, request, planSearchBelowList),
  };
}

/** `undefined` for a URL or a method that the fake does not serve. */
function handleRequest(fake: Fake, request: RecordedRequest, planner: Planner): Response | undefined {
  try {
    const isValidation = request.body !== undefined && isValidationUrl(fake, new URL(request.url));
    if (isValidation) return createResponse(200, {});
    const plan = planner(fake, request);
    return plan && runPlan(fake, request, plan);
  } catch (error) {
    if (error instanceof HttpError) return renderError(fake, error);
    throw wrapStubError(error, request);
  }
}

function runPlan(fake: Fake, request: RecordedRequest, { action, location, hasParamsInBody }: Plan): Response {
  if (location.isOwnerMissing) throw new HttpError(404, 'Not found');
  const bodyParams = hasParamsInBody ? readBodyParams(fake, request) : [];
  const params = restoreQuery(fake, [...readQueryParams(fake, request, location), ...bodyParams]);
  return action(fake, { request, url: new URL(request.url), location, params });
}

function planSearchBelowList(fake: Fake, request: RecordedRequest): Plan | undefined {
  const location = findSearchedList(fake, request);
  return location && { action: actions.readList, location, hasParamsInBody: true };
}

function planRequest(fake: Fake, request: RecordedRequest): Plan | undefined {
  if (findSearchedList(fake, request)) return undefined;
  const url = new URL(request.url);
  const { countPath } = fake.model.format;
  const countedList = countPath === undefined ? undefined : findListAbove(fake, url, countPath);
  if (countedList) return { action: actions.countList, location: countedList, hasParamsInBody: true };

  const location = findLocation(fake, url);
  if (!location) return undefined;
  const hasParamsInBody = isSearchInBody(request, location);
  if (hasParamsInBody || isRead(request, location)) {
    return { action: location.kind === 'list' ? actions.readList : actions.readRecord, location, hasParamsInBody };
  }
  const action = findWriteAction(fake, request.method, location);
  return action && { action, location };
}

function isRead({ method, body }: RecordedRequest, { options }: Location): boolean {
  if (['GET', 'HEAD'].includes(method)) return true;
  // An endpoint may be read with another method, as a search by POST is.
  return body === undefined && method === options.method?.toUpperCase();
}

function findWriteAction(fake: Fake, method: string, { kind }: Location): Action | undefined {
  if (method === 'POST' && kind !== 'member') return actions.createRecord;
  if (method === 'DELETE') return kind === 'list' ? actions.deleteList : actions.deleteRecord;
  const isUpdate = ['PUT', 'PATCH', actions.getUpdateMethod(fake)].includes(method);
  if (!isUpdate) return undefined;
  if (kind !== 'list') return actions.updateRecord;
  return actions.hasOnlyLists(fake) ? actions.updateList : undefined;
}
