import type { Row } from '../support/objects.ts';
import type { Untyped } from '../support/untyped.ts';

/** What a function key reads from. */
export interface KeyContext {
  readonly body: Untyped;
  readonly headers: Headers;
  /** The rows of the page, as the server sent them. */
  readonly items: readonly Untyped[];
}

/** A place in a body: one literal key, a path, or a function. */
export type BodyKey = string | readonly (string | number)[] | ((response: KeyContext) => unknown);

/** A place in a response: in its body, or a header. */
export type ResponseKey = BodyKey | { readonly header: string };

/** What a format may know about a row beside its attributes. */
export interface ResourceInfo {
  readonly type?: string;
  /** The row's own URL, used where no endpoint gives one. */
  readonly href?: string;
  /** The object in the body that the row was copied from. With it, unchanged numbers go back digit for digit. */
  readonly attributes?: Row;
  /** Whether the row only names a resource that the body does not hold. */
  readonly identifier?: boolean;
  /** By name: where each can be loaded, and the related rows, which have their own `ResourceInfo`. */
  readonly relationships?: Readonly<Record<string, { readonly href?: string; readonly data?: Row | Row[] | null }>>;
}

/** A body, taken apart. */
export interface Payload {
  readonly items: readonly unknown[];
  /** The rest of the body. */
  readonly meta: Row;
  readonly resources?: ReadonlyMap<Row, ResourceInfo>;
  /** What the body says about its own faults. The message goes on from the list's URL. */
  readonly warning?: { readonly code: string; readonly message: string };
}

/** The model's settings that say where in a body the data lies. */
export interface ReadContext {
  readonly headers: Headers;
  /** Under the server's name. */
  readonly primaryKey: string;
  readonly itemsKey: BodyKey | undefined;
  /** For the answer to a create, the `itemCreatedKey` if there is one. */
  readonly itemKey: BodyKey | undefined;
}

/** Names a saved record in a relationship. */
export interface Identifier {
  readonly type: string | undefined;
  readonly id: unknown;
}

/** A record on its way to the server, under the server's names. */
export interface OutgoingRecord {
  readonly method: string;
  /** The primary key's value, if the record has one. */
  readonly id: unknown;
  readonly type: string | undefined;
  readonly attributes: Row;
  /** Only for a format with `relationships`. */
  readonly relationships: Readonly<Record<string, Identifier | Identifier[] | null>>;
  readonly primaryKey: string;
  readonly rootKey: string | undefined;
}

/** What the parameters of a query are for. */
export type RequestPurpose = 'list' | 'record' | 'count' | 'write';

/** Turns bodies into rows, and records into bodies. */
export interface Format<Settings = object> {
  /** For `Accept` and `Content-Type`; `application/json` by default. */
  readonly mediaType?: string;
  /** Model settings that go with the format. Those given beside it win. */
  readonly settings?: Settings;
  /** The type of the model's resources. */
  readonly type?: string;
  /** Whether relations travel as identifiers beside the attributes, and the server includes them on request. */
  readonly relationships?: boolean;
  /** The query parameters for conditions, and for includes as dotted paths. By default, the conditions. */
  params?(where: Row, includes: readonly string[]): Row;
  /** The last word on a query's parameters, with those of order and paging, as for a server that takes all in one. */
  readonly packParams?: (params: Row, purpose: RequestPurpose) => Row;
  /** Headers that every request carries, unless the options have others of these names. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The template of a record's URL for a model's `path`, if that is not `path/:id`. */
  recordEndpoint?(path: string, primaryKey: string): string;
  /** The value that stands for a row in the last segment of a whole path like this one, if that is not its `id`. */
  keyInUrl?(row: Row, path: string): unknown;
  /** Whether a row shows only some of its record's fields, so that a PUT would erase the others. */
  isExcerpt?(row: Row, response: { readonly url: string; readonly isList: boolean }): boolean;
  /** The server merges a nested object that it is sent, so a key that was deleted from one goes as `null`. */
  readonly mergesNested?: boolean;
  /** The server answers an update or a destroy with the rows that it has changed, so none means that there is no such record. */
  readonly listsWrittenRows?: boolean;
  /** For a server whose lists have no total: the path below a list that answers `{ count }`. */
  readonly countPath?: string;
  /** `undefined` if the body holds no list. */
  readList(body: unknown, context: ReadContext): Payload | undefined;
  /** One item, or none if the body says that there is none; `undefined` if it holds no record. */
  readRecord(body: unknown, context: ReadContext): Payload | undefined;
  write(record: OutgoingRecord): unknown;
}
