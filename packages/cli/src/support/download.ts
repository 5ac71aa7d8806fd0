import { redactUrl } from '@restchain/core/tooling';
import { parseUrl } from './data.ts';
import { Failure, reasonOf } from './failure.ts';

const TIMEOUT_SECONDS = 30;
const MOST_MEGABYTES = 128;
const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface Download {
  /** Where the redirects ended. */
  readonly url: URL;
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Uint8Array;
}

/** A request got no answer. */
export class Unreachable extends Failure {}

/** A URL that is fit for a message: without its login and its query. */
export function shown(url: URL): string {
  return url.origin + url.pathname;
}

/** Sends a GET, and follows redirects within the URL's origin only. `beforeRequest` sees each URL, and may throw. */
export async function download(
  start: URL,
  headers: Readonly<Record<string, string>>,
  beforeRequest: (url: URL) => void,
): Promise<Download> {
  let url = start;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    beforeRequest(url);
    const answer = await get(url, headers);
    const location = answer.headers.get('location');
    const target = location === null ? undefined : parseUrl(location, url);
    if (!target || !REDIRECTS.includes(answer.status)) return answer;
    if (target.origin !== start.origin) {
      throw new Failure(
        `${shown(start)} redirects to another origin, ${shown(target)}. If you trust it, give that URL instead.`,
      );
    }
    url = target;
  }
  throw new Failure(`${shown(start)} redirects more than ${MOST_REDIRECTS} times. Give the URL that it should end at.`);
}

async function get(url: URL, headers: Readonly<Record<string, string>>): Promise<Download> {
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    const response = await fetch(url, { headers, redirect: 'manual', signal });
    return { url, status: response.status, headers: response.headers, bytes: await readBody(response, url) };
  } catch (error) {
    if (error instanceof Failure) throw error;
    const reason = signal.aborted ? `no answer within ${TIMEOUT_SECONDS} seconds` : redactUrl(reasonOf(error));
    throw new Unreachable(`Could not reach ${shown(url)}: ${reason}. Check the URL, and that the server is running.`);
  }
}

async function readBody({ body }: Response, url: URL): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body ?? []) {
    length += chunk.length;
    if (length > MOST_MEGABYTES * 2 ** 20) {
      throw new Failure(`The answer of ${shown(url)} is larger than ${MOST_MEGABYTES} MB. Give a URL that sends less.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Bytes as text: UTF-8, or UTF-16 as PowerShell's `>` writes it, or else the code page of old Windows editors. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
