import type { SharedSettings } from '../api/settings.ts';
import type {
  Format,
  Identifier,
  KeyContext,
  OutgoingRecord,
  Payload,
  ReadContext,
  ResourceInfo,
} from '../formats/format.ts';
import { checkKeys, TEXT } from '../support/check.ts';
import {
  filterKeys,
  getOrCreate,
  isObject,
  mapValues,
  ownValue,
  type Row,
  toArray,
  withoutUndefined,
} from '../support/objects.ts';
import { frozenCopy } from '../support/values.ts';

/** The options of `jsonApi`. */
export interface JsonApiOptions {
  /** The type of the model's resources; by default the last word of its path. */
  type?: string;
}

/** The query parameter families of the specification, which are no filters. */
const FAMILY = /^(filter|fields|include|sort|page)(\[|$)/;

/** The specification leaves the name of a total open; these are the usual ones. */
const TOTALS = [
  ['total'],
  ['count'],
  ['totalCount'],
  ['total_count'],
  ['record_count'],
  ['record-count'],
  ['page', 'total'],
  ['pagination', 'total'],
  ['pagination', 'count'],
];

const SETTINGS: SharedSettings = /* @__PURE__ */ frozenCopy({
  updateMethod: 'PATCH',
  arrayFormat: 'comma',
  orderKey: 'sort',
  pagination: {
    strategy: 'offset',
    optional: true,
    paginationKey: 'page[offset]',
    limitKey: { parameter: 'page[limit]', body: ['meta', 'page', 'limit'] },
    totalKey: total,
    nextKey: ['links', 'next'],
    previousKey: ['links', 'prev'],
  },
});

/** The format for JSON:API 1.1. */
export function jsonApi(options: JsonApiOptions = {}): Format<SharedSettings> {
  checkKeys('the options of jsonApi', options, { type: TEXT });
  return {
    mediaType: 'application/vnd.api+json',
    type: options.type,
    relationships: true,
    settings: SETTINGS,
    params,
    readList,
    readRecord,
    write,
  };
}

function readList(body: unknown, context: ReadContext): Payload | undefined {
  const data = ownValue(body, 'data');
  // The specification wants `[]` for an empty list, but Go writes null.
  return Array.isArray(data) || data === null ? readDocument(body as Row, context) : undefined;
}

function readRecord(body: unknown, context: ReadContext): Payload | undefined {
  return isObject(ownValue(body, 'data')) || ownValue(body, 'data') === null
    ? readDocument(body as Row, context)
    : undefined;
}

function params(where: Row, includes: readonly string[]): Row {
  const filter = filterKeys(where, (key) => !FAMILY.test(key));
  const given = filterKeys(where, (key) => FAMILY.test(key));
  const include = [
    ...toArray(given.include ?? []),
    ...includes.filter((path) => !includes.some((other) => other.startsWith(`${path}.`))),
  ];
  // Flat names, so that a `filter` that is text can stand beside them.
  const filters = Object.entries(filter).map(([key, value]) => [
    key.replace(/^[^[]*/, (name) => `filter[${name}]`),
    value,
  ]);
  return { ...Object.fromEntries(filters), ...withCommas({ ...given, ...(include.length > 0 && { include }) }) };
}

/** The specification's own lists have commas, whatever `arrayFormat` the filters use. */
function withCommas(given: Row): Row {
  const join = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.join();
    return isObject(value) ? mapValues(value, join) : value;
  };
  return mapValues(given, (value, key) => (/^(fields|include|sort)/.test(key) ? join(value) : value));
}

function total({ body, items }: KeyContext): unknown {
  const found = TOTALS.map((path) => path.reduce(ownValue, ownValue(body, 'meta'))).find(
    (value) => value !== undefined,
  );
  // Some servers count only the rows of the page. A next link beyond the count gives them away.
  return ownValue(ownValue(body, 'links'), 'next') && Number(found) <= items.length ? undefined : found;
}

function hrefOf(link: unknown): string | undefined {
  const href = isObject(link) ? link.href : link;
  return typeof href === 'string' ? href : undefined;
}

/** Members that begin with `@` are to be ignored. */
function fieldsOf(members: unknown): Row {
  return isObject(members) ? filterKeys(members, (name) => !name.startsWith('@')) : {};
}

/** One flat row for each resource, with its relationships pointing at the other rows. */
function readDocument({ data, included, ...meta }: Row, { primaryKey }: ReadContext): Payload {
  const rows = new Map<string, Row>();
  const resources = new Map<Row, ResourceInfo>();
  const rowOf = ({ type, id, lid }: Row, attributes?: unknown): Row =>
    getOrCreate(rows, `${type} ${id ?? lid ?? `#${rows.size}`}`, () => {
      const key = withoutUndefined({ [primaryKey]: id });
      // The id comes first, and wins over an attribute of its name, which the specification forbids.
      const row = { ...key, ...fieldsOf(attributes), ...key };
      resources.set(row, { type: type as string, identifier: true });
      return row;
    });

  const primary = toArray(data ?? []);
  // At a relationship's own URL the primary data are mere identifiers, and the included resources have the fields.
  const isBare = ({ attributes, relationships }: Row): number => Number(!attributes && !relationships);
  const given = [...primary, ...toArray(included ?? [])].filter(isObject).sort((a, b) => isBare(a) - isBare(b));
  const rowsOf = new Map(given.map((resource) => [resource, rowOf(resource, resource.attributes)]));
  for (const [{ type, links, attributes, relationships }, row] of rowsOf) {
    const related = mapValues(fieldsOf(relationships), (relationship) => readRelationship(relationship, rowOf));
    if (resources.get(row)?.identifier) {
      resources.set(row, {
        type: type as string,
        href: hrefOf(ownValue(links, 'self')),
        attributes: isObject(attributes) ? attributes : undefined,
        relationships: related as ResourceInfo['relationships'],
      });
    }
  }
  return { items: primary.map((resource) => rowsOf.get(resource as Row) ?? resource), meta, resources };
}

function readRelationship(relationship: unknown, rowOf: (identifier: Row) => Row): { href?: string; data?: unknown } {
  const links = ownValue(relationship, 'links');
  const linkage = ownValue(relationship, 'data');
  const href = hrefOf(ownValue(links, 'related'));
  if (!Array.isArray(linkage)) return { href, data: isObject(linkage) ? rowOf(linkage) : linkage };
  // One page of the linkage would pass for the whole list, so such a relationship is loaded like one without any.
  if (hrefOf(ownValue(links, 'next')) || hrefOf(ownValue(links, 'prev'))) return { href };
  return { href, data: linkage.filter(isObject).map((item) => rowOf(item)) };
}

function write({ type, id, attributes, relationships, primaryKey }: OutgoingRecord): unknown {
  const identify = (identifier: Identifier): Row => ({ type: identifier.type, id: String(identifier.id) });
  const linkage = mapValues(relationships, (value) => ({
    data: Array.isArray(value) ? value.map(identify) : value && identify(value as Identifier),
  }));
  return {
    data: withoutUndefined({
      type,
      id: id === undefined || id === null ? undefined : String(id),
      attributes: filterKeys(attributes, (key) => key !== 'id' && key !== primaryKey),
      relationships: Object.keys(linkage).length > 0 ? linkage : undefined,
    }),
  };
}
