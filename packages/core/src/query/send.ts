import { entryOf, filterKeys, NOTHING, type Row } from '../data/plain.ts';
import { withParams } from '../endpoints/url.ts';
import type { Ambient } from '../http/ambient.ts';
import {
  inheritable,
  mergeOptions,
  type RequestOptions,
  withoutCredentials,
  withTracingOnly,
} from '../http/options.ts';
import { isSecret } from '../http/redact.ts';
import type { Reply } from '../http/reply.ts';
import { Run } from '../http/run.ts';
import type { Spec } from './spec.ts';
import type { Target } from './target.ts';

/** What a request has beside its target. */
export interface Call {
  /** Those of the chain and of the call, merged. */
  readonly options: RequestOptions;
  /** Set for anything but a read. */
  readonly method?: string;
  readonly body?: unknown;
  /** Whether it changes something. */
  readonly writes?: boolean;
  /** The URL is a next link, which gets none of the `params` option but its credentials. */
  readonly asGiven?: boolean;
  readonly fresh?: boolean;
  /** Paging parameters. */
  readonly params?: Readonly<Row>;
}

export function startRun(spec: Spec, options?: RequestOptions): Run {
  return Run.start(spec.service.concurrency, options);
}

/** The final URL and options of a request. `inherited` holds what an include takes from its chain. */
export function planRequest(
  target: Target,
  call: Call,
  ambient: Ambient,
  inherited: RequestOptions = NOTHING,
): [url: string, options: RequestOptions] {
  const context = target.ambient ? ambient.options : withTracingOnly(ambient.options);
  const options = [context, inherited, call.options].reduce(mergeOptions, target.options);
  const params = call.params && call.params !== NOTHING ? { ...target.params, ...call.params } : target.params;
  const writing =
    call.asGiven && options.params ? { ...options, params: filterKeys(options.params, isSecret) } : options;
  return [withParams(target.url, params, writing), options];
}

export async function send(spec: Spec, target: Target, call: Call, run: Run): Promise<Reply> {
  const { journey, shared } = run;
  const { transport } = spec.service;
  if (!run.nested) journey.origin ??= target.origin;
  const handedOn = run.nested ? inheritable(journey.options) : NOTHING;
  const [url, options] = planRequest(
    target,
    call,
    journey.ambient,
    target.origin === journey.origin ? handedOn : withoutCredentials(handedOn),
  );
  if (target.withheld && !options.auth) {
    transport.events.warn(
      'credentials-withheld',
      `${target.origin} gets none of the client's credentials. If it should, add it to trustedOrigins.`,
    );
  }
  const request = {
    method: (call.method ?? options.method ?? 'GET').toUpperCase(),
    url,
    body: call.body,
    options,
    mediaType: spec.format.mediaType ?? 'application/json',
    writes: call.writes ?? false,
    fresh: call.fresh,
    cacheTag: spec.noun,
    writtenTags: spec.family,
    requestCaches: journey.ambient.caches,
  };
  const start = (): Promise<Reply> => (shared?.run ?? run).schedule((signal) => transport.send(request, signal));
  return shared
    ? entryOf(
        entryOf(shared.replies, call.options, () => new Map()),
        `${spec.serial} ${url}`,
        start,
      )
    : start();
}
