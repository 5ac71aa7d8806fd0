import { type LazyList, type ModelClass, SPEC } from '../query/spec.ts';
import { nothingFound } from '../record/load.ts';

/** The finders that take no conditions, for a relation that has no list of its own to ask. */
export const HELD_READS: Partial<Record<string, (list: LazyList, Model: ModelClass) => Promise<unknown>>> = {
  count: sizeOf,
  exists: async (list) => (await sizeOf(list)) > 0,
  first: async (list) => (await list.load())[0] ?? null,
  last: async (list) => (await list.load()).at(-1) ?? null,
  firstOrThrow: async (list, Model) => (await list.load())[0] ?? Promise.reject(nothingFound(Model[SPEC])),
  lastOrThrow: async (list, Model) => (await list.load()).at(-1) ?? Promise.reject(nothingFound(Model[SPEC])),
};

async function sizeOf(list: LazyList): Promise<number> {
  return list.size ?? (await list.load()).length;
}
