import { isRecordEndpoint } from '../endpoints/best-match.ts';
import type { Source } from '../pagination/page.ts';
import { COMPILED, type CompiledModel, type RecordRelation } from '../record/compiled-model.ts';
import { linkSourceOf } from '../record/hydrate.ts';
import { embeddedValueOf, hrefOfLink, relationStateOf } from '../record/relation-values.ts';
import { isRecord, type RecordInstance, stateOf } from '../record/state.ts';
import { readContext } from '../request/payload.ts';
import { routeOf } from '../request/registry.ts';
import { linkUrl } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { sameId } from '../support/ids.ts';
import { isPlain, ownValue, type Row, toArray } from '../support/objects.ts';

// The first step of loading a relation: where its data is. Nothing is sent or changed.

/** One related record: at hand, embedded, behind a link, or known by its id. */
export type RelatedItem = ItemAtHand | LinkItem | { readonly kind: 'id'; readonly id: unknown };

export type ItemAtHand =
  | { readonly kind: 'record'; readonly record: RecordInstance }
  | { readonly kind: 'row'; readonly row: Row; readonly source: Source; readonly isNew?: boolean };

export interface LinkItem {
  readonly kind: 'link';
  readonly href: string;
  readonly source: Source;
}

export type RelationSource =
  /** The relation is `null`. */
  | { readonly kind: 'none' }
  /** Its records are named one by one. They are `partial` if an embedded list says that it has more. */
  | { readonly kind: 'items'; readonly items: readonly RelatedItem[]; readonly partial?: boolean }
  | { readonly kind: 'listLink'; readonly href: string; readonly source: Source }
  | { readonly kind: 'loader' }
  /** Its records name the owner in their foreign key, or lie below its URL. */
  | { readonly kind: 'owner' };

export const NO_RELATED: RelationSource = { kind: 'none' };

export function isAtHand(item: RelatedItem): item is ItemAtHand {
  return item.kind === 'record' || item.kind === 'row';
}

/** Looks in this order: assigned, embedded or linked, the loader, the foreign key or the owner's URL. */
export function locateRelation(owner: RecordInstance, relation: RecordRelation): RelationSource {
  const { assigned, foreignId, unsaved } = relationStateOf(owner, relation);
  if (assigned) return locateInValue(relation, assigned.value, linkSourceOf(owner), { isNew: unsaved });
  const inRow = isRowOutdated(owner, relation, foreignId) ? undefined : locateInRow(owner, relation);
  if (inRow) return inRow;
  if (relation.load) return { kind: 'loader' };
  if (relation.kind !== 'belongsTo') return { kind: 'owner' };
  // A relationship that the format names without saying what it holds is unknown, and not empty.
  const relationships = stateOf(owner).snapshot.resource?.info.relationships;
  if (foreignId === undefined && ownValue(relationships, relation.key) !== undefined) return { kind: 'owner' };
  if (foreignId === undefined || foreignId === null || foreignId === '') return NO_RELATED;
  return { kind: 'items', items: [{ kind: 'id', id: foreignId }] };
}

/** Whether the foreign key has changed since the row's embedded data or link was read. */
function isRowOutdated(owner: RecordInstance, relation: RecordRelation, foreignId: unknown): boolean {
  const { snapshot, relations } = stateOf(owner);
  if (relations.isOutdated(relation.name)) return true;
  if (relation.kind !== 'belongsTo' || relation.foreignKey === relation.name) return false;
  const { attributes } = snapshot;
  return Object.hasOwn(attributes, relation.foreignKey) && !sameId(foreignId, attributes[relation.foreignKey]);
}

function locateInRow(owner: RecordInstance, relation: RecordRelation): RelationSource | undefined {
  const inRelationship = locateInRelationship(owner, relation);
  if (inRelationship) return inRelationship;
  const embedded = embeddedValueOf(owner, relation);
  return (
    embedded && locateInValue(relation, embedded.value, linkSourceOf(owner), { isLink: embedded.section === '_links' })
  );
}

interface ValueOrigin {
  /** It stood in HAL's `_links`, so it is a link whatever else it has. */
  readonly isLink?: boolean;
  /** The program assigned it, and has not saved it. */
  readonly isNew?: boolean;
}

