import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Rule } from '../support/check.ts';
import type { SchemaIssue } from '../support/errors.ts';
import { isObject, ownValue } from '../support/objects.ts';

const TYPES_ONLY: StandardSchemaV1 = {
  '~standard': { version: 1, vendor: 'restchain', validate: (value) => ({ value }) },
};

/** A schema that only types. */
export interface Shape<T> extends StandardSchemaV1<T, T> {
  /** Carries a type only; it does not exist at run time. */
  readonly '~shape': true;
}

/** Gives a model's attributes a type, and checks nothing. */
export function shape<T extends object>(): Shape<T> {
  return TYPES_ONLY as Shape<T>;
}

export function checksNothing(schema: StandardSchemaV1): boolean {
  return schema === TYPES_ONLY;
}

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function';
}

export const SCHEMA: Rule = ['a Standard Schema, such as one of zod or valibot, or shape<T>()', isSchema];

export function issuesOf({ issues = [] }: StandardSchemaV1.Result<unknown>): SchemaIssue[] {
  return issues.map(({ path = [], message }) => ({
    path: path.map((segment) => String(isObject(segment) ? ownValue(segment, 'key') : segment)).join('.'),
    message,
  }));
}
