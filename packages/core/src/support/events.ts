import * as mittModule from 'mitt';
import { check, FUNCTION, oneOf } from './check.ts';
import type { RequestLine } from './errors.ts';
import { isThenable } from './objects.ts';

/** Why a `warning` was emitted. Later releases may add codes. */
export type WarningCode =
  | 'page-size-capped'
  | 'total-mismatch'
  | 'total-shrank'
  | 'duplicate-rows'
  | 'started-over'
  | 'next-unread'
  | 'link-header-hidden'
  | 'cache-store-failed'
  | 'credentials-withheld'
  | 'location-unread'
  | 'answer-mismatch'
  | 'condition-ignored'
  | 'record-wrapped'
  | 'page-size-ignored'
  | 'changed-during-walk'
  | 'incomplete-results'
  | 'n-plus-one'
  | 'listener-failed'
  | (string & {});

export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}

/** The events of a client, by type. None shows a credential. */
export interface ClientEvents {
  /** An attempt begins. */
  request: RequestLine;
  /** An attempt was answered, with any status. `duration` is in milliseconds. */
  response: RequestLine & { readonly status: number; readonly duration: number; readonly fromCache: boolean };
  /** An attempt is about to be repeated; `retryCount` is 1 the first time. */
  retry: RequestLine & { readonly retryCount: number };
  /** A request has failed for good. Aborts are not reported. */
  error: RequestLine & { readonly error: unknown };
  /** A walk has read a page. Both figures count rows. */
  progress: { readonly url: string; readonly loaded: number; readonly total: number | undefined };
  warning: { readonly code: WarningCode; readonly message: string };
}

// mitt's declarations describe a CommonJS module, while Node loads its ES module.
// Jest does load the CommonJS one, which has no `default` unless `esModuleInterop` adds it.
const mitt = (mittModule.default ?? mittModule) as unknown as typeof mittModule.default.default;

export class Events {
  readonly #emitter = mitt<Record<string, unknown>>();
  readonly #printed = new Set<string>();

  on<K extends keyof ClientEvents>(type: K, listener: (event: ClientEvents[K]) => unknown): () => void {
    check('The type of an event', type, oneOf('request', 'response', 'retry', 'error', 'progress', 'warning'));
    check('A listener', listener, FUNCTION);
    const report = (error: unknown): void =>
      this.#print('listener-failed', `A "${type}" listener threw: ${error instanceof Error ? error : typeof error}`);
    const guarded = (event: unknown): void => {
      try {
        const result = listener(event as ClientEvents[K]);
        if (isThenable(result)) result.then(undefined, report);
      } catch (error) {
        report(error);
      }
    };
    this.#emitter.on(type, guarded);
    return () => this.#emitter.off(type, guarded);
  }

  /** Makes the event only if someone listens, and tells whether someone did. */
  emit<K extends keyof ClientEvents>(type: K, describe: () => ClientEvents[K]): boolean {
    const heard = Boolean(this.#emitter.all.get(type)?.length);
    if (heard) this.#emitter.emit(type, describe());
    return heard;
  }

  warn(code: WarningCode, message: string): void {
    if (!this.emit('warning', () => ({ code, message }))) this.#print(code, message);
  }

  #print(code: WarningCode, message: string): void {
    if (this.#printed.has(code)) return;
    this.#printed.add(code);
    console.warn(`Restchain (${code}): ${message}`);
  }
}
