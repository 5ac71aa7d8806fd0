import type { SharedSettings } from '../api/settings.ts';
import { scimDialect } from '../dialects/scim.ts';
import { joinLists } from '../dialects/values.ts';
import type { OutgoingRecord } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import { isPlain, type Row } from '../support/objects.ts';
import { byOneField } from './order.ts';

/** SCIM takes a PATCH only as a list of operations. */
function writeScim(record: OutgoingRecord): unknown {
  const { method, attributes } = record;
  if (method !== 'PATCH' || 'Operations' in attributes) return plainJson.write(record);
  const Operations = Object.entries(attributes).flatMap(([path, value]) => operationsFor(path, value));
  return { schemas: ['urn:ietf:params:scim:api:messages:2.0:PatchOp'], Operations };
}

/** `replace` leaves the sub-attributes alone that it does not name, so one that is gone needs its own `remove`. */
function operationsFor(path: string, value: unknown): Row[] {
  if (value === null) return [{ op: 'remove', path }];
  if (!isPlain(value) || !holdsNull(value)) return [{ op: 'replace', path, value }];
  // The attributes of a schema extension follow its URN after a colon. A URN ends in a type or in a version.
  const isExtension = /^urn:.*:([A-Z]\w*|[\d.]+)$/.test(path);
  return Object.entries(value).flatMap(([name, item]) =>
    operationsFor(`${path}${isExtension ? ':' : '.'}${name}`, item),
  );
}

function holdsNull(value: unknown): boolean {
  return value === null || (isPlain(value) && Object.values(value).some(holdsNull));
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
    mergesNested: true,
  },
};

/** The same, but plain values go as parameters, which SCIM passes over. */
export const scim: SharedSettings = { ...scim2, dialect: { ...scimDialect, leavesAlone: () => true } };
