import type { Untyped } from '@restchain/core';
import { isReadRequest, redactUrl } from '@restchain/core/tooling';
import { readJson } from './support/json.ts';
import { nestParams } from './support/nested-params.ts';
import type { Param } from './support/params.ts';

/** A request as it would have been sent. */
export interface RecordedRequest {
  /** In capitals. */
  readonly method: string;
  /** Absolute, with the query string. */
  readonly url: string;
  /** The whole path of the URL. */
  readonly path: string;
  /** Every value is text. `a[b]=` gives an object; `a[]=`, `a[0]=` and a repeated `a=` give an array. */
  readonly query: Readonly<Record<string, Untyped>>;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  /** Parsed if it is JSON or a form, else its text; `undefined` if there is none. */
  readonly body: Untyped;
}

const sentAsRead = new WeakSet<RecordedRequest>();

export async function recordRequest(request: Request): Promise<RecordedRequest> {
  const { pathname, searchParams } = new URL(request.url);
  const recorded = {
    method: request.method.toUpperCase(),
    url: request.url,
    path: pathname,
    query: nestParams(searchParams),
    headers: Object.fromEntries(request.headers),
    body: await readBody(request),
  };
  if (isReadRequest(request)) sentAsRead.add(recorded);
  return recorded;
}

/** Whether the client meant the request as a read, whatever its method. */
export function wasSentAsRead(request: RecordedRequest): boolean {
  return sentAsRead.has(request);
}

/** Such as `GET https://shop.example/books`, without credentials. */
export function formatRequestLine({ method, url }: Pick<RecordedRequest, 'method' | 'url'>): string {
  return `${method} ${redactUrl(url)}`;
}

export function isFormType(contentType: string | null | undefined): boolean {
  return /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(contentType ?? '');
}

async function readBody(request: Request): Promise<unknown> {
  const contentType = request.headers.get('content-type');
  const bytes = await request.arrayBuffer();
  if (bytes.byteLength === 0) return undefined;
  const toReadable = (): Response => new Response(bytes, { headers: request.headers });
  try {
    if (isFormType(contentType)) return nestParams((await toReadable().formData()) as Iterable<Param>);
    if (contentType?.includes('json')) return readJson(await toReadable().text());
  } catch {
    // A body that is not what its content type says is recorded as text.
  }
  return toReadable().text();
}
