import { PaginationError } from '../../support/errors.ts';
import type { LinkedStrategy } from '../strategy.ts';

/** A cursor that goes by another parameter than `paginationKey`, as that of a search at Stripe does. */
export class NamedCursor {
  readonly parameter: string;
  readonly value: string;

  constructor(parameter: string, value: string) {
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

export function isEnd(pointer: unknown): boolean {
  return pointer === undefined || pointer === null || pointer === '' || pointer === false;
}
