import type { SharedSettings } from '../api/settings.ts';
import { jsonServerDialect } from '../dialects/json-server.ts';
import { jsonServer1Dialect } from '../dialects/json-server-1.ts';
import { plainJson } from '../formats/plain-json.ts';
import { splitOrderField } from './order.ts';

/** json-server 0.17. */
export const jsonServer: SharedSettings = {
  dialect: jsonServerDialect,
  pagination: { strategy: 'page', paginationKey: '_page', limitKey: '_limit', totalKey: { header: 'X-Total-Count' } },
  orderKey: (fields) => ({
    _sort: fields.map((field) => splitOrderField(field)[0]).join(),
    _order: fields.map((field) => splitOrderField(field)[1]).join(),
  }),
  arrayFormat: 'repeat',
};

/** json-server 1.x. */
export const jsonServer1: SharedSettings = {
  dialect: jsonServer1Dialect,
  itemsKey: 'data',
  pagination: {
    strategy: 'page',
    paginationKey: '_page',
    limitKey: '_per_page',
    totalKey: 'items',
    totalPagesKey: 'pages',
  },
  orderKey: '_sort',
  arrayFormat: 'repeat',
  // Without `_page`, it gives every row whatever `_per_page` says.
  format: { ...plainJson, packParams: (params) => ('_per_page' in params ? { _page: 1, ...params } : params) },
  // A PUT would store what `_embed` has added.
  updateMethod: 'PATCH',
};
