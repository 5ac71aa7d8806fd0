import { own } from '../data/plain.ts';
import type { KeyContext } from '../formats/format.ts';
import type { SharedSettings } from '../types/definition.ts';

/** Laravel has its figures at the top for a paginator, and under `meta` for a collection of resources. */
function laravelKey(name: string): (response: KeyContext) => unknown {
  return ({ body }) => own(body, name) ?? own(own(body, 'meta'), name);
}

/** An API resource is wrapped, and a plain model may have an attribute named `data`. */
function laravelRecord({ body }: KeyContext): unknown {
  const onlyWraps = Object.keys(body).every((key) => /^(data|links|meta)$/.test(key));
  return 'data' in body && (onlyWraps || (!('id' in body) && own(body.data, 'id') !== undefined)) ? body.data : body;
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
  },
};
