import { pluralize } from 'inflection';
import { toSnakeCase } from '../mapping/names.ts';
import { BaseRecord } from '../model/base-record.ts';
import { isRecord, stateOf } from '../record/state.ts';
import { toPlain } from '../relations/to-json.ts';
import { type Rule, withMethods } from '../support/check.ts';
import { ParseError } from '../support/errors.ts';
import { parseJson } from '../support/json.ts';
import { isObject, ownValue } from '../support/objects.ts';

const DEEPEST = 200;

export const LOOKUP: Rule = ['what lookupStore gives', withMethods('get', 'getMany', 'clear')[1]];

/** `employee_id` and `employeeId` give `employees`. */
export function bucketFor(using: string): string {
  return pluralize(toSnakeCase(using).replace(/_ids?$/, ''));
}

/** A stored value, with a JSON object or array parsed: Redis gives text where Keyv gives data. */
export function revive(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return parseJson(value, DEEPEST);
  } catch {
    return value; // A name may well begin with a bracket.
  }
}

/** One field of a value that must be an object, if there is one. */
export function fieldOf(value: unknown, field: string, place: string): unknown {
  if (value === null || value === undefined) return null;
  // On a record, these names give a relation that may be unloaded, or a member of the library's own.
  if (isRecord(value) && (stateOf(value).model.relations.has(field) || field in BaseRecord.prototype)) {
    return ownValue(toPlain(value), field) ?? null;
  }
  if (isObject(value)) {
    return (Object.getPrototypeOf(value) === Object.prototype ? ownValue(value, field) : value[field]) ?? null;
  }
  throw new ParseError(
    `A value of ${place} is no JSON object, so it has no field "${field}". Store an object, or ask for the whole value.`,
  );
}
