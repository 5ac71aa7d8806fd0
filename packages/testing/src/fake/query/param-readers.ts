import { presets } from '@restchain/core';
import { toText } from '../../support/params.ts';
import { getField, getOwn, isNullish, isRow, type Row, toArray } from '../../support/rows.ts';
import { parseODataFilter } from '../dialects/odata.ts';
import { refuse } from '../dialects/reader.ts';
import { findDialectReader, readOrExplain } from '../dialects/readers.ts';
import { parseScimFilter } from '../dialects/scim.ts';
import type { Fake } from '../fake.ts';
import { matchesCondition } from './conditions.ts';
import type { RowFilter } from './row-filter.ts';

/** Knows one way in which servers spell a condition, and gives `undefined` for any other parameter. */
type ParamReader = (fake: Fake, name: string, value: unknown) => RowFilter | undefined;

/** The first that knows a parameter decides what it means. */
const PARAM_READERS: readonly ParamReader[] = [
  readInDialect,
  readFieldCondition,
  readLogicalOperator,
  readOperatorSuffix,
  readIdList,
  readRelationName,
  readFullTextSearch,
  readFilterExpression,
  readResponseOption,
];

const OPERATOR_SUFFIX = /^(.+?)__?(in|ne|gte?|lte?|like)$/;
const QUOTED_TEXT = /"(?:[^"\\]|\\.)*"|'[^']*'/g;
const PLAIN_COMPARISONS = /^(\S+ (eq|ne|gt|ge|lt|le) \S+( and |$))*$/i;
const RESPONSE_OPTION = /^([$_]?(expand|embed|select|fields)|\$count|\$format|include|attributes|excludedAttributes)$/;

/** What a query parameter says about rows, or `undefined` if the fake knows no meaning for it. */
export function readParam(fake: Fake, name: string, value: unknown): RowFilter | undefined {
  for (const read of PARAM_READERS) {
    const filter = readOrExplain([name, value], () => read(fake, name, value));
    if (filter) return filter;
  }
  return undefined;
}

/** What is in the language of the model's own server, such as PostgREST's `year=gte.2000`. */
function readInDialect(fake: Fake, name: string, value: unknown): RowFilter | undefined {
  return findDialectReader(fake)?.readParam?.(name, value, fake.table);
}

/** `genre=crime`, `size.pages=9`, or Feathers' `year[$gte]=2000`. */
function readFieldCondition({ table }: Fake, name: string, value: unknown): RowFilter | undefined {
  // A column may be called `logged_in`, but in `size.pages_gte` the ending is an operator.
  const isColumn = table.columns.includes(name);
  const isNestedField = table.hasField(name) && !OPERATOR_SUFFIX.test(name);
  return isColumn || isNestedField ? toFilter({ [name]: value }) : undefined;
}

/** Feathers' `$or[0][genre]=crime`. */
function readLogicalOperator(_fake: Fake, name: string, value: unknown): RowFilter | undefined {
  const isLogical = name === '$or' || name === '$and';
  return isLogical ? toFilter({ [name]: value }) : undefined;
}

/** json-server's `year_gte=2000` and `title_like=^dune`, and Django's `id__in=1,3`. */
function readOperatorSuffix({ table }: Fake, name: string, value: unknown): RowFilter | undefined {
  const [, field = '', operator] = OPERATOR_SUFFIX.exec(name) ?? [];
  if (!table.hasField(field)) return undefined;
  if (operator === 'like') return (row) => matchesAnyPattern(getField(row, field), value);
  return toFilter({ [field]: { [`$${operator}`]: value } });
}

/** `ids[]=1&ids[]=2` or `author_ids=1,2`, for the field `id` or `author_id`. */
function readIdList({ table }: Fake, name: string, value: unknown): RowFilter | undefined {
  if (!/ids$/i.test(name)) return undefined;
  const field = name.slice(0, -1);
  return table.hasField(field) ? toFilter({ [field]: { $in: value } }) : undefined;
}

/** JSON:API's `filter[author]=2` or `filter[author][id]=2`, for the rows' `author_id`. */
function readRelationName({ model }: Fake, name: string, value: unknown): RowFilter | undefined {
  const relation = model.relations().find(({ kind, key }) => kind === 'belongsTo' && key === name);
  if (!relation) return undefined;
  return toFilter({ [relation.foreignKey]: getOwn(value, 'id') ?? value });
}

/** json-server's `q=dune`, which finds text anywhere in a row. */
function readFullTextSearch({ definition }: Fake, name: string, value: unknown): RowFilter | undefined {
  if (name !== 'q') return undefined;
  const isJsonServer = definition.orderKey === presets.jsonServer.orderKey;
  if (!isJsonServer) return undefined;
  return (row) => containsText(row, toText(value).toLowerCase());
}

/** OData's `$filter=year ge 2000` and SCIM's `filter=year ge 2000`, for a model that lacks their dialect. */
function readFilterExpression({ table }: Fake, name: string, value: unknown): RowFilter | undefined {
  if (name === '$filter') return parseODataFilter(value);
  if (name !== 'filter' || typeof value !== 'string') return undefined;
  // Many servers have a `filter`, each in a language of its own, so only the plainest is taken for SCIM's.
  const isPlain = PLAIN_COMPARISONS.test(value.replace(QUOTED_TEXT, 'text'));
  if (!isPlain) refuse('without the dialect of presets.scim2, it reads only comparisons joined by "and"');
  return parseScimFilter(value, table.columns);
}

/** Parameters such as `fields`, `$expand` and `_embed` shape the response, and keep every row. */
function readResponseOption(_fake: Fake, name: string): RowFilter | undefined {
  return RESPONSE_OPTION.test(name) ? () => true : undefined;
}

function toFilter(conditions: Row): RowFilter {
  return (row) => matchesCondition(row, conditions);
}

function matchesAnyPattern(value: unknown, patterns: unknown): boolean {
  if (isNullish(value)) return false;
  return toArray(patterns).some((pattern) => new RegExp(toText(pattern), 'i').test(toText(value)));
}

function containsText(value: unknown, lowerCaseText: string): boolean {
  const hasChildren = isRow(value) || Array.isArray(value);
  if (hasChildren) return Object.values(value).some((child) => containsText(child, lowerCaseText));
  return toText(value).toLowerCase().includes(lowerCaseText);
}
