// Every request of `inspect` goes through this file, which keeps them to GET, to one origin and to their number.

import { setTimeout as sleep } from 'node:timers/promises';
import { parseJson } from '@restchain/core/tooling';
import { asCount } from '../../support/data.ts';
import { type Download, decode, download, shown, Unreachable } from '../../support/download.ts';
import { Failure } from '../../support/failure.ts';
import { showProgress } from '../../support/terminal.ts';
import type { Call } from './call.ts';

export const MOST_REQUESTS = 40;
const LONGEST_WAIT_SECONDS = 10;
const MOST_WAITS = 5;
const DEEPEST_JSON = 256;
/** After so many requests without an answer, further ones would only keep the user waiting. */
const MOST_SILENCES = 3;

type HeaderValues = Readonly<Record<string, string>>;

export interface Answer extends Download {
  /** `undefined` if the body is no JSON. */
  readonly body: unknown;
}

export function isSuccess(answer: Answer | undefined): answer is Answer {
  return answer !== undefined && answer.status >= 200 && answer.status < 300;
}

export class Server {
  readonly call: Call;
  /** What is sent as `Accept`, unless the user gave that header. */
  mediaType = 'application/json';
  /** Why no more requests are sent, although some are left. */
  stopReason: string | undefined;
  sent = 0;
  readonly #answers = new Map<string, Answer>();
  #waits = 0;
  #silences = 0;

  constructor(call: Call) {
    this.call = call;
  }

  /** The number of requests that may still be sent. */
  get left(): number {
    return this.stopReason ? 0 : MOST_REQUESTS - this.sent;
  }

  /** The answer to a GET, which is asked for only once. It throws if there is none. */
  async get(url: URL, ownHeaders: HeaderValues = {}): Promise<Answer> {
    const headers = this.#headers(ownHeaders);
    const key = JSON.stringify([url.href, headers]);
    const answer = this.#answers.get(key) ?? (await this.#getPatiently(url, headers));
    this.#answers.set(key, answer);
    return answer;
  }

  /** Like `get`, for a guess: one that gets no answer has merely failed. */
  async probe(url: URL, ownHeaders: HeaderValues = {}): Promise<Answer | undefined> {
    try {
      return await this.get(url, ownHeaders);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (error instanceof Unreachable && ++this.#silences >= MOST_SILENCES)
        this.stopReason = 'the server stopped answering';
      return undefined;
    }
  }

  #headers(ownHeaders: HeaderValues): HeaderValues {
    const { headers, login } = this.call;
    const all = { accept: this.mediaType, ...ownHeaders, ...(login && { authorization: login }), ...headers };
    return Object.fromEntries(Object.entries(all).map(([name, value]) => [name.toLowerCase(), value]));
  }

  async #getPatiently(url: URL, headers: HeaderValues): Promise<Answer> {
    for (;;) {
      const answer = await this.#send(url, headers);
      if (answer.status !== 429) return answer;
      const seconds = asCount(answer.headers.get('retry-after') ?? 1) ?? Infinity;
      if (seconds > LONGEST_WAIT_SECONDS || ++this.#waits > MOST_WAITS) {
        this.stopReason = 'the server answered 429, too many requests';
        return answer;
      }
      showProgress(`Waiting ${seconds} s, as the server asks…`);
      await sleep(seconds * 1000);
    }
  }

  async #send(url: URL, headers: HeaderValues): Promise<Answer> {
    const { secrets } = this.call;
    try {
      const answer = await download(url, headers, (each) => this.#count(each));
      return { ...answer, body: secrets.removeFrom(parsedBody(answer.bytes)) };
    } catch (error) {
      // The message may quote the target of a redirect.
      if (error instanceof Failure && secrets.appearIn(error.message)) error.message = secrets.hide(error.message);
      throw error;
    }
  }

  #count(url: URL): void {
    if (url.origin !== this.call.url.origin) throw new Failure(`${shown(url)} lies on another origin.`);
    if (this.left === 0) throw new Failure(`No list was reached within ${MOST_REQUESTS} requests. Check the URL.`);
    this.sent++;
    showProgress(`Request ${this.sent} of at most ${MOST_REQUESTS}…`);
  }
}

function parsedBody(bytes: Uint8Array): unknown {
  try {
    return parseJson(decode(bytes), DEEPEST_JSON);
  } catch {
    return undefined;
  }
}
