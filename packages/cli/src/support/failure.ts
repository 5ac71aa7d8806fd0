/** The command could not do its work. The message names the cause and the remedy, and is all that the user sees. */
export class Failure extends Error {
  readonly exitStatus: number = 1;
}

/** The command was called wrongly. */
export class UsageError extends Failure {
  override readonly exitStatus: number = 2;
}

/** The first line of what went wrong, without the wrapper that `fetch` puts around it. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return reasonOf(error.cause);
  const [firstLine] = error.message.split('\n');
  return firstLine || (error as NodeJS.ErrnoException).code || error.name;
}
