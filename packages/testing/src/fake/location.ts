import type { RequestOptions } from '@restchain/core';
import type { EndpointMatch, ModelDescription, RelationDescription } from '@restchain/core/tooling';
import { hasParams, type Param, toText } from '../support/params.ts';
import { getOwn, mapValues, omit, type Row } from '../support/rows.ts';
import { type Fake, findFake } from './fake.ts';
import { findForeignKey } from './foreign-key.ts';
import type { StoredRow, Table } from './store/table.ts';

/** What the path of a URL stands for among the rows of a fake. */
export interface Location {
  /** A list, the record with `id`, or the one record of a `hasOne`. */
  readonly kind: 'list' | 'member' | 'hasOne';
  readonly id?: string;
  /** The path of the URL, if that is one of the model's endpoints. */
  readonly endpointPath?: string;
  /** What the path says about its rows: `/shops/2/books` gives `{ shop_id: '2' }`. */
  readonly pathParams: Readonly<Record<string, string>>;
  /** Whether it lies below a record that does not exist. */
  readonly isOwnerMissing?: boolean;
  readonly options: RequestOptions;
  /** The query parameters that every request to it carries. */
  readonly defaultParams: readonly Param[];
}

/** One of the model's endpoints, or else the path of a relation below the URL of another fake's record. */
export function findLocation(fake: Fake, url: URL): Location | undefined {
  const endpoint = fake.model.match(url);
  return endpoint ? { ...toLocation(fake.model, endpoint), endpointPath: url.pathname } : findNestedLocation(fake, url);
}

/** The list, if `url` is that list's URL followed by `suffix`, as `/books/count` is. */
export function findListAbove(fake: Fake, url: URL, suffix: string): Location | undefined {
  const listUrl = removePathSuffix(url, suffix);
  const location = listUrl && findLocation(fake, listUrl);
  return location?.kind === 'list' ? location : undefined;
}

function toLocation({ primaryKey }: ModelDescription, { member, params, options, search }: EndpointMatch): Location {
  return {
    kind: member ? 'member' : 'list',
    id: params[primaryKey],
    pathParams: omit(params, [primaryKey]) as Location['pathParams'],
    options,
    defaultParams: [...Object.entries(options.params ?? {}), ...search],
  };
}

function findNestedLocation(fake: Fake, url: URL): Location | undefined {
  for (const owner of fake.allFakes) {
    for (const relation of owner.model.relations()) {
      const leadsToThisFake = relation.kind !== 'belongsTo' && findFake(owner, relation.target) === fake;
      if (!leadsToThisFake) continue;
      const location = matchRelation(fake, owner, relation, url);
      if (location) return location;
    }
  }
  return undefined;
}

/** Matches `/books/1/cover` for a `hasOne`, and `/books/1/reviews` or `/books/1/reviews/7` for a `hasMany`. */
function matchRelation(fake: Fake, owner: Fake, relation: RelationDescription, url: URL): Location | undefined {
  const ownerOfRelation = findOwnerLocation(owner, url, relation.path);
  if (ownerOfRelation) {
    const kind = relation.kind === 'hasOne' ? 'hasOne' : 'list';
    return { kind, ...inheritFromOwner(fake, owner, relation, ownerOfRelation) };
  }
  if (relation.kind !== 'hasMany') return undefined;

  const lastSegment = url.pathname.split('/').findLast(Boolean) ?? '';
  const ownerOfMember = findOwnerLocation(owner, url, `${relation.path}/${lastSegment}`);
  if (!ownerOfMember) return undefined;
  const id = decodeURIComponent(lastSegment);
  return { kind: 'member', id, ...inheritFromOwner(fake, owner, relation, ownerOfMember) };
}

/** The location of the owner's record, if `url` is that record's URL followed by `suffix`. */
function findOwnerLocation(owner: Fake, url: URL, suffix: string): Location | undefined {
  const ownerUrl = removePathSuffix(url, suffix);
  if (!ownerUrl) return undefined;
  const location = findLocation(owner, ownerUrl);
  return location?.kind === 'member' ? location : undefined;
}

function inheritFromOwner(
  fake: Fake,
  owner: Fake,
  relation: RelationDescription,
  ownerLocation: Location,
): Omit<Location, 'kind' | 'id'> {
  const options = { ...ownerLocation.options, ...fake.definition.options };
  const [ownerRow] = findRowsAt(owner, ownerLocation);
  const ownerId = ownerRow ? owner.table.getId(ownerRow.row) : ownerLocation.id;
  return {
    pathParams: { [findForeignKey(owner, relation)]: toText(ownerId) },
    isOwnerMissing: !ownerRow,
    options,
    defaultParams: [...ownerLocation.defaultParams, ...Object.entries(options.params ?? {})],
  };
}

/** `undefined` if the path does not end in `suffix`. */
function removePathSuffix(url: URL, suffix: string): URL | undefined {
  const ending = `/${suffix.replace(/^\/+|\/+$/g, '')}`;
  const path = url.pathname.replace(/\/$/, '');
  if (!path.endsWith(ending)) return undefined;
  return new URL(url.origin + path.slice(0, -ending.length));
}

/** Whether a write to `url` only asks if a record is valid: by a path below an endpoint, by parameters, or by both. */
export function isValidationUrl({ model }: Fake, url: URL): boolean {
  return model.validations.some(({ path, params = {} }) => {
    const differsFromSave = Boolean(path) || Object.keys(params).length > 0;
    if (!differsFromSave) return false;
    const endpointUrl = path ? removePathSuffix(url, path) : url;
    const isOwnEndpoint = endpointUrl !== undefined && model.match(endpointUrl) !== undefined;
    return isOwnEndpoint && hasParams(url, Object.entries(params));
  });
}

/** The rows that the path reaches. */
export function findRowsAt({ table, model }: Fake, { kind, id, endpointPath = '', pathParams }: Location): StoredRow[] {
  const matchesPath = ({ row }: StoredRow): boolean =>
    Object.entries(pathParams).every(([key, text]) => matchesPathParam(table, row, key, text));
  if (kind !== 'member') return table.storedRows.filter(matchesPath);

  // GitHub has an issue's `number` in its URL, and GitLab its `iid`.
  const { keyInUrl } = model.format;
  const hasKey = ({ row }: StoredRow): boolean => toText(keyInUrl?.(row, endpointPath)) === id;
  const memberByKey = keyInUrl && table.storedRows.find((stored) => hasKey(stored) && matchesPath(stored));
  const member = memberByKey ?? table.find(id);
  if (!member) return [];
  return matchesPath(member) ? [member] : [];
}

function matchesPathParam(table: Table, row: Readonly<Row>, key: string, text: string): boolean {
  const value = getOwn(row, key);
  // A test whose rows do not name their parent at all finds them below any.
  if (value === undefined) return table.wasSeededWithout(key);
  return toText(value) === text;
}

/** The attributes that the path gives a row that is written there. */
export function getPathAttributes({ table }: Fake, { pathParams }: Location): Row {
  return mapValues(pathParams, (text, key) => table.castId(key, text));
}
