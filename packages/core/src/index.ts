export { type Client, createClient } from './client.ts';
export type { RemoteValidation } from './endpoints/best-match.ts';
export * from './errors/errors.ts';
export * from './errors/statuses.ts';
export type { FieldError, ParsedError } from './formats/error-bodies.ts';
export type * from './formats/format.ts';
export { plainJson } from './formats/plain-json.ts';
export type { Fetch } from './http/attempts.ts';
export type { ClientEvents, WarningCode } from './http/events.ts';
export type {
  ArrayFormat,
  Auth,
  CacheOptions,
  CacheStore,
  HeaderValue,
  Middleware,
  RequestOptions,
} from './http/options.ts';
export type { Limits, Reply, ResponseInfo } from './http/reply.ts';
export type { AttributeRule, AttributeRules, KeyCasing } from './mapping/names.ts';
export { type Shape, shape } from './mapping/schema.ts';
export type { Collection, Figures } from './pagination/collection.ts';
export type { PaginationSettings, ParameterKey } from './pagination/settings.ts';
export type * from './pagination/strategy.ts';
export { type PresetName, presets } from './presets/presets.ts';
export type { ErrorClass } from './query/query.ts';
export type { CallbackName } from './query/spec.ts';
export type { CustomRequestOptions } from './record/custom-request.ts';
export type { Failure, FieldErrors } from './record/field-errors.ts';
export { belongsTo, hasMany, hasOne } from './relations/declare.ts';
export type * from './types/any.ts';
export type * from './types/api.ts';
export type * from './types/arguments.ts';
export type * from './types/definition.ts';
export type * from './types/includes.ts';
export type * from './types/model.ts';
export type * from './types/relations.ts';
export type * from './types/scopes.ts';
export type * from './types/steps.ts';
