import type { LooseInclude, PaginationValues } from '../api/arguments.ts';
import { currentAmbientContext } from '../http/ambient.ts';
import { addressOf, sizeParams } from '../pagination/position.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import { locateRead } from '../request/locate.ts';
import { positionOf } from '../request/pager.ts';
import type { Includes, QueryState } from '../request/query-state.ts';
import { optionsFor, planRequest } from '../request/send.ts';
import { EMPTY, withoutUndefined } from '../support/objects.ts';
import { redact, withoutLogin } from '../support/redact.ts';

/** The method and URL of a chain's first request. */
function firstRequest(model: CompiledModel, query: QueryState): [method: string, url: string] {
  const target = locateRead(model, query);
  const position = positionOf(model, query);
  const paging = target.member ? undefined : model.paging;
  const address = addressOf(paging, position);
  const walks = paging && query.all && !position.limit && !paging.limitEndsList;
  const params = walks ? sizeParams(paging, paging.perPage) : 'params' in address ? address.params : EMPTY;
  const options = optionsFor(target, query.options, currentAmbientContext());
  const { url, method } = planRequest(target, { options, params }, options);
  return [method, withoutLogin(url)];
}

export function firstUrlOf(model: CompiledModel, query: QueryState): string {
  return firstRequest(model, query)[1];
}

/** A log line must not throw, so a chain that has no URL shows why. */
export function describeForLog(model: CompiledModel, query: QueryState): string {
  try {
    const [method, url] = firstRequest(model, query);
    return `${method} ${redact(url)}`;
  } catch (error) {
    return `a query of ${model.label} that cannot be sent: ${(error as Error).message}`;
  }
}

export function includesValues(includes: Includes): LooseInclude[] {
  return Object.entries(includes).map(([name, { below }]) =>
    below === EMPTY ? name : { [name]: includesValues(below) },
  );
}

export function paginationValues({ paging }: CompiledModel, { page, per, all }: QueryState): PaginationValues {
  return withoutUndefined({ page, per: per === null ? paging?.perPage : per, all: all || undefined });
}
