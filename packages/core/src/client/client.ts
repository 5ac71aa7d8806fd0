import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { AnyModel } from '../api/any.ts';
import type { Ruled } from '../api/attribute-rules.ts';
import type { Definition, OutputOf } from '../api/definition.ts';
import type { Model } from '../api/model.ts';
import type { ScopeSummary } from '../api/scopes.ts';
import type { ClientSettings } from '../api/settings.ts';
import type { None, TypingOf } from '../api/typing.ts';
import { Template, toAbsoluteUrl } from '../endpoints/template.ts';
import { isAbsolute, joinPath, parseUrl } from '../endpoints/url.ts';
import { acceptOptions, OPTION_RULES } from '../http/accept-options.ts';
import type { ResponseType } from '../http/http-request.ts';
import type { Limits, Reply } from '../http/reply.ts';
import { checkThrottle } from '../http/throttle.ts';
import { Transport } from '../http/transport.ts';
import type { AttributeRules } from '../mapping/names.ts';
import { isModelSetting, mergeDefinitions, SHARED_RULES } from '../model/definition.ts';
import { ModelFactory } from '../model/factory.ts';
import {
  CLIENT_CONTEXT,
  type ClientContext,
  COMPILED,
  MODEL_CLASS,
  type ModelClass,
} from '../record/compiled-model.ts';
import { type CustomRequestOptions, customCall } from '../request/custom-request.ts';
import { Registry } from '../request/registry.ts';
import { sendRequest, startScope } from '../request/send.ts';
import { programTarget } from '../request/target.ts';
import { withCallerStack } from '../support/caller-stack.ts';
import {
  check,
  checkKeys,
  either,
  FLAG,
  FUNCTION,
  listOf,
  OBJECT,
  oneOf,
  type Rule,
  type Rules,
  SIZE,
  TEXT,
} from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import type { ClientEvents } from '../support/events.ts';
import { defineHidden, EMPTY, filterKeys, withoutUndefined } from '../support/objects.ts';
import type { Untyped } from '../support/untyped.ts';

/** A set of models that share settings, a cache and events. Two clients share nothing. */
export interface Client {
  /** Defines a model. Use the class as it is, or extend it for methods, getters and setters. */
  model<
    Schema extends StandardSchemaV1 | undefined = undefined,
    R = None,
    S = None,
    const Rules extends AttributeRules = None,
    Filters extends StandardSchemaV1 | undefined = undefined,
    Input extends StandardSchemaV1 | undefined = undefined,
    Key extends string = 'id',
  >(
    definition: Definition<Schema, R, S, Rules, OutputOf<Schema>, unknown, unknown, Filters, Input, Key>,
  ): Model<
    Ruled<OutputOf<Schema>, Rules, Schema>,
    R,
    ScopeSummary<S>,
    unknown,
    TypingOf<Ruled<OutputOf<Schema>, Rules, Schema>, Filters, Input, Key>
  >;
  /** Names the classes that links to their endpoints are read as. */
  register(...models: AnyModel[]): void;
  /** Listens for events. It returns the function that unsubscribes. */
  on<K extends keyof ClientEvents>(type: K, listener: (event: ClientEvents[K]) => unknown): () => void;
  /** A request without a model, to an absolute URL, a path below `baseUrl`, or one that begins with a placeholder. */
  request(
    method: string,
    url: string | URL,
    options: CustomRequestOptions & { responseType: 'bytes' },
  ): Promise<Reply<Uint8Array>>;
  request(
    method: string,
    url: string | URL,
    options: CustomRequestOptions & { responseType: 'stream' },
  ): Promise<Reply<ReadableStream<Uint8Array>>>;
  request<T = Untyped>(method: string, url: string | URL, options?: CustomRequestOptions): Promise<Reply<T>>;
}

const DEFAULT_LIMITS: Limits = { responseBytes: 64 * 2 ** 20, depth: 200, pages: 100_000 };

const HTTP_URL: Rule = [
  'a URL that begins with http:// or https://',
  (url) => isAbsolute(String(url)) && Boolean(parseUrl(String(url))),
];
const BOUND: Rule = ['a whole number from 1 up, or Infinity', (value) => SIZE[1](value) || value === Infinity];

