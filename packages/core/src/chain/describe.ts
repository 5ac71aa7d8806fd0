import { defined, NOTHING } from '../data/plain.ts';
import { currentAmbient } from '../http/ambient.ts';
import { redact, withoutLogin } from '../http/redact.ts';
import { addressOf } from '../pagination/one-page.ts';
import { sizeParams } from '../pagination/settings.ts';
import { locateRead } from '../query/locate.ts';
import { positionOf } from '../query/pager.ts';
import type { Includes, Query } from '../query/query.ts';
import { planRequest } from '../query/send.ts';
import type { Spec } from '../query/spec.ts';
import type { LooseInclude, PaginationValues } from '../types/arguments.ts';

/** The method and URL of a chain's first request. */
function firstRequest(spec: Spec, query: Query): [method: string, url: string] {
  const target = locateRead(spec, query);
  const position = positionOf(spec, query);
  const paging = target.member ? undefined : spec.paging;
  const address = addressOf(paging, position);
  const walks = paging && query.all && !position.limit && !paging.limitEndsList;
  const params = walks ? sizeParams(paging, paging.perPage) : 'params' in address ? address.params : NOTHING;
  const [url, { method = 'GET' }] = planRequest(target, { options: query.options, params }, currentAmbient());
  return [method.toUpperCase(), withoutLogin(url)];
}

export function toUrl(spec: Spec, query: Query): string {
  return firstRequest(spec, query)[1];
}

/** A log line must not throw, so a chain that has no URL shows why. */
export function toText(spec: Spec, query: Query): string {
  try {
    const [method, url] = firstRequest(spec, query);
    return `${method} ${redact(url)}`;
  } catch (error) {
    return `a query of ${spec.label} that cannot be sent: ${(error as Error).message}`;
  }
}

export function includesValues(includes: Includes): LooseInclude[] {
  return Object.entries(includes).map(([name, { below }]) =>
    below === NOTHING ? name : { [name]: includesValues(below) },
  );
}

export function paginationValues({ paging }: Spec, { page, per, all }: Query): PaginationValues {
  return defined({ page, per: per === null ? paging?.perPage : per, all: all || undefined });
}
