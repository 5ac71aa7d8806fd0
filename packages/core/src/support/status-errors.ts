import { ClientError, ServerError } from './errors.ts';

/** Status 400. */
export class BadRequest extends ClientError {
  override readonly name = 'BadRequest';
}
/** Status 401. */
export class Unauthorized extends ClientError {
  override readonly name = 'Unauthorized';
}
/** Status 402. */
export class PaymentRequired extends ClientError {
  override readonly name = 'PaymentRequired';
}
/** Status 403. */
export class Forbidden extends ClientError {
  override readonly name = 'Forbidden';
}
/** Status 404, or a finder that found nothing. */
export class NotFound extends ClientError {
  override readonly name = 'NotFound';
}
/** Status 405. */
export class MethodNotAllowed extends ClientError {
  override readonly name = 'MethodNotAllowed';
}
/** Status 406. */
export class NotAcceptable extends ClientError {
  override readonly name = 'NotAcceptable';
}
/** Status 407. */
export class ProxyAuthenticationRequired extends ClientError {
  override readonly name = 'ProxyAuthenticationRequired';
}
/** Status 408. */
export class RequestTimeout extends ClientError {
  override readonly name = 'RequestTimeout';
}
/** Status 409. */
export class Conflict extends ClientError {
  override readonly name = 'Conflict';
}
/** Status 410. */
export class Gone extends ClientError {
  override readonly name = 'Gone';
}
/** Status 411. */
export class LengthRequired extends ClientError {
  override readonly name = 'LengthRequired';
}
/** Status 412. */
export class PreconditionFailed extends ClientError {
  override readonly name = 'PreconditionFailed';
}
/** Status 413. */
export class PayloadTooLarge extends ClientError {
  override readonly name = 'PayloadTooLarge';
}
/** Status 414. */
export class UriTooLong extends ClientError {
  override readonly name = 'UriTooLong';
}
/** Status 415. */
export class UnsupportedMediaType extends ClientError {
  override readonly name = 'UnsupportedMediaType';
}
/** Status 416. */
export class RangeNotSatisfiable extends ClientError {
  override readonly name = 'RangeNotSatisfiable';
}
/** Status 417. */
export class ExpectationFailed extends ClientError {
  override readonly name = 'ExpectationFailed';
}
/** Status 421. */
export class MisdirectedRequest extends ClientError {
  override readonly name = 'MisdirectedRequest';
}
/** Status 422, or field errors under a status of success. */
export class UnprocessableEntity extends ClientError {
  override readonly name = 'UnprocessableEntity';
}
/** Status 423. */
export class Locked extends ClientError {
  override readonly name = 'Locked';
}
/** Status 424. */
export class FailedDependency extends ClientError {
  override readonly name = 'FailedDependency';
}
/** Status 425. */
export class TooEarly extends ClientError {
  override readonly name = 'TooEarly';
}
/** Status 426. */
export class UpgradeRequired extends ClientError {
  override readonly name = 'UpgradeRequired';
}
/** Status 428. */
export class PreconditionRequired extends ClientError {
  override readonly name = 'PreconditionRequired';
}
/** Status 429. */
export class TooManyRequests extends ClientError {
  override readonly name = 'TooManyRequests';
}
/** Status 431. */
export class RequestHeaderFieldsTooLarge extends ClientError {
  override readonly name = 'RequestHeaderFieldsTooLarge';
}
/** Status 451. */
export class UnavailableForLegalReasons extends ClientError {
  override readonly name = 'UnavailableForLegalReasons';
}
/** Status 500. */
export class InternalServerError extends ServerError {
  override readonly name = 'InternalServerError';
}
/** Status 501. */
export class NotImplemented extends ServerError {
  override readonly name = 'NotImplemented';
}
/** Status 502. */
export class BadGateway extends ServerError {
  override readonly name = 'BadGateway';
}
/** Status 503. */
export class ServiceUnavailable extends ServerError {
  override readonly name = 'ServiceUnavailable';
}
/** Status 504. */
export class GatewayTimeout extends ServerError {
  override readonly name = 'GatewayTimeout';
}
/** Status 505. */
export class HttpVersionNotSupported extends ServerError {
  override readonly name = 'HttpVersionNotSupported';
}
/** Status 506. */
export class VariantAlsoNegotiates extends ServerError {
  override readonly name = 'VariantAlsoNegotiates';
}
/** Status 507. */
export class InsufficientStorage extends ServerError {
  override readonly name = 'InsufficientStorage';
}
/** Status 508. */
export class LoopDetected extends ServerError {
  override readonly name = 'LoopDetected';
}
/** Status 510. */
export class NotExtended extends ServerError {
  override readonly name = 'NotExtended';
}
/** Status 511. */
export class NetworkAuthenticationRequired extends ServerError {
  override readonly name = 'NetworkAuthenticationRequired';
}
