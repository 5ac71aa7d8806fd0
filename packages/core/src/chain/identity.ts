import { isPlain, NOTHING, own, toArray } from '../data/plain.ts';
import { fillsSegment } from '../endpoints/best-match.ts';
import { EndpointError } from '../errors/errors.ts';
import { addConditions, matchesNothing, saysNothing } from '../query/conditions.ts';
import type { Query } from '../query/query.ts';
import type { Spec } from '../query/spec.ts';
import { sameId } from '../record/held.ts';

/** The query with conditions that must all be there: a missing one would reach other records. */
export function withConditions(spec: Spec, query: Query, params: unknown): Query {
  if (!isPlain(params)) throw new EndpointError('The conditions are missing. Give an object, such as { isbn }.');
  const [missing = Object.keys(params).find((key) => saysNothing(params[key]))] = addConditions(
    { where: NOTHING, unset: [] },
    params,
  ).unset;
  if (missing !== undefined) {
    throw new EndpointError(
      `"${missing}" is undefined or empty, and without it the request would reach other records. Give it a value.`,
    );
  }
  return within(spec, query, { ...query, ...addConditions(query, params) });
}

export function withId(spec: Spec, query: Query, id: unknown): Query {
  const { idName, label } = spec;
  if (!fillsSegment(id)) {
    throw new EndpointError(
      `The ${idName} of a record of ${label} is missing. Give a string or a number, and not "", "." or "..".`,
    );
  }
  const unset = query.unset.filter((path) => path !== idName);
  return within(spec, query, { ...query, where: { ...query.where, [idName]: id }, unset });
}

/** An id must not replace the ids that the chain allows. One that is not among them matches nothing. */
function within({ idName }: Spec, { where }: Query, narrowed: Query): Query {
  const id = own(narrowed.where, idName);
  if (!fillsSegment(id) || allows(own(where, idName), id)) return narrowed;
  return { ...narrowed, where: { ...narrowed.where, [idName]: [] } };
}

/** Operators other than `in`, as in `{ $gt: 3 }` or 'gt.3', are the server's to understand. */
function allows(condition: unknown, id: unknown): boolean {
  const allowed = own(condition, '$in') ?? own(condition, 'in') ?? condition;
  if (allowed === undefined) return true;
  if (isPlain(allowed) || /^(not\.)?(eq|neq|gte?|lte?|in|like)\./.test(String(allowed)))
    return !matchesNothing(allowed);
  const ids = typeof allowed === 'string' ? [allowed, ...allowed.split(',')] : toArray(allowed);
  return ids.some((other) => sameId(other, id));
}

export function withIdOrParams(spec: Spec, query: Query, given: unknown): Query {
  return isPlain(given) ? withConditions(spec, query, given) : withId(spec, query, given);
}
