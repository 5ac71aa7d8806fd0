import type { KeyContext } from '@restchain/core';
import { createDraft, type ResponsePath, writeToDraft } from './draft.ts';

/** A key that is given as a function, such as `({ body }) => body.payload.rows`. */
type KeyFunction = (response: KeyContext) => unknown;

/** Watches what a function reads, and gives the first path from which it hands back the sample unchanged. */
export function traceKeyFunction(key: KeyFunction, sample: unknown): ResponsePath | undefined {
  return recordReadPaths(key).find((path) => readsSampleAt(key, path, sample));
}

function recordReadPaths(key: KeyFunction): ResponsePath[] {
  const readPaths: ResponsePath[] = [];
  const headers = {
    get(header: string): string {
      readPaths.push({ header });
      // Text that is also a number above 0 lets most functions carry on.
      return String(readPaths.length);
    },
  };
  tryKey(key, { body: createRecordingProxy([], readPaths), headers: headers as unknown as Headers });
  return readPaths;
}

/** An object that has every property, at any depth, and adds each one that is read to `readPaths`. */
function createRecordingProxy(path: readonly string[], readPaths: ResponsePath[]): object {
  const handler: ProxyHandler<object> = {
    get(_target: object, property: string | symbol): unknown {
      // So that `Number(body.total)` does not throw.
      if (property === Symbol.toPrimitive) return String;
      if (typeof property === 'symbol') return undefined;
      const childPath = [...path, property];
      readPaths.push(childPath);
      return createRecordingProxy(childPath, readPaths);
    },
    // For a function that asks `Object.hasOwn` before it reads, as those of the presets do.
    getOwnPropertyDescriptor: () => ({ configurable: true, enumerable: true }),
  };
  return new Proxy({}, handler);
}

function readsSampleAt(key: KeyFunction, path: ResponsePath, sample: unknown): boolean {
  const draft = createDraft();
  writeToDraft(draft, path, sample);
  const result = tryKey(key, draft);
  if (result === sample) return true;
  // A number or a flag in a header comes back as text.
  return typeof sample !== 'object' && result === String(sample);
}

function tryKey(key: KeyFunction, response: Omit<KeyContext, 'items'>): unknown {
  try {
    return key({ ...response, items: [] });
  } catch {
    // It expects another shape, so this path is not the one.
    return undefined;
  }
}
