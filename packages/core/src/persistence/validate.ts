import { bestMatch, noMatch } from '../endpoints/best-match.ts';
import { BASE } from '../formats/error-bodies.ts';
import type { FieldErrors } from '../formats/field-errors.ts';
import type { RequestOptions } from '../http/options.ts';
import { isSchema, issuesOf } from '../mapping/schema.ts';
import { addressOfRecord, pathValuesOf } from '../record/address.ts';
import { attributesOf } from '../record/attributes.ts';
import { plainAttributesOf } from '../record/changes.ts';
import { modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { targetBelow } from '../request/locate.ts';
import { endpointTarget, type RequestTarget } from '../request/target.ts';
import { EMPTY, filterKeys, withoutUndefined } from '../support/objects.ts';
import { collectForCreation } from './outgoing.ts';
import { performWrite } from './perform-write.ts';

/** The names of the attributes that the model does not know. */
export function unknownAttributesOf(record: RecordInstance): string[] {
  const { model, snapshot } = stateOf(record);
  const { row, attributes, checked } = snapshot;
  const isNewOrChecked = (name: string): boolean =>
    !Object.hasOwn(attributes, name) || Object.hasOwn(checked ?? EMPTY, name);
  return model.mapping.unknown(row, checked, filterKeys(attributesOf(record), isNewOrChecked));
}

/** Checks locally, and if that passes, asks an endpoint that validates. */
export async function validate(record: RecordInstance, options: RequestOptions): Promise<boolean> {
  const { writes } = stateOf(record);
  writes.clearErrors();
  const { errors } = writes;
  await validateLocally(record, errors);
  if (errors.size > 0) return false;
  const target = validationTarget(record);
  if (!target) return true;
  const { ok } = await performWrite(record, {
    action: 'validate',
    target,
    method: options.method ?? 'POST',
    options,
    outgoing: collectForCreation(record, target),
    address: addressOfRecord(record),
  });
  return ok;
}

async function validateLocally(record: RecordInstance, errors: FieldErrors): Promise<void> {
  const { validation, unknownAttributes } = modelOf(record).settings;
  if (unknownAttributes === 'reject') {
    for (const name of unknownAttributesOf(record)) errors.add(name, 'is not a known attribute');
  }
  if (isSchema(validation)) {
    const result = await validation['~standard'].validate(plainAttributesOf(record));
    for (const { path, message } of issuesOf(result)) errors.add(path || BASE, message);
  } else {
    await validation?.(record);
  }
}

function validationTarget(record: RecordInstance): RequestTarget | undefined {
  const { model, identity } = stateOf(record);
  const endpoints = model.endpoints.filter(({ validates }) => validates);
  if (endpoints.length === 0) return undefined;
  const values = {
    ...identity.builtBy?.parentPathParams,
    ...withoutUndefined(pathValuesOf(model, addressOfRecord(record))),
  };
  const match = bestMatch(endpoints, EMPTY, values);
  if (!match) {
    // An endpoint of saved records has nothing to say about a new one.
    if (!identity.persisted && endpoints.every(({ member }) => member)) return undefined;
    throw noMatch(model.label, endpoints, values);
  }
  const { params = EMPTY, path } = match.endpoint.validates ?? {};
  const target = { ...endpointTarget(match, EMPTY), params };
  return path ? targetBelow(target, path) : target;
}
