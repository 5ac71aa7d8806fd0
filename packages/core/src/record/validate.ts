import { bestMatch, noMatch } from '../endpoints/best-match.ts';
import { BASE } from '../formats/error-bodies.ts';
import { FieldErrors } from '../formats/field-errors.ts';
import type { RequestOptions } from '../http/options.ts';
import { isSchema, issuesOf } from '../mapping/schema.ts';
import { targetBelow } from '../request/locate.ts';
import { endpointTarget } from '../request/target.ts';
import { EMPTY, filterKeys } from '../support/objects.ts';
import { attempt, creationBody } from './attempt.ts';
import { attributesOf } from './attributes.ts';
import { snapshot } from './changes.ts';
import { pathValues } from './own-url.ts';
import { stateOf } from './state.ts';

export function unknownOf(record: object): string[] {
  const { model, raw, base, checked } = stateOf(record);
  return model.mapping.unknown(
    raw,
    checked,
    filterKeys(attributesOf(record), (name) => !Object.hasOwn(base, name) || Object.hasOwn(checked ?? EMPTY, name)),
  );
}

/** Checks locally, and if that passes, asks an endpoint that validates. */
export async function validate(record: object, options: RequestOptions): Promise<boolean> {
  const state = stateOf(record);
  const { model } = state;
  const { validation, unknownAttributes } = model.settings;
  const errors = new FieldErrors();
  state.errors = errors;
  state.warnings = undefined;

  if (unknownAttributes === 'reject') {
    for (const name of unknownOf(record)) errors.add(name, 'is not a known attribute');
  }
  if (isSchema(validation)) {
    const result = await validation['~standard'].validate(snapshot(attributesOf(record)));
    for (const { path, message } of issuesOf(result)) errors.add(path || BASE, message);
  } else {
    await validation?.(record);
  }
  if (errors.size > 0) return false;

  const endpoints = model.endpoints.filter(({ validates }) => validates);
  if (endpoints.length === 0) return true;
  const values = {
    ...state.draft?.parentPathParams,
    ...filterKeys(pathValues(record), (_, value) => value !== undefined),
  };
  const match = bestMatch(endpoints, EMPTY, values);
  if (!match) {
    // An endpoint of saved records has nothing to say about a new one.
    if (!state.persisted && endpoints.every(({ member }) => member)) return true;
    throw noMatch(model.label, endpoints, values);
  }
  const { params = EMPTY, path } = match.endpoint.validates ?? {};
  const target = { ...endpointTarget(match, EMPTY), params };
  const reply = await attempt(
    record,
    path ? targetBelow(target, path) : target,
    options.method ?? 'POST',
    creationBody(record, target),
    options,
  );
  return !(reply instanceof Error);
}
