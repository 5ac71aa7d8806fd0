import type { RecordedRequest } from './request.ts';

/** One entry in a stub's list. */
export interface Handler {
  /** Its line in the list of stubs. */
  describe(): string;
  /** `undefined` leaves the request to the earlier stubs. */
  answer(request: RecordedRequest, signal: AbortSignal): Promise<Response | undefined>;
  /** Is asked once every stub has left the request to the others. */
  answerUnclaimed?(request: RecordedRequest): Response | undefined;
}
