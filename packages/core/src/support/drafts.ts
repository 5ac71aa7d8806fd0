import { Immer, isDraft, original } from 'immer';
import { isPlain, ownValue, valueAt } from './objects.ts';
import { originals } from './values.ts';

// An instance of our own: immer's global settings belong to the application, and nothing may be frozen deeply.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false });

/** The value as `recipe` leaves it. `base` is untouched, and what the recipe returns is ignored. */
export function derive<T>(base: T, recipe: (draft: { -readonly [K in keyof T]: T[K] }) => unknown): T {
  return immer.produce(base, (draft: T): void => void recipe(draft));
}

/** `derive` for data with objects that have `originals`, which immer's copies of them then have too. */
export function deriveFollowing<T>(base: T, recipe: (draft: T) => unknown): T {
  const found: [path: string[], first: object][] = [];
  const visit = (value: unknown, path: string[]): void => {
    if (!isPlain(value) && !Array.isArray(value)) return;
    const before: object | undefined = isDraft(value) ? original(value) : undefined;
    const first = before && originals.get(before);
    if (first) found.push([path, first]);
    // To read a set or a map from a draft, immer would need a plugin.
    const isOpaque = (key: string): boolean =>
      ownValue(before, key) instanceof Set || ownValue(before, key) instanceof Map;
    for (const key of Object.keys(value)) if (!isOpaque(key)) visit(ownValue(value, key), [...path, key]);
  };
  const result = derive(base, (draft) => {
    recipe(draft);
    visit(draft, []);
  });
  for (const [path, first] of found) originals.set(valueAt(result, path) as object, first);
  return result;
}
