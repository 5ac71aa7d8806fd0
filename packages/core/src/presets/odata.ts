import type { SharedSettings } from '../api/settings.ts';
import { odataDialect } from '../dialects/odata.ts';
import { joinLists } from '../dialects/values.ts';
import type { Format, KeyContext } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import { link } from '../pagination/strategies/link.ts';
import type { LinkedStrategy } from '../pagination/strategy.ts';
import { ownValue, type Row } from '../support/objects.ts';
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

const orderKey: SharedSettings['orderKey'] = (fields) => ({
  $orderby: fields.map((field) => splitOrderField(field).join(' ').replace(/ asc$/, '')).join(),
});

const withCommas = (params: Row): Row => joinLists(params, ['$select', '$expand', '$orderby']);

const format: Format = { ...plainJson, params: withCommas, mergesNested: true };

/** OData 4, by next links. Plain values go as parameters, which OData passes over. */
export const odata: SharedSettings = {
  dialect: { ...odataDialect, leavesAlone: () => true },
  itemsKey: 'value',
  pagination: {
    strategy: odataLinks,
    limitKey: '$top',
    limitEndsList: true,
    nextKey: annotation('nextLink'),
    totalKey: annotation('count'),
    baseKey: annotation('context'),
  },
  orderKey,
  format,
  updateMethod: 'PATCH',
};

/** OData 4, by `$top` and `$skip`, with a total. */
export const odata4: SharedSettings = {
  dialect: odataDialect,
  itemsKey: 'value',
  pagination: {
    strategy: 'offset',
    paginationKey: '$skip',
    limitKey: '$top',
    nextKey: annotation('nextLink'),
    totalKey: annotation('count'),
    baseKey: annotation('context'),
  },
  orderKey,
  format: { ...format, packParams: (params, purpose) => (purpose === 'list' ? { $count: true, ...params } : params) },
  updateMethod: 'PATCH',
};
