import { COMPILED, type ModelClass, type RelationList } from '../record/compiled-model.ts';
import { nothingFound } from '../record/load.ts';

/** The finders that take no conditions, for a relation that has no list of its own to ask. */
export const HELD_READS: Partial<Record<string, (list: RelationList, Model: ModelClass) => Promise<unknown>>> = {
  count: sizeOf,
  exists: async (list) => (await sizeOf(list)) > 0,
  first: async (list) => (await list.load())[0] ?? null,
  last: async (list) => (await list.load()).at(-1) ?? null,
  firstOrThrow: async (list, Model) => (await list.load())[0] ?? Promise.reject(nothingFound(Model[COMPILED])),
  lastOrThrow: async (list, Model) => (await list.load()).at(-1) ?? Promise.reject(nothingFound(Model[COMPILED])),
};

async function sizeOf(list: RelationList): Promise<number> {
  return list.size ?? (await list.load()).length;
}
