import { Immer } from 'immer';
import { isPlain } from './plain.ts';
import { originals } from './values.ts';

// An instance of our own: immer's global settings belong to the application, and nothing may be frozen deeply.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false });

/** The value as `recipe` leaves it. `base` is untouched, and what the recipe returns is ignored. */
export function derive<T>(base: T, recipe: (draft: { -readonly [K in keyof T]: T[K] }) => unknown): T {
  return immer.produce(base, (draft: T): void => void recipe(draft));
}

const ORIGINAL = Symbol();

/** `derive` for data with objects that have `originals`. immer's copy of each is followed by a mark that it takes along. */
export function deriveFollowing<T>(base: T, recipe: (draft: T) => unknown): T {
  visit(base, (object) => {
    if (originals.has(object)) object[ORIGINAL] = () => originals.get(object) as object;
  });
  let result: T | undefined;
  try {
    result = derive(base, recipe);
    return result;
  } finally {
    visit([result, base], (object) => {
      if (object[ORIGINAL]) originals.set(object, object[ORIGINAL]());
      delete object[ORIGINAL];
    });
  }
}

function visit(value: unknown, see: (object: { [ORIGINAL]?: () => object }) => void): void {
  if (isPlain(value)) see(value);
  if (isPlain(value) || Array.isArray(value)) for (const item of Object.values(value)) visit(item, see);
}
