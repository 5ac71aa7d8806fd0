/** What is kept of a response. */
export interface ResponseInfo {
  readonly status: number;
  readonly headers: Headers;
  /** Where the response came from, after redirects. */
  readonly url: string;
}

/** A response with its parsed body, which is `undefined` if there was none. */
export interface Reply<T = unknown> extends ResponseInfo {
  readonly data: T;
}

/** A response whose body was read to its end. */
export interface RawReply extends ResponseInfo {
  /** Let go of once they are decoded, so a reply that is shared is handed out as a copy. */
  bytes: Uint8Array<ArrayBuffer>;
  readonly fromCache?: boolean;
  /** Set if the write has succeeded whatever the status says: after a 303, or for a repeated DELETE. */
  readonly hasSucceeded?: boolean;
  /** The unread body, in place of `bytes`. */
  readonly stream?: ReadableStream<Uint8Array>;
  /** Takes the reply out of the request cache that holds it. */
  discard?(): void;
}

export type Exchange = (request: Request) => Promise<RawReply>;

/** Bounds past which a `LimitError` is thrown. */
export interface Limits {
  /** Bytes in one body, after decompression; 64 MiB by default. */
  responseBytes: number;
  /** Levels of nesting in one body; 200 by default. */
  depth: number;
  /** Pages in one walk; 100,000 by default. */
  pages: number;
}

export function responseOf({ status, headers, url }: ResponseInfo): ResponseInfo {
  return { status, headers, url };
}
