import type { SharedSettings } from '../api/settings.ts';
import { djangoDialect } from '../dialects/django.ts';
import { feathersDialect } from '../dialects/feathers.ts';
import { frozenCopy } from '../support/values.ts';
import { github } from './github.ts';
import { gitlab } from './gitlab.ts';
import { jsonServer, jsonServer1 } from './json-server.ts';
import { laravel } from './laravel.ts';
import { loopback } from './loopback.ts';
import { odata, odata4 } from './odata.ts';
import { byOneField, splitOrderField } from './order.ts';
import { postgrest } from './postgrest.ts';
import { scim, scim2 } from './scim.ts';
import { spring } from './spring.ts';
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

/** The presets by name. */
export interface Presets extends Readonly<Record<PresetName, Readonly<SharedSettings>>> {
  /** @deprecated Use `odata4`, which translates plain values too, and has a total. */
  readonly odata: Readonly<SharedSettings>;
  /** @deprecated Use `scim2`, which translates plain values too. */
  readonly scim: Readonly<SharedSettings>;
}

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
  spring,
  github,
  gitlab,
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
export const presets: Presets = /* @__PURE__ */ frozenCopy(PRESETS);
