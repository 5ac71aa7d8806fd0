import type { SharedSettings } from '../api/settings.ts';
import { plainJson } from '../formats/plain-json.ts';
import { byOneField } from './order.ts';

/** Milestones and pipelines have an `iid` too, but are addressed by their `id`. */
const ADDRESSED_BY_IID = /\b(issues|merge_requests|epics)\/[^/]+\/?$/;

/** GitLab's REST API, with offset pagination. */
export const gitlab: SharedSettings = {
  pagination: {
    strategy: 'page',
    paginationKey: { parameter: 'page', body: { header: 'x-page' } },
    limitKey: { parameter: 'per_page', body: { header: 'x-per-page' } },
    totalKey: { header: 'x-total' },
    totalPagesKey: { header: 'x-total-pages' },
    nextKey: { header: 'x-next-page' },
  },
  orderKey: byOneField('order_by', 'sort'),
  format: { ...plainJson, keyInUrl: (row, template) => (ADDRESSED_BY_IID.test(template) ? row.iid : undefined) },
};
