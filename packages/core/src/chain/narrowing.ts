import { matchesNothing, saysNothing } from '../conditions/emptiness.ts';
import { meetsFilter } from '../conditions/evaluate.ts';
import { Condition, plainPartOf } from '../conditions/operators.ts';
import { toFilter } from '../conditions/to-filter.ts';
import { addConditions } from '../conditions/where.ts';
import { fillsSegment } from '../endpoints/best-match.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import type { QueryState } from '../request/query-state.ts';
import { EndpointError } from '../support/errors.ts';
import { sameId } from '../support/ids.ts';
import { EMPTY, isPlain, ownValue, toArray } from '../support/objects.ts';

/** The query with conditions that must all be there: a missing one would reach other records. */
export function withConditions(model: CompiledModel, query: QueryState, params: unknown): QueryState {
  if (!isPlain(params)) throw new EndpointError('The conditions are missing. Give an object, such as { isbn }.');
  const names = Object.keys(params);
  const [undefinedPath] = addConditions({ where: EMPTY, unset: [] }, params).unset;
  const missing = undefinedPath ?? names.find((name) => saysNothing(params[name]));
  if (missing !== undefined) {
    throw new EndpointError(
      `"${missing}" is undefined or empty, and without it the request would reach other records. Give it a value.`,
    );
  }
  const narrowed = { ...query, ...addConditions(query, params), finderArguments: names };
  const id = ownValue(params, model.idName);
  return fillsSegment(id) ? withKey(model, query, narrowed, id) : narrowed;
}

/** An id must not replace what the chain says about ids. One that does not fit that matches nothing. */
function withKey({ idName }: CompiledModel, { where }: QueryState, narrowed: QueryState, id: unknown): QueryState {
  const condition = ownValue(where, idName);
  const tests = condition instanceof Condition ? condition.tests : [];
  const fits = allows(plainPartOf(condition), id) && meetsFilter({ id }, toFilter({ id: new Condition(tests) }));

  return { ...narrowed, where: { ...narrowed.where, [idName]: fits ? id : [] } };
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

export function withId(model: CompiledModel, query: QueryState, id: unknown): QueryState {
  const { idName, label } = model;
  if (!fillsSegment(id)) {
    throw new EndpointError(
      `The ${idName} of a record of ${label} is missing. Give a string or a number, and not "", "." or "..".`,
    );
  }
  const unset = query.unset.filter((path) => path !== idName);
  return withKey(model, query, { ...query, unset }, id);
}

export function withIdOrParams(model: CompiledModel, query: QueryState, given: unknown): QueryState {
  return isPlain(given) ? withConditions(model, query, given) : withId(model, query, given);
}