const RULES: Rules<ClientSettings> = {
  placeholders: OBJECT,
  baseUrl: either(HTTP_URL, [
    'in a browser a path',
    (path) => typeof path === 'string' && path.startsWith('/') && 'location' in globalThis,
  ]),
  concurrency: SIZE,
  trustedOrigins: listOf(HTTP_URL),
  fetch: FUNCTION,
  throttle: either(OBJECT, FUNCTION),
  strictParams: FLAG,
  limits: OBJECT,
  ...OPTION_RULES,
  ...SHARED_RULES,
};

/** Makes a client. Nothing is sent. */
export function createClient(settings: ClientSettings = {}): Client {
  const misplaced = Object.keys(settings ?? {}).find((key) => isModelSetting(key) && !Object.hasOwn(RULES, key));
  if (misplaced) {
    throw new ConfigurationError(
      `Unknown key "${misplaced}" in the client's settings. Set it on a model, which others can extend.`,
    );
  }
  checkKeys("the client's settings", settings, RULES);
  const {
    placeholders = EMPTY,
    baseUrl,
    limits = EMPTY,
    trustedOrigins = [],
    concurrency = 8,
    strictParams = false,
  } = settings;
  checkKeys('limits', limits, { responseBytes: BOUND, depth: BOUND, pages: BOUND });
  if (settings.throttle) checkThrottle(settings.throttle);
  for (const [name, value] of Object.entries(placeholders)) {
    check(`The placeholder "${name}"`, value, either(TEXT, HTTP_URL, FUNCTION));
  }

  const roots = { placeholders: { ...placeholders }, baseUrl: baseUrl?.toString() };
  const transport = new Transport(
    { ...DEFAULT_LIMITS, ...withoutUndefined(limits) },
    settings.fetch,
    settings.throttle,
  );
  const options = acceptOptions(filterKeys(settings, (key) => key in OPTION_RULES));
  // Request options such as `arrayFormat` reach models anyway, and are repeated only to win over a format's.
  const defaults = mergeDefinitions(
    EMPTY,
    filterKeys(settings, (key) => key in SHARED_RULES && (!(key in OPTION_RULES) || 'format' in settings)),
  );
  const registry = new Registry<ModelClass>(
    roots,
    trustedOrigins.map((origin) => new URL(origin)),
  );
  const tagsAt = (url: URL): Iterable<string> => registry.find(url)?.model[COMPILED].invalidatedTags ?? [];
  const client = {
    transport,
    roots,
    options,
    concurrency,
    strictParams,
    registry,
    tagsAt,
    translationListeners: new Set(),
  } as ClientContext;
  const factory = new ModelFactory(client);
  const anonymous = factory.define(defaults, EMPTY);
  Object.assign(client, { anonymous });
  transport.cache.watch(options);

  const api: Client = {
    model: (definition: object): never => factory.define(defaults, definition) as never,
    register(...models: unknown[]): void {
      for (const model of models as ModelClass[]) {
        check('What is registered', model, [
          `${MODEL_CLASS[0]} of this client`,
          (value) => MODEL_CLASS[1](value) && model[COMPILED].client === client,
        ]);
        registry.add(model, model[COMPILED].endpoints, true);
      }
    },
    on: (type, listener) => transport.events.on(type, listener),
    request: (method: string, url: string | URL, given?: CustomRequestOptions): Promise<Reply<Untyped>> =>
      withCallerStack(requestWithoutModel(client, method, url, given)),
  };
  return defineHidden(api, { [CLIENT_CONTEXT]: client });
}

async function requestWithoutModel(
  { roots, anonymous }: ClientContext,
  method: string,
  url: string | URL,
  { responseType, ...given }: CustomRequestOptions & { responseType?: ResponseType } = {},
): Promise<Reply> {
  check('The URL of a request', url, either(TEXT, HTTP_URL));
  if (responseType !== undefined) check('responseType', responseType, oneOf('bytes', 'stream'));
  const call = { ...customCall(method, given), responseType };
  // Only the leading placeholder is one: the rest may hold any text.
  const [, root, rest = ''] = /^(:\w+|\{\+?\w+\})?(.*)/s.exec(String(url)) ?? [];
  const address = root
    ? joinPath(new Template(`{+${root.replace(/\W/g, '')}}`, roots).fill(String), rest)
    : toAbsoluteUrl(rest, roots);
  const model = anonymous[COMPILED];
  return sendRequest(model, programTarget(model, address), call, startScope(model, call.options));
}
