import { defineHidden } from './objects.ts';

/** The parent of every error that Restchain throws. */
export class RestchainError extends Error {
  override name = 'RestchainError';
}

/** A client, model, step or option was given something that it cannot use. */
export class ConfigurationError extends RestchainError {
  override readonly name = 'ConfigurationError';
}

/** No URL can be made, or the one that could be made would reach more than was meant. Nothing was sent. */
export class EndpointError extends RestchainError {
  override readonly name = 'EndpointError';
}

/** The pagination settings do not fit the server, or the step does not fit the settings. */
export class PaginationError extends RestchainError {
  override readonly name = 'PaginationError';
}

/** A body cannot be decoded, or does not hold what was asked for. */
export class ParseError extends RestchainError {
  override readonly name = 'ParseError';
  /** The parsed body, or its text if it could not be parsed. It is not enumerable, so it stays out of logs. */
  declare readonly body: unknown;

  constructor(message?: string, { body, ...options }: ErrorOptions & { body?: unknown } = {}) {
    super(message, options);
    defineHidden(this, { body });
  }
}

/** The server has given rows that contradict the conditions, so it has ignored one. */
export class ConditionError extends RestchainError {
  override readonly name = 'ConditionError';
}

/** One complaint of a schema. */
export interface SchemaIssue {
  /** The dotted path of the value, or `''` for the whole. */
  readonly path: string;
  readonly message: string;
}

/** What the server sent does not fit the model's schema. */
export class SchemaError extends RestchainError {
  override readonly name = 'SchemaError';
  readonly issues: readonly SchemaIssue[];

  constructor(message: string, issues: readonly SchemaIssue[] = []) {
    super(message);
    this.issues = issues;
  }
}

/** One of the client's `limits` was passed. */
export class LimitError extends RestchainError {
  override readonly name = 'LimitError';
}

/** `find` was answered with several records. */
export class AmbiguousResultError extends RestchainError {
  override readonly name = 'AmbiguousResultError';
}

/** A link leads to an origin that the client's settings do not name. Nothing was sent. */
export class UntrustedOriginError extends RestchainError {
  override readonly name = 'UntrustedOriginError';
}

/** Names a request in errors and events. */
export interface RequestLine {
  readonly method: string;
  /** Without credentials. */
  readonly url: string;
}

/** A request was sent and failed. */
export class RequestError extends RestchainError {
  override name = 'RequestError';
  readonly method: string;
  /** Without credentials. */
  readonly url: string;

  constructor(problem: string, { method, url }: RequestLine, options?: ErrorOptions) {
    super(`${method} ${url} ${problem}`, options);
    this.method = method;
    this.url = url;
  }
}

/** The connection failed, or broke before the body was complete. */
export class NetworkError extends RequestError {
  override readonly name = 'NetworkError';
}

/** An attempt, its body included, took longer than `timeout`. */
export class TimeoutError extends RequestError {
  override readonly name = 'TimeoutError';
}

/** What an `HttpError` is made from. */
export interface HttpFailure extends RequestLine {
  readonly status: number;
  readonly headers?: Headers;
  readonly body?: unknown;
}

/** The server answered with a status that is no success. */
export class HttpError extends RequestError {
  override name = 'HttpError';
  readonly status: number;
  /** The headers of the response. */
  declare readonly headers: Headers;
  /** The parsed body, or its text if it is no JSON. */
  declare readonly body: unknown;

  constructor(
    failure: HttpFailure,
    problem = `was answered with status ${failure.status}.${failure.body ? " The error's body has the answer." : ''}`,
  ) {
    super(problem, failure);
    this.status = failure.status;
    // Not enumerable, so not logged: servers set cookies, and quote the tokens that they refuse.
    defineHidden(this, { headers: failure.headers ?? new Headers(), body: failure.body });
  }
}

/** A status from 400 to 499. */
export class ClientError extends HttpError {
  override name = 'ClientError';
}

/** A status from 500 up. */
export class ServerError extends HttpError {
  override name = 'ServerError';
}

/** A response with a status of success has something at `errorKey`. */
export class ServiceError extends HttpError {
  override readonly name = 'ServiceError';
}
