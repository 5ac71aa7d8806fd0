import type { DialectDefinition, DialectTable } from '../conditions/dialect.ts';
import { type Comparison, comparisonsIn } from '../conditions/filter.ts';
import { cannotSay } from '../conditions/refusals.ts';
import { translateByTable } from '../conditions/table.ts';
import { toText } from '../http/body/form-text.ts';
import { toArray } from '../support/objects.ts';
import { checkComparisons } from './values.ts';

// django-filter. It knows only the lookups that the application declares, and has no standard name for `ne`.

const FIELD = /^(?!(limit|offset|page|page_size|ordering|format)$)[\p{L}\p{N}_]+$/u;

const TABLE: DialectTable = {
  eq: '{field}',
  gt: '{field}__gt',
  gte: '{field}__gte',
  lt: '{field}__lt',
  lte: '{field}__lte',
  in: (field, values: unknown[]) => ({ [`${field}__in`]: values.map((value) => toText(field, value)).join() }),
  contains: '{field}__contains',
  startsWith: '{field}__startswith',
  isNull: (field) => ({ [`${field}__isnull`]: true }),
  notNull: (field) => ({ [`${field}__isnull`]: false }),
};

/** What Python's `strip` takes for a space. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Python counts these as spaces
const OUTER_SPACE = /^[\s\x1c-\x1f\x85]|[\s\x1c-\x1f\x85]$/;

function checkTexts(comparison: Comparison): void {
  for (const value of toArray(comparison.value)) {
    if (typeof value !== 'string') continue;
    if (value === '' || OUTER_SPACE.test(value)) {
      throw cannotSay(
        comparison,
        'Django strips outer spaces, and takes an empty text for no condition. Trim the text first.',
      );
    }
    if (comparison.operator === 'in' && value.includes(',')) {
      throw cannotSay(comparison, 'Django splits a list at every comma. Ask for the value with a comma by itself.');
    }
  }
}

export const djangoDialect: DialectDefinition = {
  name: 'django',
  leavesAlone: () => true,
  translate(filter, written) {
    checkComparisons(filter, FIELD);
    for (const comparison of comparisonsIn(filter)) checkTexts(comparison);
    return translateByTable(TABLE, filter, written);
  },
};
