import { stringifyJson } from '@restchain/core/tooling';
import { ensure } from './support/checks.ts';

/** The `Response` constructor refuses a body with these. */
const STATUSES_WITHOUT_BODY: readonly number[] = [204, 205, 304];

export function isStatus(value: unknown): value is number {
  if (typeof value !== 'number') return false;
  return Number.isInteger(value) && value >= 200 && value <= 599;
}

/** Text and bytes go as they are, and anything else as JSON. */
export function createResponse(status: number, body?: unknown, headersInit?: HeadersInit): Response {
  ensure(isStatus(status), 'The status of a reply must be a whole number from 200 to 599, as in reply(200, body).');
  const headers = new Headers(headersInit);
  const isEmpty = body === undefined || STATUSES_WITHOUT_BODY.includes(status);
  if (isEmpty) return new Response(null, { status, headers });
  if (isTextOrBytes(body)) return new Response(body, { status, headers });
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  return new Response(stringifyJson(body), { status, headers });
}

function isTextOrBytes(body: unknown): body is BodyInit {
  return typeof body === 'string' || body instanceof Blob || body instanceof ArrayBuffer || ArrayBuffer.isView(body);
}
