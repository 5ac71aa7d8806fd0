import { RestchainError } from './errors.ts';
import { getOrCreate } from './objects.ts';

/**
 * An error is made where a response is read, far from the line that asked for it. V8 can name the functions that
 * await the current one, so the boundary of the library adds them. That costs nothing until something fails.
 */
export async function withCallerStack<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw addCallerStack(error);
  }
}

/** Several callers may share one error, which then shows the latest. */
const ownStacks = new WeakMap<Error, string>();

export function addCallerStack(error: unknown): unknown {
  if (!(error instanceof RestchainError) || !error.stack) return error;
  const own = getOrCreate(ownStacks, error, () => error.stack as string);
  const awaiting = (new Error().stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at async /.test(line) && !own.includes(line));
  error.stack = [own, ...awaiting].join('\n');
  return error;
}
