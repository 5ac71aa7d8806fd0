import { PaginationError } from '../../support/errors.ts';
import type { Row } from '../../support/objects.ts';
import type { LinkedStrategy } from '../strategy.ts';

/** The parameters that a cursor may go by in place of `paginationKey`. A token can name no other. */
const OTHER_PARAMETERS = ['page'] as const;

/** A cursor that goes by another parameter than `paginationKey`, as that of a search at Stripe does. */
export class NamedCursor {
  readonly parameter: string;
  readonly value: string;

  constructor(parameter: (typeof OTHER_PARAMETERS)[number], value: string) {
    this.parameter = parameter;
    this.value = value;
  }
}

export const cursor: LinkedStrategy = {
  key: 'cursor',
  follow({ pointer, parameter }) {
    if (isEnd(pointer)) return undefined;
    if (pointer instanceof NamedCursor) return { params: { [pointer.parameter]: pointer.value } };
    if (typeof pointer === 'object' || pointer === true) {
      throw new PaginationError('The cursor is no string or number. Point nextKey or previousKey at the token itself.');
    }
    return { params: { [parameter]: pointer } };
  },
};

/** Whether `cursor` could have given these parameters. */
export function isCursor(params: Row, paginationKey: string): boolean {
  const [[name, value] = [], ...others] = Object.entries(params);
  const isKnown = [paginationKey, ...OTHER_PARAMETERS].some((known) => known === name);
  return isKnown && others.length === 0 && typeof value !== 'object';
}

export function isEnd(pointer: unknown): boolean {
  return pointer === undefined || pointer === null || pointer === '' || pointer === false;
}
