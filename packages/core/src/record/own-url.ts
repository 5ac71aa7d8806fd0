import { bestMatch, noMatch } from '../endpoints/best-match.ts';
import { withoutQuery } from '../endpoints/url.ts';
import { locateTarget } from '../request/locate.ts';
import { EMPTY_QUERY } from '../request/query-state.ts';
import { endpointTarget, linkTarget, type RequestTarget } from '../request/target.ts';
import { EndpointError } from '../support/errors.ts';
import { EMPTY, filterKeys, ownValue, type Row, setOwn, valueAt } from '../support/objects.ts';
import { readAttribute } from './attributes.ts';
import type { CompiledModel } from './compiled-model.ts';
import { stateOf } from './state.ts';

/** The value that the server knows for one of its keys, else the one that the program has set. */
export function savedValue(record: object, key: string): unknown {
  const { raw, base, model } = stateOf(record);
  const name = model.mapping.names.toCode(key);
  return ownValue(raw, key) ?? ownValue(base, name) ?? readAttribute(record, name);
}

export function idOfRecord(record: object): unknown {
  const { model, source } = stateOf(record);
  return savedValue(record, model.idKey) ?? ownValue(source.pathParams, model.idKey);
}

/** What the record has for the placeholders of its model. */
export function pathValues(record: object): Row {
  const { model, source } = stateOf(record);
  const values: Row = {};
  for (const key of model.placeholders)
    setOwn(values, key, ownValue(source.pathParams, key) ?? savedValue(record, key));
  return { ...values, [model.idKey]: idOfRecord(record) };
}

/**
 * The record's own URL: its `href`, else an endpoint that holds its primary key, else its link to itself.
 * Only for `reading` does the URL of a singleton count, as it may be that of a search.
 */
export function ownTarget(record: object, reading = false): RequestTarget {
  const { model, source, raw, href, via, resource } = stateOf(record);
  const members = model.endpoints.filter(({ member }) => member);
  const follow = (link: unknown): RequestTarget | undefined => {
    if (typeof link !== 'string' || withoutQuery(link) === '') return undefined;
    const target = linkTarget(model, link, source);

    return isList(model, target)
      ? undefined
      : { ...target, member: true, pathParams: { ...source.pathParams, ...target.pathParams } };
  };
  const byEndpoint = (): RequestTarget | undefined => {
    const match = bestMatch(members, EMPTY, pathValues(record));
    return match && endpointTarget(match, source.pathParams);
  };
  const target =
    follow((hasOwnHref(model) ? savedValue(record, 'href') : undefined) ?? href) ??
    byEndpoint() ??
    follow(resource?.info.href ?? valueAt(raw, ['_links', 'self', 'href'])) ??
    follow(via) ??
    (reading && source.single && source.response
      ? { ...linkTarget(model, source.response.url, source), member: true }
      : undefined);
  if (target) return target;
  if (members.length > 0) throw noMatch(model.label, members, pathValues(record));
  throw new EndpointError(
    `This record of ${model.label} has no URL of its own. Add an endpoint that holds :${model.idKey}, or have the server send an href.`,
  );
}

/** `href` is an attribute like any other in a format that has links of its own, and where it is renamed or hidden. */
function hasOwnHref({ format, mapping, settings }: CompiledModel): boolean {
  return !format.relationships && mapping.names.toCode('href') === 'href' && settings.attributes?.href !== false;
}

/** Whether a link leads to one of the lists of a model that has other endpoints for its records. */
export function isList({ placeholders, idKey }: CompiledModel, { endpoint }: RequestTarget): boolean {
  return endpoint !== undefined && !endpoint.member && placeholders.has(idKey);
}

/** Where a new record is posted: the place of the chain that built it, else the best list endpoint. */
export function creationTarget(record: object): RequestTarget {
  const { model, source, draft = EMPTY_QUERY } = stateOf(record);
  const values: Row = {};
  for (const key of model.placeholders) {
    const inCode = readAttribute(record, model.mapping.names.toCode(key));
    const value = inCode === undefined ? readAttribute(record, key) : inCode;
    if (key !== model.idKey && value !== undefined) setOwn(values, key, value);
  }
  const unset = draft.unset.filter((name) => readAttribute(record, name) === undefined);
  const parentPathParams = filterKeys(
    { ...source.pathParams, ...draft.parentPathParams },
    (key) => key !== model.idKey,
  );
  return { ...locateTarget(model, { ...draft, where: values, unset, parentPathParams }, 'list'), params: EMPTY };
}
