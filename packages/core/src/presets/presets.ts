import type { SharedSettings } from '../api/definition.ts';
import { djangoDialect } from '../dialects/django.ts';
import { feathersDialect } from '../dialects/feathers.ts';
import { isObject } from '../support/objects.ts';
import { frozenCopy } from '../support/values.ts';
import { jsonServer, jsonServer1 } from './json-server.ts';
import { laravel } from './laravel.ts';
import { loopback } from './loopback.ts';
import { odata, odata4 } from './odata.ts';
import { byOneField, splitOrderField } from './order.ts';
import { postgrest } from './postgrest.ts';
import { scim, scim2 } from './scim.ts';
import { stripe } from './stripe.ts';

/** The servers that have a preset. */
export type PresetName =
  | 'jsonServer'
  | 'jsonServer1'
  | 'loopback'
  | 'postgrest'
  | 'odata4'
  | 'scim2'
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
  jsonServer,
  jsonServer1,
  loopback,
  postgrest,
  odata4,
  scim2,
  feathers: {
    dialect: feathersDialect,
    itemsKey: 'data',
    pagination: {
      strategy: 'offset',
      paginationKey: { parameter: '$skip', body: 'skip' },
      limitKey: { parameter: '$limit', body: 'limit' },
    },
    orderKey: (fields) => ({
      $sort: Object.fromEntries(
        fields.map(splitOrderField).map(([name, direction]) => [name, direction === 'asc' ? 1 : -1]),
      ),
    }),
  },
  scim,
  /** Django REST framework with `LimitOffsetPagination`. */
  django: {
    dialect: djangoDialect,
    itemsKey: 'results',
    pagination: { strategy: 'offset', limitKey: 'limit', totalKey: 'count' },
    orderKey: 'ordering',
    arrayFormat: 'comma',
  },
  /** Django REST framework with `PageNumberPagination`. */
  djangoPages: {
    dialect: djangoDialect,
    itemsKey: 'results',
    pagination: { strategy: 'page', limitKey: 'page_size', totalKey: 'count' },
    orderKey: 'ordering',
    arrayFormat: 'comma',
  },
  laravel,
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
    orderKey: (fields) => ({ sort: fields.map((field) => splitOrderField(field).join()) }),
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
      nextKey: { header: 'x-next-page' },
    },
    orderKey: byOneField('order_by', 'sort'),
  },
  stripe,
  odata,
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
