import { isPlain, NOTHING } from '../data/plain.ts';
import { fillsSegment } from '../endpoints/best-match.ts';
import { EndpointError } from '../errors/errors.ts';
import { addConditions, saysNothing } from '../query/conditions.ts';
import type { Query } from '../query/query.ts';
import type { Spec } from '../query/spec.ts';

/** The query with conditions that must all be there: a missing one would reach other records. */
export function withConditions(query: Query, params: unknown): Query {
  if (!isPlain(params)) throw new EndpointError('The conditions are missing. Give an object, such as { isbn }.');
  const [missing = Object.keys(params).find((key) => saysNothing(params[key]))] = addConditions(
    { where: NOTHING, unset: [] },
    params,
  ).unset;
  if (missing !== undefined)
    throw new EndpointError(
      `"${missing}" is undefined or empty, and without it the request would reach other records. Give it a value.`,
    );
  return { ...query, ...addConditions(query, params) };
}

export function withId({ idName, label }: Spec, query: Query, id: unknown): Query {
  if (!fillsSegment(id))
    throw new EndpointError(
      `The ${idName} of a record of ${label} is missing. Give a string or a number, and not "", "." or "..".`,
    );
  return { ...query, where: { ...query.where, [idName]: id }, unset: query.unset.filter((path) => path !== idName) };
}

export function withIdOrParams(spec: Spec, query: Query, given: unknown): Query {
  return isPlain(given) ? withConditions(query, given) : withId(spec, query, given);
}
