import type { SharedSettings } from '../api/definition.ts';
import { scimDialect } from '../dialects/scim.ts';
import { joinLists } from '../dialects/values.ts';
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

/** SCIM 2. */
export const scim2: SharedSettings = {
  dialect: scimDialect,
  itemsKey: ({ body }) => body.Resources ?? (body.totalResults === undefined ? undefined : []),
  pagination: {
    strategy: 'start',
    paginationKey: 'startIndex',
    limitKey: { parameter: 'count', body: 'itemsPerPage' },
    totalKey: 'totalResults',
  },
  orderKey: byOneField('sortBy', 'sortOrder', { asc: 'ascending', desc: 'descending' }),
  format: {
    ...plainJson,
    mediaType: 'application/scim+json',
    params: (params) => joinLists(params, ['attributes', 'excludedAttributes']),
    write: writeScim,
  },
};

/** The same, but plain values go as parameters, which SCIM passes over. */
export const scim: SharedSettings = { ...scim2, dialect: { ...scimDialect, leavesAlone: () => true } };
