import { rejectCircularData } from '../../support/check.ts';
import { ConfigurationError } from '../../support/errors.ts';
import { stringifyJson } from '../../support/json.ts';
import { isPlain, type Row } from '../../support/objects.ts';
import type { ArrayFormat, RequestOptions } from '../options.ts';
import { toFormText, toText } from './form-text.ts';
import { toPairs } from './pairs.ts';
import { isAsyncIterable, isBytes, toSendable } from './sendable.ts';

export interface EncodedBody {
  readonly body: BodyInit;
  /** Absent where `fetch` knows better, as for the boundary of a multipart body. */
  readonly type?: string;
}

export function encodeBody(data: unknown, options: RequestOptions, mediaType: string): EncodedBody {
  if (isReady(data)) return { body: data };
  if (isAsyncIterable(data)) return { body: toStream(data) };
  return rejectCircularData('The body', () => {
    const multipart = isMultipart(data, options);
    const sendable = toSendable(data, '', multipart);
    if (!multipart && options.encoding !== 'form') return { body: stringifyJson(sendable), type: mediaType };
    if (!isPlain(sendable)) throw new ConfigurationError('A form or multipart body must be an object of fields.');
    if (multipart) return { body: toFormData(sendable, options.arrayFormat) };
    return { body: toFormText(sendable, options.arrayFormat), type: 'application/x-www-form-urlencoded' };
  });
}

function isReady(data: unknown): data is BodyInit {
  return (
    typeof data === 'string' ||
    isBytes(data) ||
    [Blob, FormData, URLSearchParams, ReadableStream].some((Type) => data instanceof Type)
  );
}

export function isMultipart(data: unknown, { encoding }: RequestOptions): boolean {
  return encoding === 'multipart' || holds(data, (value) => value instanceof Blob);
}

/** Whether a multipart body would carry a part of `data` as a file. */
export function holdsFile(data: unknown): boolean {
  return holds(data, (value) => value instanceof Blob || isBytes(value));
}

function holds(data: unknown, isWanted: (value: unknown) => boolean): boolean {
  if (isWanted(data)) return true;
  if (data instanceof Set || data instanceof Map) return holds([...data.values()], isWanted);
  return (isPlain(data) || Array.isArray(data)) && Object.values(data).some((item) => holds(item, isWanted));
}

function toFormData(data: Row, arrayFormat: ArrayFormat | undefined): FormData {
  const form = new FormData();
  for (const [name, value] of toPairs(data, arrayFormat === 'comma' ? 'repeat' : arrayFormat)) {
    form.append(name, value instanceof Blob ? value : toText(name, value));
  }
  return form;
}

/** Browsers lack `ReadableStream.from`, and a Node stream may give text. */
function toStream(chunks: AsyncIterable<unknown>): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller): Promise<void> {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(toBytes(value));
    },
    cancel: async (): Promise<void> => void (await iterator.return?.()),
  });
}

function toBytes(chunk: unknown): Uint8Array {
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk);
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (chunk instanceof ArrayBuffer) return new Uint8Array(chunk);
  throw new ConfigurationError('A stream that is sent as a body must give text or bytes. Serialize its objects first.');
}
