import { dig, filterKeys, NOTHING, own, put, type Row } from '../data/plain.ts';
import { bestMatch, noMatch } from '../endpoints/best-match.ts';
import { withoutQuery } from '../endpoints/url.ts';
import { EndpointError } from '../errors/errors.ts';
import { locate } from '../query/locate.ts';
import { EMPTY_QUERY } from '../query/query.ts';
import type { Spec } from '../query/spec.ts';
import { endpointTarget, linkTarget, type Target } from '../query/target.ts';
import { readAttribute } from './attributes.ts';
import { stateOf } from './state.ts';

/** The value that the server knows for one of its keys, else the one that the program has set. */
export function savedValue(record: object, key: string): unknown {
  const { raw, base, spec } = stateOf(record);
  const name = spec.mapping.names.toCode(key);
  return own(raw, key) ?? own(base, name) ?? readAttribute(record, name);
}

export function idOfRecord(record: object): unknown {
  const { spec, source } = stateOf(record);
  return savedValue(record, spec.idKey) ?? own(source.pathParams, spec.idKey);
}

/** What the record has for the placeholders of its model. */
export function pathValues(record: object): Row {
  const { spec, source } = stateOf(record);
  const values: Row = {};
  for (const key of spec.placeholders) put(values, key, own(source.pathParams, key) ?? savedValue(record, key));
  return { ...values, [spec.idKey]: idOfRecord(record) };
}

/**
 * The record's own URL: its `href`, else an endpoint that holds its primary key, else its link to itself.
 * Only for `reading` does the URL of a singleton count, as it may be that of a search.
 */
export function ownTarget(record: object, reading = false): Target {
  const { spec, source, raw, href, via, resource } = stateOf(record);
  const members = spec.endpoints.filter(({ member }) => member);
  const follow = (link: unknown): Target | undefined => {
    if (typeof link !== 'string' || withoutQuery(link) === '') return undefined;
    const target = linkTarget(spec, link, source);

    return isList(spec, target)
      ? undefined
      : { ...target, member: true, pathParams: { ...source.pathParams, ...target.pathParams } };
  };
  const byEndpoint = (): Target | undefined => {
    const match = bestMatch(members, NOTHING, pathValues(record));
    return match && endpointTarget(match, source.pathParams);
  };
  const target =
    follow((hasOwnHref(spec) ? savedValue(record, 'href') : undefined) ?? href) ??
    byEndpoint() ??
    follow(resource?.info.href ?? dig(raw, ['_links', 'self', 'href'])) ??
    follow(via) ??
    (reading && source.single && source.response
      ? { ...linkTarget(spec, source.response.url, source), member: true }
      : undefined);
  if (target) return target;
  if (members.length > 0) throw noMatch(spec.label, members, pathValues(record));
  throw new EndpointError(
    `This record of ${spec.label} has no URL of its own. Add an endpoint that holds :${spec.idKey}, or have the server send an href.`,
  );
}

/** `href` is an attribute like any other in a format that has links of its own, and where it is renamed or hidden. */
function hasOwnHref({ format, mapping, settings }: Spec): boolean {
  return !format.relationships && mapping.names.toCode('href') === 'href' && settings.attributes?.href !== false;
}

/** Whether a link leads to one of the lists of a model that has other endpoints for its records. */
export function isList({ placeholders, idKey }: Spec, { endpoint }: Target): boolean {
  return endpoint !== undefined && !endpoint.member && placeholders.has(idKey);
}

/** Where a new record is posted: the place of the chain that built it, else the best list endpoint. */
export function creationTarget(record: object): Target {
  const { spec, source, draft = EMPTY_QUERY } = stateOf(record);
  const values: Row = {};
  for (const key of spec.placeholders) {
    const inCode = readAttribute(record, spec.mapping.names.toCode(key));
    const value = inCode === undefined ? readAttribute(record, key) : inCode;
    if (key !== spec.idKey && value !== undefined) put(values, key, value);
  }
  const unset = draft.unset.filter((name) => readAttribute(record, name) === undefined);
  const known = filterKeys({ ...source.pathParams, ...draft.known }, (key) => key !== spec.idKey);
  return { ...locate(spec, { ...draft, where: values, unset, known }, 'list'), params: NOTHING };
}
