import { presets } from '@restchain/core';
import { textOf } from '../params.ts';
import { cellOf, isRow, own, type Row, toArray } from '../rows.ts';
import { satisfies } from './conditions.ts';
import { readExpression } from './expression.ts';
import type { Fake } from './fake.ts';

export type Filter = (row: Readonly<Row>) => boolean;

/** Parameters that shape an answer, and choose no rows. */
const SHAPING = /^([$_]?(expand|embed|select|fields)|\$count|\$format|include|attributes|excludedAttributes)$/;
/** An operator as json-server and Django write it, such as `year_gte` or `id__in`. */
const SUFFIX = /^(.+?)__?(in|ne|gte?|lte?|like)$/;

/** What a query parameter says about rows, or `undefined` if the fake knows no meaning for it. */
export function filterFor(fake: Fake, name: string, value: unknown): Filter | undefined {
  const { table, definition, model } = fake;
  const by =
    (conditions: Row): Filter =>
    (row) =>
      satisfies(row, conditions);
  if (table.has(name) && !SUFFIX.test(name)) return by({ [name]: value });
  if (table.columns.includes(name) || name === '$or' || name === '$and') return by({ [name]: value });

  const [, column = '', operator] = SUFFIX.exec(name) ?? [];
  if (table.has(column)) {
    return operator === 'like'
      ? (row) => isLike(cellOf(row, column), value)
      : by({ [column]: { [`$${operator}`]: value } });
  }
  if (/ids$/i.test(name) && table.has(name.slice(0, -1))) return by({ [name.slice(0, -1)]: { $in: value } });
  const owner = model.relations().find(({ kind, key }) => kind === 'belongsTo' && key === name);
  if (owner) return by({ [owner.foreignKey]: own(value, 'id') ?? value });

  if (name === 'q' && definition.orderKey === presets.jsonServer.orderKey) {
    return (row) => mentions(row, textOf(value).toLowerCase());
  }
  if (name === '$filter' || (name === 'filter' && typeof value === 'string')) {
    return by(readExpression(name, textOf(value)));
  }
  return SHAPING.test(name) ? () => true : undefined;
}

function isLike(cell: unknown, patterns: unknown): boolean {
  return toArray(patterns).some((pattern) => new RegExp(textOf(pattern), 'i').test(textOf(cell)));
}

function mentions(value: unknown, text: string): boolean {
  if (isRow(value) || Array.isArray(value)) return Object.values(value).some((item) => mentions(item, text));
  return textOf(value).toLowerCase().includes(text);
}
