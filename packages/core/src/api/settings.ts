import type { Dialect } from '../conditions/dialect.ts';
import type { BodyKey, Format, ResponseKey } from '../formats/format.ts';
import type { ArrayFormat, RequestOptions } from '../http/options.ts';
import type { Limits } from '../http/reply.ts';
import type { ThrottleSettings } from '../http/throttle.ts';
import type { Fetch } from '../http/wire.ts';
import type { KeyCasing } from '../mapping/names.ts';
import type { PaginationSettings } from '../pagination/settings.ts';

/** The settings that a client and a model both take, and that a preset holds. The model's win. */
export interface SharedSettings {
  /**
   * `false` for a server that does not page. It merges key by key.
   *
   * @example
   * api.model({ path: 'books', pagination: { strategy: 'page', limitKey: 'per_page', totalKey: ['meta', 'total'] } });
   */
  pagination?: PaginationSettings | false;
  /**
   * Where a list's body has its rows; `items` by default. A bare array always counts.
   *
   * @example
   * api.model({ path: 'books', itemsKey: 'results' }); // { "results": [ … ] }
   */
  itemsKey?: BodyKey;
  /**
   * Where a body has its one record; by default the body is the record.
   *
   * @example
   * api.model({ path: 'books', itemKey: 'book' }); // { "book": { … } }
   */
  itemKey?: BodyKey;
  /** The same for the answer to a create; by default `itemKey`. */
  itemCreatedKey?: BodyKey;
  /**
   * `id` by default.
   *
   * @example
   * api.model({ path: 'books', primaryKey: 'isbn' }); // /books/:isbn
   */
  primaryKey?: string;
  /**
   * The parameter for `order` (`sort` by default), or a function from fields such as `'-year'` to parameters.
   *
   * @example
   * api.model({ path: 'books', orderKey: (fields) => ({ order_by: fields.join(' ') }) });
   */
  orderKey?: string | ((fields: readonly string[]) => Record<string, unknown>);
  /**
   * How the server's conditions are written, which `op` and `whereAny` need. Each preset brings its own.
   *
   * @example
   * api.model({ path: 'books', dialect: { gte: 'min_{field}', lte: 'max_{field}' } });
   */
  dialect?: Dialect;
  /** Plain JSON by default. */
  format?: Format<SharedSettings>;
  /**
   * The server's casing. In code, attributes and conditions are then camelCase.
   *
   * @example
   * api.model({ path: 'books', keys: 'snake_case' }); // page_count reads as pageCount
   */
  keys?: KeyCasing;
  /**
   * `PUT` by default.
   *
   * @example
   * api.model({ path: 'books', updateMethod: 'PATCH' });
   */
  updateMethod?: 'PUT' | 'PATCH' | 'POST' | (string & {});
  /** The verb for sending only changes, as `partialUpdate` and `Book.update(id)` do; `PATCH` by default. */
  partialUpdateMethod?: 'PATCH' | 'PUT' | 'POST' | (string & {});
  /**
   * Guards updates and `destroy()` by `If-Match`: with the last `ETag`, or with the attribute of this name.
   *
   * @example
   * api.model({ path: 'books', ifMatch: true }); // a stale record fails with status 412
   */
  ifMatch?: boolean | string;
  /**
   * Where a response with a status of success says that it has failed. Anything there is a `ServiceError`.
   *
   * @example
   * api.model({ path: 'books', errorKey: 'error' }); // { "ok": false, "error": "missing_scope" }
   */
  errorKey?: ResponseKey;
  /**
   * Where each item of a list has its row, as in `[{ user: { … } }]`.
   *
   * @example
   * api.model({ path: 'books', itemsKey: 'edges', rowKey: 'node' });
   */
  rowKey?: string | readonly (string | number)[];
  /**
   * Awaiting a relation of one record loads it for all that came in the same collection.
   *
   * @example
   * createClient({ baseUrl: 'https://shop.example', autoInclude: true });
   */
  autoInclude?: boolean;
  /** Send only the changes, whatever the method: for a server whose PUT merges. */
  sendChangesOnly?: boolean;
  /** As the request option. */
  arrayFormat?: ArrayFormat;
  /** As the request option. */
  encoding?: RequestOptions['encoding'];
}

/** The settings of `createClient`. */
export interface ClientSettings extends SharedSettings, RequestOptions {
  /**
   * Values for templates such as `:service/books`. A function is read at each request.
   *
   * @example
   * createClient({ placeholders: { shop: 'https://shop.example' } }).model({ path: ':shop/books' });
   */
  placeholders?: Record<string, string | URL | (() => string | URL)>;
  /**
   * Put before relative templates. Its path is kept.
   *
   * @example
   * createClient({ baseUrl: 'https://shop.example/api/v2' });
   */
  baseUrl?: string | URL;
  /** The most requests in flight for one resolving chain; 8 by default. */
  concurrency?: number;
  /** Further origins that links may lead to. They get the client's credentials. */
  trustedOrigins?: readonly (string | URL)[];
  /** Replaces the global `fetch`. It must not follow redirects for a request that says `manual`. */
  fetch?: Fetch;
  /**
   * Limits for all the client's requests together: how many are in flight, or how many begin in a span of time.
   *
   * @example
   * createClient({ baseUrl: 'https://shop.example', throttle: { requests: 10, per: 1000 } });
   */
  throttle?: ThrottleSettings;
  /** Makes every `undefined` condition an `EndpointError`. */
  strictParams?: boolean;
  /** Bounds on a body's size and depth, and on the pages of one walk. */
  limits?: Partial<Limits>;
}