function locateInValue(relation: RecordRelation, value: unknown, source: Source, origin: ValueOrigin): RelationSource {
  if (value === null || value === '') return NO_RELATED;
  const target = relation.target()[COMPILED];
  const isMany = relation.kind === 'hasMany';
  const envelope = isMany && !Array.isArray(value) ? readEnvelope(target, value, origin) : undefined;
  if (envelope?.href !== undefined) return { kind: 'listLink', href: envelope.href, source };
  // WordPress embeds a list inside an array of lists.
  const values = envelope?.values ?? toArray<unknown>(value).flat();
  const items = values.flatMap((item) => toRelatedItem(target, item, source, origin) ?? []);
  const [only] = items;
  if (isMany && items.length === 1 && only?.kind === 'link' && leadsToList(target, only)) {
    return { ...only, kind: 'listLink' };
  }
  return { kind: 'items', items, partial: envelope?.partial };
}

/** An object in place of a list: a link to it, or a page of it. */
function readEnvelope(
  target: CompiledModel,
  value: unknown,
  origin: ValueOrigin,
): { href?: string; values?: readonly unknown[]; partial?: boolean } {
  const list = target.format.readList(value, readContext(target, undefined));
  const href = hrefIn(target, value, origin) ?? ownValue(value, 'href');
  // A page that is embedded with its link may be only the first, so the link counts.
  const isShort = list !== undefined && list.items.length < Number(ownValue(value, 'total') ?? 0);
  if (typeof href === 'string' && (!list || isShort)) return { href };
  // Without a sign of paging, the total may be a price.
  const isPaged = ['limit', 'offset', 'page', 'next'].some((key) => ownValue(value, key) !== undefined);
  return { values: list?.items, partial: isShort && isPaged };
}

function hrefIn({ idKey }: CompiledModel, value: unknown, { isLink }: ValueOrigin): string | undefined {
  return (isLink ? (ownValue(value, 'href') as string | undefined) : undefined) ?? hrefOfLink(value, idKey);
}

function toRelatedItem(
  target: CompiledModel,
  value: unknown,
  source: Source,
  origin: ValueOrigin,
): RelatedItem | undefined {
  const href = hrefIn(target, value, origin);
  if (href) return { kind: 'link', href, source };
  if (isRecord(value)) return { kind: 'record', record: value };
  if (!isPlain(value)) return value === null ? undefined : { kind: 'id', id: value };
  const isEmptyLink = 'href' in value && !value.href && Object.keys(value).length === 1;
  return isEmptyLink ? undefined : { kind: 'row', row: value, source, isNew: origin.isNew };
}

function leadsToList(target: CompiledModel, { href, source }: LinkItem): boolean {
  const url = linkUrl(target, href, source);
  const endpoint = url && routeOf(target.endpoints, url)?.endpoint;
  return endpoint !== undefined && !isRecordEndpoint(endpoint) && target.placeholders.has(target.idKey);
}

/** For formats whose relations lie beside the attributes, as JSON:API's do. */
function locateInRelationship(owner: RecordInstance, relation: RecordRelation): RelationSource | undefined {
  const { model, snapshot } = stateOf(owner);
  const { resource } = snapshot;
  const { href, data } = resource?.info.relationships?.[relation.key] ?? {};
  if (!resource || (href === undefined && data === undefined)) return undefined;
  if (data === null) return NO_RELATED;
  const { source } = resource;
  const rows = toArray<Row>(data ?? []);
  const isAbsent = (row: Row): boolean => Boolean(source.resources?.get(row)?.identifier);
  const absent = rows.filter(isAbsent);
  const otherType = findOtherType(relation, absent, source);
  const prefersLink = !data || (absent.length > 0 && (!relation.batch || otherType !== undefined));
  if (href !== undefined && prefersLink) {
    if (relation.kind === 'hasMany') return { kind: 'listLink', href, source };
    return { kind: 'items', items: [{ kind: 'link', href, source }] };
  }
  if (otherType === undefined) {
    const toItem = (row: Row): RelatedItem =>
      isAbsent(row) ? { kind: 'id', id: row[model.idKey] } : { kind: 'row', row, source };
    return { kind: 'items', items: rows.map(toItem) };
  }
  if (relation.load) return undefined;
  throw new ConfigurationError(
    `"${relation.name}" names a resource of type "${otherType}", which its target cannot load. Include it, or give the relation a loader.`,
  );
}

function findOtherType(relation: RecordRelation, rows: readonly Row[], source: Source): string | undefined {
  const { type } = relation.target()[COMPILED].format;
  return type && rows.map((row) => source.resources?.get(row)?.type).find((other) => other !== type);
}
