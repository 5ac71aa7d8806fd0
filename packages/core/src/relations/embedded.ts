import { fillsSegment, isRecordEndpoint } from '../endpoints/best-match.ts';
import { readKey } from '../formats/keys.ts';
import { resolveNextLink, type Source } from '../pagination/page.ts';
import { COMPILED, type CompiledModel, type RecordRelation } from '../record/compiled-model.ts';
import { hrefOfLink } from '../record/relation-values.ts';
import { isRecord } from '../record/state.ts';
import { readContext } from '../request/payload.ts';
import { routeOf } from '../request/registry.ts';
import { linkUrl } from '../request/target.ts';
import { firstText } from '../support/error-message.ts';
import { isPlain, ownValue, type Row, toArray } from '../support/objects.ts';
import { type LinkItem, NO_RELATED, type RelatedItem, type RelationSource } from './source.ts';

interface ValueOrigin {
  /** It stood in HAL's `_links`, so it is a link whatever else it has. */
  readonly isLink?: boolean;
  /** The program assigned it, and has not saved it. */
  readonly isNew?: boolean;
}

/** Where a relation is, by what its owner's row holds for it or by what was assigned. */
export function locateInValue(
  relation: RecordRelation,
  value: unknown,
  source: Source,
  origin: ValueOrigin,
): RelationSource {
  if (value === null || value === '') return NO_RELATED;
  const target = relation.target()[COMPILED];
  const isMany = relation.kind === 'hasMany';
  const envelope = isMany && !Array.isArray(value) ? readEnvelope(target, value, origin) : undefined;
  if (envelope?.href !== undefined) return { kind: 'listLink', href: envelope.href, source };
  // WordPress embeds a list inside an array of lists.
  const values = envelope?.values ?? toArray<unknown>(value).flat();
  const items = values.flatMap((item) => toRelatedItem(relation, item, source, origin) ?? []);
  const [only] = items;
  if (isMany && items.length === 1 && only?.kind === 'link' && leadsToList(target, only))
    return { ...only, kind: 'listLink' };
  const rest = envelope?.url === undefined ? undefined : { href: envelope.url, source, continues: false };
  return { kind: 'items', items, partial: envelope?.partial, rest };
}

/** An object in place of a list: a link to it, or a page of it. */
interface Envelope {
  readonly href?: string;
  readonly values?: readonly unknown[];
  readonly partial?: boolean;
  /** Where the whole of a partial list is. */
  readonly url?: string;
}

function readEnvelope(target: CompiledModel, value: unknown, origin: ValueOrigin): Envelope {
  const context = readContext(target, undefined);
  const list = target.format.readList(value, context);
  const href = hrefIn(target, value, origin) ?? ownValue(value, 'href');
  const flag = list && readKey(target.paging?.hasMoreKey, { body: value, headers: context.headers, items: list.items });
  // Stripe's form is understood without a setting.
  const saysMore = list !== undefined && (flag ?? ownValue(value, 'has_more')) === true;
  const isShort = list !== undefined && list.items.length < Number(ownValue(value, 'total') ?? 0);
  // A page that is embedded with its link may be only the first, so the link counts.
  if (typeof href === 'string' && (!list || isShort || saysMore)) return { href };
  // Without a sign of paging, the total may be a price.
  const isPaged = ['limit', 'offset', 'page', 'next'].some((key) => ownValue(value, key) !== undefined);
  const url = saysMore ? firstText(ownValue(value, 'url')) : undefined;
  return { values: list?.items, partial: saysMore || (isShort && isPaged), url };
}

/** OData names the rest of an expanded list beside it. */
export function withNextLink(
  found: RelationSource,
  row: Row,
  relation: RecordRelation,
  source: Source,
): RelationSource {
  const link = ownValue(row, `${relation.key}@odata.nextLink`) ?? ownValue(row, `${relation.key}@nextLink`);
  if (found.kind !== 'items' || typeof link !== 'string') return found;
  const { paging } = relation.target()[COMPILED];
  const { body, response } = source;
  const url =
    paging && response && resolveNextLink(paging, link, { body, headers: response.headers, items: [] }, response.url);
  return { ...found, partial: true, rest: { href: url?.href ?? link, source, continues: true } };
}

function toRelatedItem(
  relation: RecordRelation,
  value: unknown,
  source: Source,
  origin: ValueOrigin,
): RelatedItem | undefined {
  const target = relation.target()[COMPILED];
  const href = hrefIn(target, value, origin);
  if (href) return { kind: 'link', href, source };
  if (isRecord(value)) return { kind: 'record', record: value };
  if (!isPlain(value)) return value === null ? undefined : { kind: 'id', id: value };
  if (relation.reference && fillsSegment(value[target.idKey])) return { kind: 'id', id: value[target.idKey] };
  if (relation.reference && value.href && typeof value.href === 'string')
    return { kind: 'link', href: value.href, source };
  const isEmptyLink = 'href' in value && !value.href && Object.keys(value).length === 1;
  return isEmptyLink ? undefined : { kind: 'row', row: value, source, isNew: origin.isNew };
}

function hrefIn({ idKey }: CompiledModel, value: unknown, { isLink }: ValueOrigin): string | undefined {
  return (isLink ? (ownValue(value, 'href') as string | undefined) : undefined) ?? hrefOfLink(value, idKey);
}

function leadsToList(target: CompiledModel, { href, source }: LinkItem): boolean {
  const url = linkUrl(target, href, source);
  const endpoint = url && routeOf(target.endpoints, url)?.endpoint;
  return endpoint !== undefined && !isRecordEndpoint(endpoint) && target.placeholders.has(target.idKey);
}
