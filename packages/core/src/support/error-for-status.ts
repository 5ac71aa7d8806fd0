import { ClientError, HttpError, type HttpFailure, ServerError } from './errors.ts';
import * as statuses from './status-errors.ts';

const CLASSES: Record<number, typeof HttpError> = {
  400: statuses.BadRequest,
  401: statuses.Unauthorized,
  402: statuses.PaymentRequired,
  403: statuses.Forbidden,
  404: statuses.NotFound,
  405: statuses.MethodNotAllowed,
  406: statuses.NotAcceptable,
  407: statuses.ProxyAuthenticationRequired,
  408: statuses.RequestTimeout,
  409: statuses.Conflict,
  410: statuses.Gone,
  411: statuses.LengthRequired,
  412: statuses.PreconditionFailed,
  413: statuses.PayloadTooLarge,
  414: statuses.UriTooLong,
  415: statuses.UnsupportedMediaType,
  416: statuses.RangeNotSatisfiable,
  417: statuses.ExpectationFailed,
  421: statuses.MisdirectedRequest,
  422: statuses.UnprocessableEntity,
  423: statuses.Locked,
  424: statuses.FailedDependency,
  425: statuses.TooEarly,
  426: statuses.UpgradeRequired,
  428: statuses.PreconditionRequired,
  429: statuses.TooManyRequests,
  431: statuses.RequestHeaderFieldsTooLarge,
  451: statuses.UnavailableForLegalReasons,
  500: statuses.InternalServerError,
  501: statuses.NotImplemented,
  502: statuses.BadGateway,
  503: statuses.ServiceUnavailable,
  504: statuses.GatewayTimeout,
  505: statuses.HttpVersionNotSupported,
  506: statuses.VariantAlsoNegotiates,
  507: statuses.InsufficientStorage,
  508: statuses.LoopDetected,
  510: statuses.NotExtended,
  511: statuses.NetworkAuthenticationRequired,
};

/** `reason` is what the server says, ready to be quoted. */
export function errorForStatus(failure: HttpFailure, reason?: string): HttpError {
  const { status } = failure;
  const problem = reason && `was answered with status ${status}: ${reason}. The error's body has the answer.`;
  if (status >= 400) return new (CLASSES[status] ?? (status < 500 ? ClientError : ServerError))(failure, problem);
  return new HttpError(
    failure,
    `was answered with status ${status}, which cannot be followed with this method and body. Send the request to its final URL, or if the write has succeeded, set redirectedWrites: 'succeed'.`,
  );
}
