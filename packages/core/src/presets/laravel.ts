import type { SharedSettings } from '../api/settings.ts';
import type { KeyContext } from '../formats/format.ts';
import { ownValue, valueAt } from '../support/objects.ts';

/** Laravel has its figures at the top for a paginator, and under `meta` for a collection of resources. */
function laravelKey(name: string): (response: KeyContext) => unknown {
  return ({ body }) => ownValue(body, name) ?? ownValue(ownValue(body, 'meta'), name);
}

/** An API resource is wrapped, and a plain model may have an attribute named `data`. */
function laravelRecord({ body }: KeyContext): unknown {
  const onlyWraps = Object.keys(body).every((key) => /^(data|links|meta)$/.test(key));
  return 'data' in body && (onlyWraps || (!('id' in body) && ownValue(body.data, 'id') !== undefined))
    ? body.data
    : body;
}

/** Laravel's paginator, or a collection of API resources. */
export const laravel: SharedSettings = {
  itemsKey: 'data',
  itemKey: laravelRecord,
  pagination: {
    strategy: 'page',
    paginationKey: { parameter: 'page', body: laravelKey('current_page') },
    limitKey: { parameter: 'per_page', body: laravelKey('per_page') },
    totalKey: laravelKey('total'),
    totalPagesKey: laravelKey('last_page'),
    nextKey: ({ body }) => ownValue(body, 'next_page_url') ?? valueAt(body, ['links', 'next']),
  },
};
