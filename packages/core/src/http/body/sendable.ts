import { ConfigurationError } from '../../support/errors.ts';
import { isPlain, mapValues } from '../../support/objects.ts';

/**
 * Data in the forms that JSON and forms can carry: a `Set` as an array, a `Map` as an object, and in a multipart body
 * bytes as a file. What would be sent as something else, as `NaN` would as `null`, is refused.
 */
export function toSendable(value: unknown, path: string, multipart: boolean): unknown {
  const below = (item: unknown, key: string | number): unknown =>
    toSendable(item, path ? `${path}.${key}` : String(key), multipart);
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, below);
  if (value instanceof Map) return mapValues(Object.fromEntries(value), below);
  if (isPlain(value) && typeof value.toJSON !== 'function') return mapValues(value, below);
  if (multipart && isBytes(value)) return new Blob([value]);
  const fault = findFault(value);
  if (fault) throw new ConfigurationError(`Nothing was sent, since ${path ? `"${path}"` : 'the body'} ${fault}`);
  return value;
}

function findFault(value: unknown): string | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) return `is ${value}. Give a finite number, or null.`;
  if (value instanceof Date && Number.isNaN(+value)) return 'is an invalid Date. Give a valid one, or null.';
  // A Node Buffer says for itself how it is written.
  if (isBytes(value) && !('toJSON' in value)) {
    return "holds bytes. Send it with encoding: 'multipart', or turn it into text, such as base64.";
  }
  if (isAsyncIterable(value) && !('toJSON' in value)) {
    return 'is a stream. Send it as the whole body of a request, or give a Blob, as from fs.openAsBlob.';
  }
  return undefined;
}

export function isBytes(value: unknown): value is ArrayBufferView<ArrayBuffer> | ArrayBuffer {
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}
