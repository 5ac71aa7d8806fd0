import { stringifyJson } from '@restchain/core/tooling';
import { demand } from './errors.ts';

const BODILESS = [204, 205, 304];

export function isStatus(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 200 && (value as number) <= 599;
}

/** Text and bytes go as they are, and anything else as JSON. */
export function respond(status: number, body?: unknown, given?: HeadersInit): Response {
  demand(isStatus(status), 'The status of a reply must be a whole number from 200 to 599, as in reply(200, body).');
  const headers = new Headers(given);
  if (body === undefined || BODILESS.includes(status)) return new Response(null, { status, headers });
  if (typeof body === 'string' || body instanceof Blob || body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    return new Response(body as BodyInit, { status, headers });
  }
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  return new Response(stringifyJson(body), { status, headers });
}
