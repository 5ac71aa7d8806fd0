import { errorForStatus } from '../support/error-for-status.ts';
import { firstText, readErrorMessage } from '../support/error-message.ts';
import { type HttpFailure, ParseError, ServiceError } from '../support/errors.ts';
import { toArray } from '../support/objects.ts';
import { requestLine } from '../support/redact.ts';
import { parseBody, textOf } from './body/response-body.ts';
import type { HttpRequest } from './http-request.ts';
import { quoteReason } from './quote-reason.ts';
import type { Limits, RawReply, Reply } from './reply.ts';

/** The data of a reply, or the error that it stands for. `sent` is the request as it went out. */
export async function readAnswerOf(
  request: HttpRequest,
  reply: RawReply,
  limits: Limits,
  sent: Request | undefined,
): Promise<Reply> {
  const { status, headers, url } = reply;
  const succeeded = status < 300 || reply.hasSucceeded === true;
  if (succeeded && request.responseType) return { data: unparsedBodyOf(request, reply), status, headers, url };
  let data: unknown;
  try {
    data = await parseBody(reply, request, request.options, limits.depth);
  } catch (error) {
    // A write may be acknowledged in plain words, such as "Created".
    const isAcknowledged =
      request.writes && error instanceof ParseError && headers.get('content-type')?.startsWith('text/plain');
    if (status < 300 && !reply.hasSucceeded && !isAcknowledged) throw error;
    data = textOf(reply);
  }
  const failure = (): HttpFailure => ({ ...requestLine(request), status, headers, body: data });
  if (!succeeded) throw errorForStatus(failure(), quoteReason(readErrorMessage(data), request.url, sent));
  const found = request.findFailure?.(data, headers);
  if (!isBlankOrEmpty(found)) {
    reply.discard?.();
    const reason = quoteReason(reasonIn(found), request.url, sent);
    throw new ServiceError(
      failure(),
      `has failed under status ${status}${reason ? `: ${reason}` : ''}. The error's body has the answer.`,
    );
  }
  return { data, status, headers, url };
}

function unparsedBodyOf({ responseType, options: { signal } }: HttpRequest, { bytes, stream }: RawReply): unknown {
  // A copy, since a cache may share the bytes.
  if (responseType === 'bytes') return new Uint8Array(bytes);
  const body = stream ?? new Blob([bytes]).stream();
  return signal ? body.pipeThrough(new TransformStream(), { signal }) : body;
}

function isBlankOrEmpty(value: unknown): boolean {
  return !value || (typeof value === 'object' && Object.keys(value).length === 0);
}

/** The text in what stands at `errorKey`: itself, its message, or that of its first item. */
function reasonIn(found: unknown): string | undefined {
  const [first] = toArray(found);
  return firstText(first) ?? readErrorMessage(first);
}
