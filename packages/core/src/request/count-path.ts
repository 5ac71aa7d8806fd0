import { matchesNothing } from '../conditions/emptiness.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { ownValue, type Row } from '../support/objects.ts';
import { BadRequest, NotFound } from '../support/status-errors.ts';
import { locateRead, targetBelow } from './locate.ts';
import type { QueryState } from './query-state.ts';
import { sendRequest } from './send.ts';
import type { ServerModel } from './server-model.ts';

/** The answer of the format's `countPath`, or `undefined` if there is none, or this list lacks it. */
export async function askForCount(
  model: ServerModel,
  query: QueryState,
  scope: RequestScope,
): Promise<number | undefined> {
  const { countPath, packParams } = model.format;
  if (countPath === undefined || matchesNothing(query.where)) return undefined;
  const list = locateRead(model, { ...query, order: [] });
  if (list.member || list.matchesNothing) return undefined;
  const target = {
    ...targetBelow(list, countPath),
    packParams: packParams && ((params: Row): Row => packParams(params, 'count')),
  };
  try {
    const count = ownValue((await sendRequest(model, target, { options: query.options }, scope)).data, 'count');
    return typeof count === 'number' ? count : undefined;
  } catch (error) {
    // Without that route, the server takes "count" for an id.
    if (error instanceof NotFound || error instanceof BadRequest) return undefined;
    throw error;
  }
}
