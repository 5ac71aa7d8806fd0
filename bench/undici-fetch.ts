import { pipeline, type Readable, type Transform } from 'node:stream';
import { constants, createBrotliDecompress, createGunzip } from 'node:zlib';
import { request as send } from 'undici';

// The flush settings accept an empty body that is declared as compressed, as the built-in fetch does.
const DECODERS = new Map<string, () => Transform>([
  ['gzip', () => createGunzip({ finishFlush: constants.Z_SYNC_FLUSH })],
  ['br', () => createBrotliDecompress({ finishFlush: constants.BROTLI_OPERATION_FLUSH })],
]);

/** A `fetch` for `createClient({ fetch })`, on undici's `request`. It follows no redirect: the client does that. */
export async function undiciFetch(request: Request): Promise<Response> {
  const answer = await send(request.url, {
    method: request.method,
    headers: { 'accept-encoding': 'gzip, br', 'user-agent': 'node', ...Object.fromEntries(request.headers) },
    body: request.body && new Uint8Array(await request.arrayBuffer()),
    signal: request.signal,
  });
  const status = answer.statusCode;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(answer.headers)) {
    for (const value of [values].flat()) headers.append(name, value);
  }
  if (request.method === 'HEAD' || [204, 205, 304].includes(status)) {
    await answer.body.dump();
    return new Response(null, { status, headers });
  }
  const decoder = DECODERS.get(headers.get('content-encoding')?.toLowerCase() ?? '')?.();
  // The reader gets a failure of either stream, so the callback has nothing to do.
  const body = decoder ? pipeline(answer.body, decoder, () => {}) : answer.body;
  return new Response(toWebStream(body), { status, headers });
}

function toWebStream(stream: Readable): ReadableStream<Uint8Array> {
  const chunks = stream[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller): Promise<void> {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel(): void {
      stream.destroy();
    },
  });
}
