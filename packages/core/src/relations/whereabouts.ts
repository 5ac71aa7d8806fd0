import { isRecordEndpoint } from '../endpoints/best-match.ts';
import type { Source } from '../pagination/page.ts';
import { COMPILED, type Relation } from '../record/compiled-model.ts';
import { heldFor, hrefOfLink, sameId } from '../record/held.ts';
import { isRecord, stateOf } from '../record/state.ts';
import { readContext } from '../request/read-page.ts';
import { routeOf } from '../request/registry.ts';
import { linkUrl } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { isPlain, ownValue, type Row, toArray } from '../support/objects.ts';
import { slotOf } from './slots.ts';

/** One related record: at hand, behind a link, or known by its id. */
export type Part =
  | { readonly record: object }
  | { readonly row: Row; readonly source: Source; readonly isNew?: boolean }
  | { readonly href: string; readonly source: Source }
  | { readonly id: unknown };

/** Where a relation's data is. `parts` is `null` for a relation that is, and `partial` if an embedded total has more. */
export type Whereabouts =
  | { readonly by: 'parts'; readonly parts: readonly Part[] | null; readonly partial?: boolean }
  | { readonly by: 'link'; readonly href: string; readonly source: Source }
  | { readonly by: 'loader' }
  | { readonly by: 'owner' };

const NOWHERE: Whereabouts = { by: 'parts', parts: null };

/** Looks in this order: assigned, embedded or linked, the loader, the foreign key or the owner's URL. */
export function whereaboutsOf(owner: object, relation: Relation): Whereabouts {
  const state = stateOf(owner);
  const { given, foreignId, unsaved } = slotOf(owner, relation);
  if (given) return inValue(relation, given.value, state.source, { isNew: unsaved });

  const { kind, foreignKey = '', name } = relation;
  const moved =
    kind === 'belongsTo' &&
    foreignKey !== name &&
    Object.hasOwn(state.base, foreignKey) &&
    !sameId(foreignId, state.base[foreignKey]);
  if (!moved && !state.outdated?.has(name)) {
    const held = heldFor(state, relation);
    const found =
      inRelationship(owner, relation) ??
      (held && inValue(relation, held.value, state.source, { isLink: held.section === '_links' }));
    if (found) return found;
  }
  if (relation.load) return { by: 'loader' };
  // A relationship that the format names without saying what it holds is unknown, and not empty.
  const untold = foreignId === undefined && ownValue(state.resource?.info.relationships, relation.key) !== undefined;
  if (kind === 'hasOne' || kind === 'hasMany' || untold) return { by: 'owner' };
  return foreignId === undefined || foreignId === null || foreignId === ''
    ? NOWHERE
    : { by: 'parts', parts: [{ id: foreignId }] };
}

function inValue(
  relation: Relation,
  value: unknown,
  source: Source,
  { isLink, isNew }: { isLink?: boolean; isNew?: boolean },
): Whereabouts {
  if (value === null || value === '') return NOWHERE;
  const model = relation.target()[COMPILED];
  const { idKey, format } = model;
  const hrefOf = (item: unknown): string | undefined =>
    (isLink ? (ownValue(item, 'href') as string | undefined) : undefined) ?? hrefOfLink(item, idKey);

  // WordPress embeds a list inside an array of lists.
  let items: readonly unknown[] = toArray<unknown>(value).flat();
  let partial = false;
  if (relation.kind === 'hasMany' && !Array.isArray(value)) {
    const list = format.readList(value, readContext(model, undefined));
    const href = hrefOf(value) ?? ownValue(value, 'href');
    // A page that is embedded with its link may be only the first, so the link counts.
    const short = list !== undefined && list.items.length < Number(ownValue(value, 'total') ?? 0);
    if (typeof href === 'string' && (!list || short)) return { by: 'link', href, source };
    // Without a sign of paging, the total may be a price.
    partial = short && ['limit', 'offset', 'page', 'next'].some((key) => ownValue(value, key) !== undefined);
    items = list?.items ?? items;
  }
  const parts = items.flatMap((item): Part[] => {
    const href = hrefOf(item);
    if (href) return [{ href, source }];
    if (isRecord(item)) return [{ record: item }];
    if (isPlain(item)) {
      return 'href' in item && !item.href && Object.keys(item).length === 1 ? [] : [{ row: item, source, isNew }];
    }
    return item === null ? [] : [{ id: item }];
  });
  const [only] = parts;
  if (relation.kind === 'hasMany' && parts.length === 1 && only && 'href' in only) {
    const url = linkUrl(model, only.href, source);
    const endpoint = url && routeOf(model.endpoints, url)?.endpoint;
    if (endpoint && !isRecordEndpoint(endpoint) && model.placeholders.has(idKey)) return { by: 'link', ...only };
  }
  return { by: 'parts', parts, partial };
}

/** For formats whose relations lie beside the attributes. */
function inRelationship(owner: object, relation: Relation): Whereabouts | undefined {
  const { name, key, kind, batch } = relation;
  const { resource } = stateOf(owner);
  const { href, data } = resource?.info.relationships?.[key] ?? {};
  if (!resource || (href === undefined && data === undefined)) return undefined;
  if (data === null) return NOWHERE;
  const { source } = resource;
  const rows = toArray<Row>(data ?? []);
  const absent = rows.filter((row) => source.resources?.get(row)?.identifier);
  const { type } = relation.target()[COMPILED].format;
  const stranger = type && absent.map((row) => source.resources?.get(row)?.type).find((other) => other !== type);
  if (stranger && href === undefined) {
    if (relation.load) return undefined;
    throw new ConfigurationError(
      `"${name}" names a resource of type "${stranger}", which its target cannot load. Include it, or give the relation a loader.`,
    );
  }
  if (data && (href === undefined || absent.length === 0 || (batch && !stranger))) {
    const { idKey } = stateOf(owner).model;
    return {
      by: 'parts',
      parts: rows.map((row) => (source.resources?.get(row)?.identifier ? { id: row[idKey] } : { row, source })),
    };
  }
  return kind === 'hasMany'
    ? { by: 'link', href: href as string, source }
    : { by: 'parts', parts: [{ href: href as string, source }] };
}
