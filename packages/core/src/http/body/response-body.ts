import { LimitError, ParseError, type RequestLine, RestchainError } from '../../support/errors.ts';
import { keepText } from '../../support/exact-numbers.ts';
import { parseJson } from '../../support/json.ts';
import { EMPTY } from '../../support/objects.ts';
import { redact } from '../../support/redact.ts';
import type { RequestOptions } from '../options.ts';
import { isRead } from '../redirects/follow.ts';
import type { RawReply, ResponseInfo } from '../reply.ts';
import { decodeText } from './charset.ts';

/** Reads a body to its end, and gives up as soon as it is longer than `limit`. */
export async function readResponse(response: Response, url: string, limit: number): Promise<RawReply> {
  const { status, headers, body } = response;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  if (body) {
    const reader = body.getReader();
    const announced = Number(headers.get('content-length'));
    for (;;) {
      if (length > limit || announced > limit) {
        reader.cancel().catch(() => {});
        throw bodyTooLong(url, limit);
      }
      const { done, value } = await reader.read();
      if (done) break;
      chunks.push(value);
      length += value.length;
    }
  }
  return {
    status,
    headers,
    url: response.url || url,
    bytes: chunks.length === 1 ? (chunks[0] as Uint8Array<ArrayBuffer>) : join(chunks, length),
  };
}

export function bodyTooLong(url: string, limit: number): LimitError {
  return new LimitError(
    `The body of ${redact(url)} is longer than ${limit} bytes. Ask for smaller pages, or raise limits.responseBytes.`,
  );
}

function join(chunks: readonly Uint8Array[], length: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** The data in a body, or `undefined` if it is empty. No message quotes the body, which may hold a credential. */
export function parseBody(reply: RawReply, request: RequestLine, { parse }: RequestOptions, maxDepth: number): unknown {
  const { status, headers, url } = reply;
  const type = headers.get('content-type');
  let text: string | undefined;
  const failure = (problem: string, cause?: unknown): ParseError =>
    new ParseError(
      `${request.method} ${redact(request.url)} was answered with status ${status} and ${type ?? 'no content type'}, but ${problem}`,
      { body: text ?? textOf(reply), ...(cause ? { cause } : EMPTY) },
    );
  try {
    text = decodeText(reply.bytes, type);
  } catch {
    throw failure(
      'the body is not valid in that charset (UTF-8 by default). Have the server or a middleware declare the right one in Content-Type.',
    );
  }
  // Held while the text is parsed, a large buffer would reach the old generation, and be freed only by a full collection.
  if (status < 300 && isRead(request.method)) reply.bytes = new Uint8Array();
  if (parse) return parseByOption(text, { status, headers, url }, request.method, parse, failure);
  if (text.trim() === '') return undefined;
  try {
    const data = parseJson(text, maxDepth);
    keepText(data, text);
    return data;
  } catch (error) {
    if (error instanceof RestchainError) throw error;
    throw failure(
      /^\s*</.test(text)
        ? 'the body is HTML or XML, such as a sign-in page. Check the URL and the credentials, or set the parse option.'
        : 'the body is not JSON, or is cut short. For another format, set the parse option.',
    );
  }
}

async function parseByOption(
  text: string,
  response: ResponseInfo,
  method: string,
  parse: NonNullable<RequestOptions['parse']>,
  failure: (problem: string, cause: unknown) => ParseError,
): Promise<unknown> {
  const isEmpty = text.trim() === '';
  // In a format such as NDJSON or CSV, an empty body is a list without rows.
  if (isEmpty && (method !== 'GET' || response.status !== 200)) return undefined;
  try {
    return await parse(text, response);
  } catch (cause) {
    if (isEmpty) return undefined;
    throw failure('the parse option could not read the body.', cause);
  }
}

/** What can be made of a body that is not the data. */
export function textOf({ bytes, headers }: RawReply): string {
  try {
    return decodeText(bytes, headers.get('content-type'));
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
