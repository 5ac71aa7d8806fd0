import { COMPILED, type CompiledModel } from '../record/compiled-model.ts';
import type { Includes } from '../request/query-state.ts';

/** The includes that a format with relationships, such as JSON:API, can ask for in the same response. */
export function includePaths(model: CompiledModel, includes: Includes): string[] {
  if (!model.format.relationships) return [];
  return Object.entries(includes).flatMap(([name, { below }]) => {
    const relation = model.relations.get(name);
    if (relation?.kind === 'lookup' || relation?.load) return [];
    const target = relation?.target()[COMPILED] ?? model;
    const liesOnAnotherServer = target.endpoints.length > 0 && !target.format.relationships;
    if (liesOnAnotherServer) return [];
    const key = relation?.key ?? model.mapping.names.toWire(name);
    return [key, ...includePaths(target, below).map((path) => `${key}.${path}`)];
  });
}
