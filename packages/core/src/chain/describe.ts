import type { LooseInclude, PaginationValues } from '../api/arguments.ts';
import { toCanonical } from '../conditions/canonical.ts';
import { currentAmbientContext } from '../http/ambient.ts';
import type { RequestOptions } from '../http/options.ts';
import { addressOf, sizeParams } from '../pagination/position.ts';
import { hashOf } from '../pagination/token.ts';
import type { ChainState, CompiledModel } from '../record/compiled-model.ts';
import { locateRead } from '../request/locate.ts';
import type { IncludeNode, IncludeSettings, Includes, QueryState } from '../request/query-state.ts';
import { positionOf } from '../request/reading.ts';
import { optionsFor, planRequest, startScope } from '../request/send.ts';
import { EMPTY, filterKeys, isPlain, mapValues, type Row, withoutUndefined } from '../support/objects.ts';
import { isSecret, redact, withoutLogin } from '../support/redact.ts';

/** The method and URL of a chain's first request. */
function firstRequest(model: CompiledModel, query: QueryState): [method: string, url: string] {
  const position = positionOf(model, query, startScope(model, query.options));
  const { afterKey } = position;
  const target = locateRead(model, afterKey === undefined ? query : { ...query, afterKey, order: [model.idName] });
  const paging = target.member ? undefined : model.paging;
  const beginsAtTop =
    afterKey !== undefined || (query.all && !position.limit && !position.address && !paging?.limitEndsList);
  const address =
    paging && beginsAtTop
      ? { params: sizeParams(paging, position.limit ?? paging.perPage) }
      : addressOf(paging, position);
  const options = optionsFor(target, query.options, currentAmbientContext());
  const { url, method } = planRequest(
    target,
    { options, params: 'params' in address ? address.params : EMPTY },
    options,
  );
  return [method, withoutLogin('url' in address ? address.url : url)];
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

/** Equal for equal chains, and without credentials. */
export function describeAsData(model: CompiledModel, query: ChainState): Row {
  const { where, order, page, per, all, at, after, includes, references, expanded, parentPathParams } = query;
  const included = (nodes: Includes): Row =>
    mapValues(nodes, (node) => [(node as IncludeNode).whole, included((node as IncludeNode).below)]);
  const described = withoutUndefined({
    model: [model.settings.name ?? null, ...model.endpoints.map(({ template }) => redact(template.text))],
    where: withSecretsHashed(toCanonical(where)),
    order,
    page,
    per,
    all,
    at: at && redact(at),
    after: after?.token,
    includes: included(includes),
    references:
      Object.keys(references).length > 0
        ? mapValues(references, (settings) => paramsOf((settings as IncludeSettings).options))
        : undefined,
    expanded: expanded && paramsOf(expanded.options),
    params: paramsOf(query.options),
    owner: query.owner && [query.owner.describe(), parentPathParams],
  });
  return toCanonical(described) as Row;
}

function paramsOf({ params = EMPTY }: RequestOptions): Row {
  return filterKeys(params, (name) => !isSecret(name));
}

/** A condition such as `sortKey` or `page_token` tells chains apart, but may be a credential. */
function withSecretsHashed(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(withSecretsHashed);
  if (!isPlain(data)) return data;
  return mapValues(data, (value, name) => (isSecret(name) ? hashOf(JSON.stringify(value)) : withSecretsHashed(value)));
}
