import type { SharedSettings } from '../api/settings.ts';
import type { Payload, ReadContext } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import { isObject, ownValue } from '../support/objects.ts';
import { type KeysInUrl, keyInUrl } from './keys-in-url.ts';
import { byOneField } from './order.ts';

/** These have an `id` that their URLs do not take. */
const KEYS_IN_URL: KeysInUrl = [
  [/\b(issues|pulls|milestones|discussions|alerts|projectsV2)$/, 'number'],
  [/\b(labels|environments)$/, 'name'],
  [/\borgs\/[^/]+\/teams$/, 'slug'],
  [/\busers$/, 'login'],
];

const BESIDE_ROWS = ['total_count', 'incomplete_results', 'repository_selection', 'total_seats'];

/** A list with a `total_count` has its rows under a name of its own, such as `workflow_runs`. */
function readList(body: unknown, context: ReadContext): Payload | undefined {
  const others = isObject(body) ? Object.keys(body).filter((key) => !BESIDE_ROWS.includes(key)) : [];
  const isWrapped = others.length === 1 && ownValue(body, 'total_count') !== undefined;
  const list = plainJson.readList(body, {
    ...context,
    itemsKey: context.itemsKey ?? (isWrapped ? others[0] : undefined),
  });
  if (!list || ownValue(body, 'incomplete_results') !== true) return list;
  const message = 'ran out of time, and its results are incomplete. Narrow the search, or try again.';
  return { ...list, warning: { code: 'incomplete-results', message } };
}

/** GitHub's REST API. */
export const github: SharedSettings = {
  pagination: { strategy: 'link', limitKey: 'per_page', totalKey: 'total_count' },
  orderKey: byOneField('sort', 'direction'),
  arrayFormat: 'comma',
  updateMethod: 'PATCH',
  format: {
    ...plainJson,
    readList,
    keyInUrl: (row, path) => keyInUrl(KEYS_IN_URL, row, path),
  },
};
