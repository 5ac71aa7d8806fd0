import type { SharedSettings } from '../api/definition.ts';
import type { OutgoingRecord } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import { byOneField } from './order.ts';

/** SCIM takes a PATCH only as a list of operations. */
function writeScim(record: OutgoingRecord): unknown {
  const { method, attributes } = record;
  if (method !== 'PATCH' || 'Operations' in attributes) return plainJson.write(record);
  const Operations = Object.entries(attributes).map(([path, value]) =>
    value === null ? { op: 'remove', path } : { op: 'replace', path, value },
  );
  return { schemas: ['urn:ietf:params:scim:api:messages:2.0:PatchOp'], Operations };
}

/** SCIM 2. Conditions go in its `filter` parameter. */
export const scim: SharedSettings = {
  itemsKey: ({ body }) => body.Resources ?? (body.totalResults === undefined ? undefined : []),
  pagination: {
    strategy: 'start',
    paginationKey: 'startIndex',
    limitKey: { parameter: 'count', body: 'itemsPerPage' },
    totalKey: 'totalResults',
  },
  orderKey: byOneField('sortBy', 'sortOrder', { asc: 'ascending', desc: 'descending' }),
  format: { ...plainJson, mediaType: 'application/scim+json', write: writeScim },
};
