import type { SharedSettings } from '../api/settings.ts';
import { postgrestDialect } from '../dialects/postgrest.ts';
import { plainJson } from '../formats/plain-json.ts';
import { splitOrderField } from './order.ts';

/** PostgREST. A row has no URL but its list's, with its key as a condition. */
export const postgrest: SharedSettings = {
  dialect: postgrestDialect,
  pagination: { strategy: 'offset', totalKey: { header: 'Content-Range' } },
  orderKey: (fields) => ({ order: fields.map((field) => splitOrderField(field).join('.')).join() }),
  arrayFormat: 'comma',
  format: {
    ...plainJson,
    headers: { prefer: 'count=exact, return=representation' },
    listsWrittenRows: true,
    recordEndpoint: (path, key) => `${path}${path.includes('?') ? '&' : '?'}${key}=eq.{${key}}`,
  },
  updateMethod: 'PATCH',
};
