import { PaginationError } from '../../support/errors.ts';
import type { LinkedStrategy } from '../strategy.ts';

export const cursor: LinkedStrategy = {
  key: 'cursor',
  follow({ pointer, parameter }) {
    if (isEnd(pointer)) return undefined;
    if (typeof pointer === 'object' || pointer === true) {
      throw new PaginationError('The cursor is no string or number. Point nextKey or previousKey at the token itself.');
    }
    return { params: { [parameter]: pointer } };
  },
};

export function isEnd(pointer: unknown): boolean {
  return pointer === undefined || pointer === null || pointer === '' || pointer === false;
}
