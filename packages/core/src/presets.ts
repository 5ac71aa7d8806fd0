import { isObject, isPlain, mapValues, own, type Row } from './data/plain.ts';
import { frozenCopy } from './data/values.ts';
import { ConfigurationError } from './errors/errors.ts';
import type { KeyContext, OutgoingRecord } from './formats/format.ts';
import { plainJson } from './formats/plain-json.ts';
import { link } from './pagination/strategies/link.ts';
import type { LinkedStrategy } from './pagination/strategy.ts';
import type { SharedSettings } from './types/definition.ts';

type OrderKey = (fields: readonly string[]) => Row;

function split(field: string): [name: string, direction: 'asc' | 'desc'] {
  return field.startsWith('-') ? [field.slice(1), 'desc'] : [field, 'asc'];
}

/** For a server that sorts by one field, with the direction in a parameter of its own. */
function byOneField(nameKey: string, directionKey: string, words = { asc: 'asc', desc: 'desc' }): OrderKey {
  return ([field = '', ...more]) => {
    if (more.length > 0) {
      throw new ConfigurationError(
        'This kind of server sorts by one field only. Give order() one, or set another orderKey.',
      );
    }
    const [name, direction] = split(field);
    return { [nameKey]: name, [directionKey]: words[direction] };
  };
}

/** Laravel has its figures at the top for a paginator, and under `meta` for a collection of resources. */
function laravelKey(name: string): (response: KeyContext) => unknown {
  return ({ body }) => own(body, name) ?? own(own(body, 'meta'), name);
}

/** An API resource is wrapped, and a plain model may have an attribute named `data`. */
function laravelRecord({ body }: KeyContext): unknown {
  const onlyWraps = Object.keys(body).every((key) => /^(data|links|meta)$/.test(key));
  return 'data' in body && (onlyWraps || (!('id' in body) && own(body.data, 'id') !== undefined)) ? body.data : body;
}

/** OData 4.01 may leave out the `odata.` of its annotations. */
function annotation(name: string): (response: KeyContext) => unknown {
  return ({ body }) => own(body, `@odata.${name}`) ?? own(body, `@${name}`);
}

/** A response that was bounded by `$top` names no next page, although there may be one. */
const odataLinks: LinkedStrategy = {
  key: '$skip',
  follow(page, direction) {
    const { items, limit, offset } = page;
    const read = offset + items.length;
    // The chain may have begun at a `$skip` of its own.
    const reached = Math.max(offset, Number(new URL(page.url).searchParams.get('$skip')) || 0) + items.length;
    const bounded =
      direction === 'next' &&
      limit &&
      items.length > 0 &&
      read % limit === 0 &&
      !(reached >= Number(annotation('count')(page)));
    return link.follow(page, direction) ?? (bounded ? { params: { $skip: reached } } : undefined);
  },
};

/** SCIM takes a PATCH only as a list of operations. */
function writeScim(record: OutgoingRecord): unknown {
  const { method, attributes } = record;
  if (method !== 'PATCH' || 'Operations' in attributes) return plainJson.write(record);
  const Operations = Object.entries(attributes).map(([path, value]) =>
    value === null ? { op: 'remove', path } : { op: 'replace', path, value },
  );
  return { schemas: ['urn:ietf:params:scim:api:messages:2.0:PatchOp'], Operations };
}

/** A form has no way to write an empty list or map, so Stripe takes a blank. */
function writeStripe(record: OutgoingRecord): unknown {
  const isEmpty = (value: unknown): boolean =>
    (Array.isArray(value) || isPlain(value)) && Object.keys(value).length === 0;
  return plainJson.write({
    ...record,
    attributes: mapValues(record.attributes, (value) => (isEmpty(value) ? null : value)),
  });
}

/** The servers that have a preset. */
export type PresetName =
  | 'jsonServer'
  | 'feathers'
  | 'scim'
  | 'django'
  | 'djangoPages'
  | 'laravel'
  | 'spring'
  | 'github'
  | 'gitlab'
  | 'stripe'
  | 'odata'
  | 'wordpress'
  | 'rails';

