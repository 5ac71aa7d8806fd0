export type * from './api/any.ts';
export type * from './api/arguments.ts';
export type * from './api/definition.ts';
export type * from './api/includes.ts';
export type * from './api/model.ts';
export type * from './api/records-and-chains.ts';
export type * from './api/relations.ts';
export type * from './api/scopes.ts';
export type * from './api/steps.ts';
export { type Client, createClient } from './client/client.ts';
export type { Dialect, DialectDefinition, DialectTable } from './conditions/dialect.ts';
export type { Comparison, Filter, Operator } from './conditions/filter.ts';
export { type Comparable, type Condition, op, type TextPart } from './conditions/operators.ts';
export type { RemoteValidation } from './endpoints/best-match.ts';
export type { FieldError, ParsedError } from './formats/error-bodies.ts';
export type { Failure, FieldErrors } from './formats/field-errors.ts';
export type * from './formats/format.ts';
export { plainJson } from './formats/plain-json.ts';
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
export type { ThrottleSettings } from './http/throttle.ts';
export type { Fetch } from './http/wire.ts';
export type { AttributeRule, AttributeRules, KeyCasing } from './mapping/names.ts';
export { type Shape, shape } from './mapping/schema.ts';
export type { Collection, Figures, PlainOf, PlainPage } from './pagination/collection.ts';
export type { PaginationSettings, ParameterKey } from './pagination/settings.ts';
export type * from './pagination/strategy.ts';
export { type PresetName, presets } from './presets/presets.ts';
export { belongsTo, hasMany, hasOne } from './relations/declare.ts';
export type { CustomRequestOptions } from './request/custom-request.ts';
export type { ErrorClass } from './request/query-state.ts';
export * from './support/errors.ts';
export type { ClientEvents, WarningCode } from './support/events.ts';
export * from './support/status-errors.ts';
export type * from './support/untyped.ts';
