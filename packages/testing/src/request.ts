import type { Untyped } from '@restchain/core';
import { nest, type Pair } from './params.ts';
import { fromJson } from './rows.ts';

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

export async function recordRequest(request: Request): Promise<RecordedRequest> {
  const { pathname, searchParams } = new URL(request.url);
  return {
    method: request.method.toUpperCase(),
    url: request.url,
    path: pathname,
    query: nest(searchParams),
    headers: Object.fromEntries(request.headers),
    body: await readBody(request),
  };
}

/** Whether a body of this type has only text for its values. */
export function isForm(contentType: string | null | undefined): boolean {
  return /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(contentType ?? '');
}

async function readBody(request: Request): Promise<unknown> {
  const type = request.headers.get('content-type');
  const bytes = await request.arrayBuffer();
  if (bytes.byteLength === 0) return undefined;
  const content = (): Response => new Response(bytes, { headers: request.headers });
  try {
    if (isForm(type)) return nest((await content().formData()) as Iterable<Pair>);
    if (type?.includes('json')) return fromJson(await content().text());
  } catch {
    // A body that belies its type is recorded as text.
  }
  return content().text();
}
