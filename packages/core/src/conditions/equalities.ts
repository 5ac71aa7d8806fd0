import { filterKeys, isPlain, mapValues, type Row } from '../support/objects.ts';
import { plainPartOf } from './operators.ts';

/** How servers name their operators: `$gt` under Feathers, `gte` under Stripe and LoopBack. */
const OPERATOR_NAME = /^(\$\w+|gte?|lte?|ne|neq|in|inq|nin|between|n?i?like|regexp)$/;

/** The conditions that name a value, and so can be the attributes of a new record. */
export function equalitiesIn(where: Readonly<Row>): Row {
  return filterKeys(mapValues(where, plainPartOf), (name, value) => {
    if (value === undefined || /^\$(or|and|nor)$/.test(name)) return false;
    const keys = isPlain(value) ? Object.keys(value) : [];
    return keys.length === 0 || !keys.every((key) => OPERATOR_NAME.test(key));
  });
}
