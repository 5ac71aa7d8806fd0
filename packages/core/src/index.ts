export type { AnyModel, AttributesOf, RelationsOf, ScopesOf } from './api/any.ts';
export type {
  AfterOptions,
  BatchOptions,
  ConditionOn,
  Id,
  IncludeOptions,
  LooseInclude,
  OperandOf,
  PageValue,
  PaginationValues,
  Params,
  Where,
} from './api/arguments.ts';
export type { RenamedKeys, Ruled, RuledType, Widened } from './api/attribute-rules.ts';
export type { Actions, Chain, Query } from './api/chain.ts';
export type { CallbackName, Definition, EndpointDefinition, OutputOf, RecordIn } from './api/definition.ts';
export type {
  Certain,
  Corrected,
  HoldsLink,
  Include,
  IncludedBelow,
  IncludedNames,
  IncludeHint,
  IncludeHints,
  LinkNames,
  NamesLike,
  Sole,
  TargetOf,
} from './api/includes.ts';
export type {
  AddedBy,
  ChainOf,
  Model,
  ModelRecord,
  ModelStatics,
  OwnStarters,
  RecordOf,
  Starters,
  StaticScopes,
} from './api/model.ts';
export type {
  Except,
  Included,
  Input,
  InputOf,
  IsSettable,
  Lazy,
  Loaded,
  RelationInput,
  RelationProperties,
  RelationQueries,
  WithIds,
  WithIncludes,
} from './api/records.ts';
export type { Declaration, RelationOptions, Thunk } from './api/relations.ts';
export type { Resource } from './api/resource.ts';
export type {
  ArgumentsOf,
  Effect,
  IncludesAfter,
  MissingAfter,
  Scoped,
  ScopeSteps,
  ScopeSummary,
  ScopeThis,
} from './api/scopes.ts';
export type { ClientSettings, SharedSettings } from './api/settings.ts';
export type { StandIn, Steps } from './api/steps.ts';
export type {
  ConditionsOf,
  CreateArguments,
  Filtered,
  FiltersIn,
  Inheriting,
  None,
  OrderField,
  ScopeTyping,
  TypingIn,
  TypingOf,
} from './api/typing.ts';
export { type Client, createClient } from './client/client.ts';
export type { Dialect, DialectDefinition, DialectTable } from './conditions/dialect.ts';
export type { Comparison, Filter, Operator } from './conditions/filter.ts';
export { type Comparable, type Condition, op, type TextPart } from './conditions/operators.ts';
export type { RemoteValidation } from './endpoints/best-match.ts';
export type { FieldError, ParsedError } from './formats/error-bodies.ts';
export type { Failure, FieldErrors } from './formats/field-errors.ts';
export type {
  BodyKey,
  Format,
  Identifier,
  KeyContext,
  OutgoingRecord,
  Payload,
  ReadContext,
  RequestPurpose,
  ResourceInfo,
  ResponseKey,
} from './formats/format.ts';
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
export type {
  ComputedStrategy,
  LinkedPage,
  LinkedStrategy,
  PageAddress,
  PaginationStrategy,
} from './pagination/strategy.ts';
export { type PresetName, type Presets, presets } from './presets/presets.ts';
export { belongsTo, hasMany, hasOne } from './relations/declare.ts';
export type { CustomRequestOptions } from './request/custom-request.ts';
export type { ErrorClass } from './request/query-state.ts';
export {
  AmbiguousResultError,
  ClientError,
  ConditionError,
  ConfigurationError,
  EndpointError,
  HttpError,
  type HttpFailure,
  LimitError,
  NetworkError,
  PaginationError,
  ParseError,
  RequestError,
  type RequestLine,
  RestchainError,
  SchemaError,
  type SchemaIssue,
  ServerError,
  ServiceError,
  TimeoutError,
  UntrustedOriginError,
} from './support/errors.ts';
export type { ClientEvents, WarningCode } from './support/events.ts';
export {
  BadGateway,
  BadRequest,
  Conflict,
  ExpectationFailed,
  FailedDependency,
  Forbidden,
  GatewayTimeout,
  Gone,
  HttpVersionNotSupported,
  InsufficientStorage,
  InternalServerError,
  LengthRequired,
  Locked,
  LoopDetected,
  MethodNotAllowed,
  MisdirectedRequest,
  NetworkAuthenticationRequired,
  NotAcceptable,
  NotExtended,
  NotFound,
  NotImplemented,
  PayloadTooLarge,
  PaymentRequired,
  PreconditionFailed,
  PreconditionRequired,
  ProxyAuthenticationRequired,
  RangeNotSatisfiable,
  RequestHeaderFieldsTooLarge,
  RequestTimeout,
  ServiceUnavailable,
  TooEarly,
  TooManyRequests,
  Unauthorized,
  UnavailableForLegalReasons,
  UnprocessableEntity,
  UnsupportedMediaType,
  UpgradeRequired,
  UriTooLong,
  VariantAlsoNegotiates,
} from './support/status-errors.ts';
export type { OpenAttributes, Untyped } from './support/untyped.ts';