const PRESETS: Record<PresetName, SharedSettings> = {
  jsonServer: {
    pagination: { strategy: 'page', paginationKey: '_page', limitKey: '_limit', totalKey: { header: 'X-Total-Count' } },
    orderKey: (fields) => ({
      _sort: fields.map((field) => split(field)[0]).join(),
      _order: fields.map((field) => split(field)[1]).join(),
    }),
    arrayFormat: 'repeat',
  },
  feathers: {
    itemsKey: 'data',
    pagination: {
      strategy: 'offset',
      paginationKey: { parameter: '$skip', body: 'skip' },
      limitKey: { parameter: '$limit', body: 'limit' },
    },
    orderKey: (fields) => ({
      $sort: Object.fromEntries(fields.map(split).map(([name, direction]) => [name, direction === 'asc' ? 1 : -1])),
    }),
  },
  /** SCIM 2. Conditions go in its `filter` parameter. */
  scim: {
    itemsKey: ({ body }) => body.Resources ?? (body.totalResults === undefined ? undefined : []),
    pagination: {
      strategy: 'start',
      paginationKey: 'startIndex',
      limitKey: { parameter: 'count', body: 'itemsPerPage' },
      totalKey: 'totalResults',
    },
    orderKey: byOneField('sortBy', 'sortOrder', { asc: 'ascending', desc: 'descending' }),
    format: { ...plainJson, mediaType: 'application/scim+json', write: writeScim },
  },
  /** Django REST framework with `LimitOffsetPagination`. */
  django: {
    itemsKey: 'results',
    pagination: { strategy: 'offset', limitKey: 'limit', totalKey: 'count' },
    orderKey: 'ordering',
    arrayFormat: 'comma',
  },
  /** Django REST framework with `PageNumberPagination`. */
  djangoPages: {
    itemsKey: 'results',
    pagination: { strategy: 'page', limitKey: 'page_size', totalKey: 'count' },
    orderKey: 'ordering',
    arrayFormat: 'comma',
  },
  /** Laravel's paginator, or a collection of API resources. */
  laravel: {
    itemsKey: 'data',
    itemKey: laravelRecord,
    pagination: {
      strategy: 'page',
      paginationKey: { parameter: 'page', body: laravelKey('current_page') },
      limitKey: { parameter: 'per_page', body: laravelKey('per_page') },
      totalKey: laravelKey('total'),
      totalPagesKey: laravelKey('last_page'),
    },
  },
  /** Spring Data REST. */
  spring: {
    itemsKey: ({ body }) =>
      (isObject(body._embedded) ? Object.values(body._embedded).find(Array.isArray) : undefined) ??
      (isObject(body.page) ? [] : undefined),
    pagination: {
      strategy: 'page',
      firstPage: 0,
      paginationKey: { parameter: 'page', body: ['page', 'number'] },
      limitKey: { parameter: 'size', body: ['page', 'size'] },
      totalKey: ['page', 'totalElements'],
      totalPagesKey: ['page', 'totalPages'],
    },
    orderKey: (fields) => ({ sort: fields.map((field) => split(field).join()) }),
    arrayFormat: 'repeat',
  },
  /** GitHub's REST API. */
  github: {
    pagination: { strategy: 'link', limitKey: 'per_page', totalKey: 'total_count' },
    orderKey: byOneField('sort', 'direction'),
    arrayFormat: 'comma',
    updateMethod: 'PATCH',
  },
  /** GitLab's REST API, with offset pagination. */
  gitlab: {
    pagination: {
      strategy: 'page',
      paginationKey: { parameter: 'page', body: { header: 'x-page' } },
      limitKey: { parameter: 'per_page', body: { header: 'x-per-page' } },
      totalKey: { header: 'x-total' },
      totalPagesKey: { header: 'x-total-pages' },
    },
    orderKey: byOneField('order_by', 'sort'),
  },
  /** Stripe's v1 API. */
  stripe: {
    itemsKey: 'data',
    pagination: {
      strategy: 'cursor',
      paginationKey: 'starting_after',
      // `true` is no cursor, so a page that has more but no id to go on from is an error.
      nextKey: ({ body, items }) => (body?.has_more ? (items.at(-1)?.id ?? true) : null),
    },
    encoding: 'form',
    format: { ...plainJson, write: writeStripe },
    updateMethod: 'POST',
    sendChangesOnly: true,
  },
  /** OData 4. */
  odata: {
    itemsKey: 'value',
    pagination: {
      strategy: odataLinks,
      limitKey: '$top',
      limitEndsList: true,
      nextKey: annotation('nextLink'),
      totalKey: annotation('count'),
    },
    orderKey: (fields) => ({ $orderby: fields.map((field) => split(field).join(' ').replace(/ asc$/, '')).join() }),
    updateMethod: 'PATCH',
  },
  /** The WordPress REST API. */
  wordpress: {
    pagination: {
      strategy: 'page',
      limitKey: 'per_page',
      totalKey: { header: 'X-WP-Total' },
      totalPagesKey: { header: 'X-WP-TotalPages' },
    },
    orderKey: byOneField('orderby', 'order'),
    sendChangesOnly: true,
  },
  /** A Rails scaffold: bare arrays, and no paging. */
  rails: { pagination: false, sendChangesOnly: true },
};

/** Ready settings for well-known servers, to spread into a client or a model. */
export const presets: Readonly<Record<PresetName, Readonly<SharedSettings>>> = /* @__PURE__ */ frozenCopy(PRESETS);
