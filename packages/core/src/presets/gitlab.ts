import type { SharedSettings } from '../api/settings.ts';
import { plainJson } from '../formats/plain-json.ts';
import { type KeysInUrl, keyInUrl } from './keys-in-url.ts';
import { byOneField } from './order.ts';

/** Milestones and pipelines have an `iid` too, but are addressed by their `id`, as is an issue outside its project. */
const KEYS_IN_URL: KeysInUrl = [
  [/\bepics\/[^/]+\/issues$/, 'epic_issue_id'],
  [/\bapi\/v4\/issues$/, 'id'],
  [/\b(issues|merge_requests|epics)$/, 'iid'],
];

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
  format: { ...plainJson, keyInUrl: (row, path) => keyInUrl(KEYS_IN_URL, row, path) },
};
