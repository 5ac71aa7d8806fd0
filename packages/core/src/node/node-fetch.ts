import { Agent as HttpAgent, request as httpRequest, type IncomingMessage } from 'node:http';
import { Agent as HttpsAgent, request as httpsRequest } from 'node:https';
import { pipeline, Readable, type Transform } from 'node:stream';
import { brotliCompressSync, createBrotliDecompress, createUnzip, gzipSync } from 'node:zlib';
import { bodyTooLong } from '../http/body/response-body.ts';
import type { RawReply } from '../http/reply.ts';
import { type BodyReading, FETCH_REPLY, type Fetch } from '../http/wire.ts';

/** An idle connection is closed before most servers would close it, at five seconds. */
const AGENT_OPTIONS = { keepAlive: true, timeout: 4000 };
const httpAgent = new HttpAgent(AGENT_OPTIONS);
const httpsAgent = new HttpsAgent(AGENT_OPTIONS);

const WITHOUT_BODY = [204, 205, 304];

interface Codec {
  readonly createDecoder: () => Transform;
  readonly encode: (text: string) => Buffer;
}

const ZLIB: Codec = { createDecoder: createUnzip, encode: gzipSync };
const CODECS: ReadonlyMap<string, Codec> = new Map([
  ['gzip', ZLIB],
  ['x-gzip', ZLIB],
  ['deflate', ZLIB],
  ['br', { createDecoder: createBrotliDecompress, encode: brotliCompressSync }],
]);

/** Without `deflate`, which some servers send without the header that it should have. */
const ACCEPTED_ENCODINGS = 'gzip, br';

/**
 * A `fetch` on `node:http` for the client's `fetch` setting, which takes less CPU than the global one. It keeps its
 * connections, asks for compression, and leaves redirects to the client.
 *
 * @example
 * createClient({ baseUrl: 'https://shop.example', fetch: nodeFetch });
 */
export const nodeFetch: Fetch = Object.assign(fetchResponse, { [FETCH_REPLY]: fetchWithoutResponse });

async function fetchResponse(request: Request): Promise<Response> {
  const { status, headers, body } = await exchange(request, false);
  const hasBody = !WITHOUT_BODY.includes(status);
  if (!hasBody) body.resume();
  const response = new Response(hasBody ? toWebStream(body) : null, { status: Math.min(status, 599), headers });
  return Object.defineProperty(response, 'url', { value: request.url });
}

async function fetchWithoutResponse(
  request: Request,
  { maxBytes, asStream, sendsStream }: BodyReading,
): Promise<RawReply> {
  const { status, headers, body } = await exchange(request, sendsStream);
  const { url } = request;
  if (asStream && status < 300) return { status, headers, url, bytes: new Uint8Array(), stream: toWebStream(body) };
  return { status, headers, url, bytes: await readAll(body, url, maxBytes) };
}

function toWebStream(body: Readable): ReadableStream<Uint8Array> {
  return Readable.toWeb(body) as ReadableStream<Uint8Array>;
}

interface Answer {
  readonly status: number;
  readonly headers: Headers;
  /** Unpacked. */
  readonly body: Readable;
}

async function exchange(request: Request, sendsStream: boolean): Promise<Answer> {
  const { url, method, signal } = request;
  const headers: Record<string, string> = { 'accept-encoding': ACCEPTED_ENCODINGS, 'user-agent': 'node' };
  for (const [name, value] of request.headers) headers[name] = value;
  // Many servers refuse a body without a length, so only a real stream goes in chunks.
  const bytes = request.body && !sendsStream ? new Uint8Array(await request.arrayBuffer()) : undefined;
  if (bytes) headers['content-length'] = String(bytes.length);
  // Node sends the body of a DELETE in chunks only if it is told to.
  else if (request.body && !headers['content-length']) headers['transfer-encoding'] = 'chunked';
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const isSecure = url.startsWith('https:');
    const outgoing = (isSecure ? httpsRequest : httpRequest)(url, {
      method,
      headers,
      agent: isSecure ? httpsAgent : httpAgent,
    });
    let body: Readable | undefined;
    const abort = (): void => {
      reject(request.signal.reason);
      body?.destroy(request.signal.reason);
      outgoing.destroy();
    };
    signal.addEventListener('abort', abort);
    outgoing.on('close', () => signal.removeEventListener('abort', abort));
    outgoing.on('error', reject);
    outgoing.on('response', (incoming) => {
      body = unpack(incoming, method);
      // Whoever reads the body hears of its failure. Until then, one must not end the process.
      body.on('error', () => {});
      resolve({ status: incoming.statusCode as number, headers: toHeaders(incoming.rawHeaders), body });
    });
    if (sendsStream && request.body)
      pipeline(request.body as AsyncIterable<Uint8Array>, outgoing, (error) => error && reject(error));
    else outgoing.end(bytes);
  });
}

function toHeaders(raw: readonly string[]): Headers {
  const headers = new Headers();
  for (let at = 0; at < raw.length; at += 2) headers.append(raw[at] as string, raw[at + 1] as string);
  return headers;
}

function unpack(incoming: IncomingMessage, method: string): Readable {
  const { 'content-encoding': encodings, 'content-length': length } = incoming.headers;
  const isEmpty = method === 'HEAD' || length === '0' || WITHOUT_BODY.includes(incoming.statusCode as number);
  if (!encodings || isEmpty) return incoming;
  let body: Readable = incoming;
  for (const encoding of encodings.toLowerCase().split(',').reverse()) {
    const codec = CODECS.get(encoding.trim());
    if (codec) body = decode(body, codec);
  }
  return body;
}

function decode(packed: Readable, { createDecoder, encode }: Codec): Readable {
  const decoder = createDecoder();
  // A body in chunks may turn out to be empty, which zlib would take for one that was cut off.
  packed.once('end', () => packed.readableDidRead || decoder.write(encode('')));
  return pipeline(packed, decoder, () => {});
}

function readAll(body: Readable, url: string, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer<ArrayBuffer>[] = [];
    let length = 0;
    if (body.errored) reject(body.errored);
    body.on('data', (chunk: Buffer<ArrayBuffer>) => {
      chunks.push(chunk);
      length += chunk.length;
      if (length > maxBytes) body.destroy(bodyTooLong(url, maxBytes));
    });
    body.on('error', reject);
    body.on('end', () =>
      resolve(chunks.length === 1 ? (chunks[0] as Buffer<ArrayBuffer>) : Buffer.concat(chunks, length)),
    );
  });
}
