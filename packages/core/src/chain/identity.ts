import { addConditions, matchesNothing, saysNothing } from '../conditions/where.ts';
import { fillsSegment } from '../endpoints/best-match.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import type { QueryState } from '../request/query-state.ts';
import { EndpointError } from '../support/errors.ts';
import { sameId } from '../support/ids.ts';
import { EMPTY, isPlain, ownValue, toArray } from '../support/objects.ts';

/** The query with conditions that must all be there: a missing one would reach other records. */
export function withConditions(model: CompiledModel, query: QueryState, params: unknown): QueryState {
  if (!isPlain(params)) throw new EndpointError('The conditions are missing. Give an object, such as { isbn }.');
  const [missing = Object.keys(params).find((key) => saysNothing(params[key]))] = addConditions(
    { where: EMPTY, unset: [] },
    params,
  ).unset;
  if (missing !== undefined) {
    throw new EndpointError(
      `"${missing}" is undefined or empty, and without it the request would reach other records. Give it a value.`,
    );
  }
  return within(model, query, { ...query, ...addConditions(query, params) });
}

export function withId(model: CompiledModel, query: QueryState, id: unknown): QueryState {
  const { idName, label } = model;
  if (!fillsSegment(id)) {
    throw new EndpointError(
      `The ${idName} of a record of ${label} is missing. Give a string or a number, and not "", "." or "..".`,
    );
  }
  const unset = query.unset.filter((path) => path !== idName);
  return within(model, query, { ...query, where: { ...query.where, [idName]: id }, unset });
}

/** An id must not replace the ids that the chain allows. One that is not among them matches nothing. */
function within({ idName }: CompiledModel, { where }: QueryState, narrowed: QueryState): QueryState {
  const id = ownValue(narrowed.where, idName);
  if (!fillsSegment(id) || allows(ownValue(where, idName), id)) return narrowed;
  return { ...narrowed, where: { ...narrowed.where, [idName]: [] } };
}

/** Operators other than `in`, as in `{ $gt: 3 }` or 'gt.3', are the server's to understand. */
function allows(condition: unknown, id: unknown): boolean {
  const allowed = ownValue(condition, '$in') ?? ownValue(condition, 'in') ?? condition;
  if (allowed === undefined) return true;
  if (isPlain(allowed) || /^(not\.)?(eq|neq|gte?|lte?|in|like)\./.test(String(allowed)))
    return !matchesNothing(allowed);
  const ids = typeof allowed === 'string' ? [allowed, ...allowed.split(',')] : toArray(allowed);
  return ids.some((other) => sameId(other, id));
}

export function withIdOrParams(model: CompiledModel, query: QueryState, given: unknown): QueryState {
  return isPlain(given) ? withConditions(model, query, given) : withId(model, query, given);
}
