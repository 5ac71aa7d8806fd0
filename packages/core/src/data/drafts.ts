import { Immer } from 'immer';

// An instance of our own: immer's global settings belong to the application, and nothing may be frozen deeply.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false });

/** The value as `recipe` leaves it. `base` is untouched, and what the recipe returns is ignored. */
export function derive<T>(base: T, recipe: (draft: { -readonly [K in keyof T]: T[K] }) => unknown): T {
  return immer.produce(base, (draft: T): void => void recipe(draft));
}
