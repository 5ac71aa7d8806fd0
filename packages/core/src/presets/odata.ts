import type { SharedSettings } from '../api/definition.ts';
import type { KeyContext } from '../formats/format.ts';
import { link } from '../pagination/strategies/link.ts';
import type { LinkedStrategy } from '../pagination/strategy.ts';
import { ownValue } from '../support/objects.ts';
import { splitOrderField } from './order.ts';

/** OData 4.01 may leave out the `odata.` of its annotations. */
function annotation(name: string): (response: KeyContext) => unknown {
  return ({ body }) => ownValue(body, `@odata.${name}`) ?? ownValue(body, `@${name}`);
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

/** OData 4. */
export const odata: SharedSettings = {
  itemsKey: 'value',
  pagination: {
    strategy: odataLinks,
    limitKey: '$top',
    limitEndsList: true,
    nextKey: annotation('nextLink'),
    totalKey: annotation('count'),
  },
  orderKey: (fields) => ({
    $orderby: fields.map((field) => splitOrderField(field).join(' ').replace(/ asc$/, '')).join(),
  }),
  updateMethod: 'PATCH',
};
