import type { HeaderList } from './headers.ts';
import type { RequestOptions } from './options.ts';
import type { RequestCache } from './request-cache.ts';

/** How `api.request` gives a body, if not parsed. */
export type ResponseType = 'bytes' | 'stream';

/** All that the transport needs to know of a request. */
export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly body: unknown;
  readonly options: RequestOptions;
  readonly mediaType: string;
  /** Those of the format. */
  readonly defaultHeaders?: Readonly<HeaderList>;
  /** Whether the request changes something. A search may be a POST, and is no write. */
  readonly writes: boolean;
  /** Whether the caches must ask the server. */
  readonly fresh?: boolean;
  readonly responseType?: ResponseType;
  /** What a response with a status of success says about a failure, if anything. */
  readonly findFailure?: (data: unknown, headers: Headers) => unknown;
  readonly cacheTag: string;
  /** The tags whose entries a write drops. */
  readonly invalidatedTags: Iterable<string>;
  readonly requestCaches: readonly RequestCache[];
}
