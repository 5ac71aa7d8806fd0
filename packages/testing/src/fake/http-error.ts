/** Thrown inside the fake to end a request with an error status, as a server would. It becomes a response. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}
