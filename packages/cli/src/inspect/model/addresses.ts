// The base URL, the endpoints, and the parameters that go with them.

import type { ModelDescription } from '../../description/model.ts';
import { asOption, type Params, withoutParameters, withParameters } from '../asking/query.ts';
import type { FoundRecord } from './record.ts';

/** The part of a path that belongs to the whole API, such as `/api/v2`. */
const API_ROOT = /^(.*\/(?:api|rest|odata|scim|v\d[\w.]*))\/./i;

export interface Addresses extends Pick<ModelDescription, 'endpoints' | 'params' | 'listParams'> {
  readonly baseUrl: string;
}

/** `listUrl` has the parameters that are kept, without the secret ones. `required` are paging parameters that it needs. */
export function describeAddresses(listUrl: URL, required: Params, record: FoundRecord | undefined): Addresses {
  const root = API_ROOT.exec(listUrl.pathname)?.[1] ?? '';
  const base = !record || record.before.startsWith(`${root}/`) ? root : '';
  const relative = (path: string): string => asTemplateText(path.slice(base.length + 1));

  const params = asOption(listUrl);
  const inEndpoints = withoutParameters(listUrl, Object.keys(params ?? {}));

  const endpoints = [
    (relative(listUrl.pathname) || '/') + asTemplateText(withParameters(inEndpoints, required).search),
  ];
  if (record) {
    const query = record.takesParameters ? asTemplateText(inEndpoints.search) : '';
    endpoints.push(relative(record.before) + endOfRecordEndpoint(record, query));
  }
  const baseUrl = listUrl.origin + base;
  return record?.takesParameters === false
    ? { baseUrl, endpoints, listParams: params }
    : { baseUrl, endpoints, params };
}

function endOfRecordEndpoint({ attribute = 'id', after, isCondition }: FoundRecord, query: string): string {
  if (isCondition) return `${query === '' ? '?' : `${query}&`}${attribute}=eq.{${attribute}}`;
  // Core reads a final `:id` as the primary key, whatever that is called.
  return `:${/^[A-Za-z_]\w*$/.test(attribute) ? attribute : 'id'}${after}${query}`;
}

/** Encodes what core would read as a placeholder. */
export function asTemplateText(text: string): string {
  return text.replace(/[{}]|(?<![\w\]]):(?=[A-Za-z_])/g, encodeURIComponent);
}
