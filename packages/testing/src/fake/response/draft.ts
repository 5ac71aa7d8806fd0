import { getOwn, type Row, setOwn } from '../../support/rows.ts';

/** A response that is being put together. */
export interface ResponseDraft {
  readonly body: Row;
  readonly headers: Headers;
}

type BodyPath = readonly (string | number)[];

/** Where a value lies in a response: at a path in the body, or in a header. */
export type ResponsePath = BodyPath | { readonly header: string };

export function createDraft(): ResponseDraft {
  return { body: {}, headers: new Headers() };
}

/** A header cannot be `null`, so it is left out then. */
export function writeToDraft({ body, headers }: ResponseDraft, path: ResponsePath, value: unknown): void {
  if (!('header' in path)) writeToBody(body, path, value);
  else if (value !== null) headers.set(path.header, String(value));
}

function writeToBody(parent: object, [key, ...deeperKeys]: BodyPath, value: unknown): void {
  if (key === undefined) return;
  if (deeperKeys.length === 0) {
    setOwn(parent, key, value);
    return;
  }
  const child = toContainer(getOwn(parent, key), deeperKeys);
  setOwn(parent, key, child);
  writeToBody(child, deeperKeys, value);
}

/** An object or array that is already there is kept, and any other value gives way to a new one. */
function toContainer(existing: unknown, [nextKey]: BodyPath): object {
  const isContainer = typeof existing === 'object' && existing !== null;
  if (isContainer) return existing;
  return typeof nextKey === 'number' ? [] : {};
}
