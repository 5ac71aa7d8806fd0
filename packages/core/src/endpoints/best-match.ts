import { percentEncode } from '../http/body/form-text.ts';
import type { RequestOptions } from '../http/options.ts';
import { EndpointError } from '../support/errors.ts';
import { EMPTY, filterKeys, ownValue, type Row } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import type { Template } from './template.ts';

/** How an endpoint checks a record without saving it: by extra parameters, or at a path below it. */
export interface RemoteValidation {
  params?: Record<string, unknown>;
  path?: string;
}

export interface Endpoint {
  readonly template: Template;
  /** Whether it holds the primary key, and so stands for one record. */
  readonly member: boolean;
  /** The client's, the model's and its own, merged. */
  readonly options: RequestOptions;
  readonly validates: RemoteValidation | undefined;
}

export interface Match {
  readonly endpoint: Endpoint;
  readonly url: string;
  /** The values that went into the URL. */
  readonly used: Row;
  /** The parameters that are left for the query string. */
  readonly rest: Row;
}

/** Whether an endpoint stands for one record: by its primary key, or by a final placeholder such as a slug. */
export function isRecordEndpoint({ member, template }: Endpoint): boolean {
  return member || /[:{][\w-]+\}?\/?$/.test(template.text);
}

/** A value that would leave its segment empty, or make the URL name the parent. */
export function isBlank(value: unknown): boolean {
  return (
    value === undefined ||
    value === null ||
    value === '' ||
    value === '.' ||
    value === '..' ||
    (typeof value === 'number' && !Number.isFinite(value))
  );
}

export function fillsSegment(value: unknown): value is string | number | bigint | boolean {
  return !isBlank(value) && ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

/**
 * The endpoint with the most placeholders that can all be filled; on a tie, the first.
 * `known` values fill placeholders too, but never go to the query string.
 */
export function bestMatch(
  endpoints: readonly Endpoint[],
  params: Readonly<Row>,
  parentPathParams: Readonly<Row>,
): Match | undefined {
  const valueFor = (name: string): unknown => ownValue(params, name) ?? ownValue(parentPathParams, name);
  let best: Endpoint | undefined;
  for (const endpoint of endpoints) {
    const { names } = endpoint.template;
    if ((!best || names.length > best.template.names.length) && names.every((name) => fillsSegment(valueFor(name)))) {
      best = endpoint;
    }
  }
  if (!best) return undefined;
  const { template } = best;
  const used: Row = {};
  const url = template.fill((name) => {
    used[name] = valueFor(name);
    return percentEncode(name, used[name]);
  });
  const isLeft = (name: string): boolean => !template.names.includes(name);
  return { endpoint: best, url, used, rest: Object.keys(params).some(isLeft) ? filterKeys(params, isLeft) : EMPTY };
}

export function noMatch(label: string, endpoints: readonly Endpoint[], values: Readonly<Row>): EndpointError {
  const needs = endpoints.map(({ template }) => {
    const missing = template.names.filter((name) => !fillsSegment(ownValue(values, name)));
    return `"${redact(template.text)}" needs ${missing.join(' and ')}`;
  });
  return new EndpointError(
    needs.length > 0
      ? `No endpoint of ${label} can be filled: ${needs.join('; ')}. Give what is missing as a string or a number.`
      : `${label} has no endpoint for this request. Add one to its endpoints, or give it a path.`,
  );
}
