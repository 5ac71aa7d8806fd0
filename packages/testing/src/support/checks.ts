import { ConfigurationError } from '@restchain/core';

/** Throws a `ConfigurationError` with this message unless the condition holds. */
export function ensure(condition: unknown, message: string): asserts condition {
  if (!condition) throw new ConfigurationError(message);
}

/** Throws for the first key of `given` that is not known. `description` names the known keys in the message. */
export function ensureKnownKeys(description: string, given: object, knownKeys: readonly string[]): void {
  const unknownKey = Object.keys(given).find((key) => !knownKeys.includes(key));
  ensure(unknownKey === undefined, `"${unknownKey}" is not among ${description}. Use ${knownKeys.join(', ')}.`);
}
