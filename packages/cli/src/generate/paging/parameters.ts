// What a query parameter does for paging, by its name, its type and its description together.

import {
  CURSOR_NAMES,
  isAmbiguous,
  isAmong,
  LAST_ROW_NAMES,
  OFFSET_NAMES,
  PAGE_NAMES,
  SIZE_NAMES,
} from '../../guess/parameters.ts';
import { asCount, asList, ranked } from '../../support/data.ts';
import { squash } from '../../support/words.ts';
import type { Parameter } from '../document/operations.ts';

export interface PagingParameters {
  readonly size?: Parameter;
  readonly offset?: Parameter;
  readonly page?: Parameter;
  /** Those that may take a token or the key of a row, the likeliest first. */
  readonly cursors: readonly Parameter[];
}

const THINGS = '(results|items|records|rows|objects|entries|elements|resources)';
const SAYS_SIZE = new RegExp(
  `per[ -]page|page size|size of (the|a|each) page|(number|amount) of (\\w+ ){0,2}?(to (be )?(return|retriev|fetch|show|includ)|returned)|(max(imum)?|limit on the) (number of )?${THINGS}|how many (\\w+ ){0,2}(to|are) return`,
  'i',
);
const SAYS_OFFSET =
  /\boffset\b|to skip|skipped|(index|position) of the first|^(the )?first (result|item|row|record)\b|(initial|start(ing)?) (index|position)/i;
const SAYS_PAGE =
  /page (number|index)|number of the page|(which|what) page|page (of (the )?results )?to (return|retrieve|fetch)/i;
const SAYS_TOKEN =
  /\b(cursor|marker|opaque|bookmark)\b|(page|pagination|paging|offset|continu\w+) token|token (for|to|from|returned|that|received)|(previous|prior|preceding|last) (\w+ )?(request|response|call|query)/i;
const SAYS_PAGING = /paginat|paging|next page|previous (page|request|response|call)/i;
const SAYS_TIME = /\b(time|date|timestamp|datetime|epoch|seconds|milliseconds|year|ISO ?8601|RFC ?3339)\b/i;
const SAYS_CREDENTIAL = /authenticat|authoriz|access token|api (key|token)/i;
const BACKWARD = /before|prev|^ending/;

export function findPagingParameters(parameters: readonly Parameter[]): PagingParameters {
  const usable = parameters.filter(isPlainValue);
  // A token is never one of a few listed values, whatever its description says of paging.
  const tokens = ranked(usable, (parameter) => (parameter.schema.keywords.enum ? 0 : cursorScore(parameter)));
  const counters = usable.filter((parameter) => canCount(parameter) && !takesToken(parameter));
  // `first` is a size beside a cursor, and an offset beside another size.
  const sizes = ranked(counters, (parameter) => sizeScore(parameter, usable));
  const others = counters.filter((parameter) => parameter !== sizes[0]);
  const [page] = ranked(others, pageScore);
  const [offset] = ranked(others, (parameter) => (parameter === page ? 0 : offsetScore(parameter, sizes[0])));
  // A server that takes both pages and offsets often has a size for each, and an offset is what the model uses.
  const size = (page && offset && sizes.find(({ name }) => /limit\W?$/i.test(name))) ?? sizes[0];
  return { size, offset, page, cursors: tokens.filter((each) => each !== size) };
}

/** `filter[limit]` and `page.size` are judged by their last part too. */
function isNamed(table: readonly string[], { name }: Parameter): boolean {
  const nested = /^(?:page|paging|pagination|filter|options)[[.](\w+)\]?$/.exec(name)?.[1];
  return isAmong(table, name) || (nested !== undefined && isAmong(table, nested));
}

function isPlainValue({ schema }: Parameter): boolean {
  const isTime = /^date/.test(String(schema.keywords.format));
  return !isTime && (schema.types.length === 0 || schema.types.some((type) => /string|integer|number/.test(type)));
}

export function isNumeric({ schema }: Parameter): boolean {
  return schema.types.includes('integer') || schema.types.includes('number');
}

/** Some documents declare every parameter as a string. */
function canCount(parameter: Parameter): boolean {
  const values = [parameter.schema.keywords.default, ...asList(parameter.schema.keywords.enum)];
  return (
    isNumeric(parameter) || values.every((value) => value === undefined || value === '' || asCount(value) !== undefined)
  );
}

function takesToken(parameter: Parameter): boolean {
  return !isNumeric(parameter) && SAYS_TOKEN.test(parameter.description) && !SAYS_SIZE.test(parameter.description);
}

function sizeScore(parameter: Parameter, all: readonly Parameter[]): number {
  const { name, description } = parameter;
  const isDescribed = SAYS_SIZE.test(description);
  if (isNamed(PAGE_NAMES, parameter) || (SAYS_OFFSET.test(description) && !isDescribed && isAmbiguous(name))) return 0;
  if (!isNamed(SIZE_NAMES, parameter))
    return isDescribed && isNumeric(parameter) && !isNamed(OFFSET_NAMES, parameter) ? 2 : 0;
  if (!isAmbiguous(name)) return isDescribed ? 6 : 5;
  return isDescribed ? 4 : ambiguousSizeScore(parameter, all);
}

/** A `size` or `count` that no description calls a size is one only by its company. */
function ambiguousSizeScore(parameter: Parameter, all: readonly Parameter[]): number {
  const { name, description } = parameter;
  const hasPosition = all.some(
    (other) => other !== parameter && [OFFSET_NAMES, PAGE_NAMES, CURSOR_NAMES].some((table) => isNamed(table, other)),
  );
  if (name === 'first') return hasPosition ? 1 : 0;
  return hasPosition || description === '' || /\b(limit|max\w*|number of)\b/i.test(description) ? 3 : 0;
}

function pageScore(parameter: Parameter): number {
  const { name, description } = parameter;
  const isDescribed = SAYS_PAGE.test(description) && !/to skip|first (item|row|record|result)/i.test(description);
  if (isNamed(PAGE_NAMES, parameter)) return isDescribed || !isAmbiguous(name) || isNumeric(parameter) ? 2 : 0;
  return isDescribed && isNumeric(parameter) ? 1 : 0;
}

function offsetScore(parameter: Parameter, size: Parameter | undefined): number {
  const { name, description } = parameter;
  const isDescribed = SAYS_OFFSET.test(description) && !/time ?zone|\bUTC\b|\bbytes?\b/i.test(description);
  if (!isNamed(OFFSET_NAMES, parameter))
    return isDescribed && isNumeric(parameter) && size && !SAYS_TIME.test(description) ? 1 : 0;
  if (!isAmbiguous(name)) return 4;
  if (SAYS_TIME.test(description)) return 0;
  if (isDescribed) return 3;
  const isBare = description === '' && (isNumeric(parameter) || name === 'first');
  return size && (isBare || SAYS_PAGING.test(description)) ? 2 : 0;
}

function cursorScore(parameter: Parameter): number {
  const { name, description } = parameter;
  const saysPaging = SAYS_PAGING.test(description) || SAYS_TOKEN.test(description);
  if (!saysPaging && (SAYS_TIME.test(description) || SAYS_CREDENTIAL.test(description))) return 0;
  if (isNamed(OFFSET_NAMES, parameter) || isNamed(PAGE_NAMES, parameter)) return counterAsCursorScore(parameter);
  const weight = BACKWARD.test(squash(name)) ? 0.1 : 1;
  if (isNamed(CURSOR_NAMES, parameter) || isNamed(LAST_ROW_NAMES, parameter)) return weight * (saysPaging ? 4 : 2);
  if (/cursor|marker|continuation|(page|paging|next)token/.test(squash(name))) return weight * 2;
  return takesToken(parameter) && SAYS_PAGING.test(description) ? weight : 0;
}

/** An `offset` or `page` that is a text, and that nothing describes, may be either. Only a token in the response can tell. */
function counterAsCursorScore(parameter: Parameter): number {
  if (takesToken(parameter)) return 3;
  return isNumeric(parameter) ? 0 : 0.5;
}

/** Whether a parameter is surely a position, and not perhaps a condition such as `since`. */
export function isSurelyCursor({ name, description }: Parameter): boolean {
  if (SAYS_CREDENTIAL.test(description)) return false;
  return (
    /cursor|marker|continu|(page|paging|pagination|next|skip)token|^startingafter$/.test(squash(name)) ||
    SAYS_PAGING.test(description)
  );
}

/** Whether the first page or row has the number 0 or 1, if the document says so. */
export function firstNumberOf({ description, schema }: Parameter): 0 | 1 | undefined {
  const says = (digit: string, word: string): boolean =>
    new RegExp(
      `\\b(${digit}|${word})[- ](based|indexed|relative)|(start\\w*|begin\\w*|count\\w*|index\\w*|numbered) (at|from|with) (page )?\`?(${digit}|${word})\\b|first (page|item|row|record|result) is (page )?\`?${digit}\\b|\\(${digit}\\.\\.N\\)`,
      'i',
    ).test(description);
  if (says('0', 'zero')) return 0;
  if (says('1', 'one')) return 1;
  const { default: usual, minimum, exclusiveMinimum } = schema.keywords;
  const describedDefault = /default(?:s to| is| value is|:) *`?(\d+)/i.exec(description)?.[1];
  const isAboveZero = exclusiveMinimum === 0 || (exclusiveMinimum === true && minimum === 0);
  return [usual, describedDefault, isAboveZero ? 1 : minimum].map(asCount).find((value) => value === 0 || value === 1);
}

/** The largest page size that the document allows. */
export function largestSizeOf({ description, schema }: Parameter): number | undefined {
  const { maximum, exclusiveMaximum, enum: allowed } = schema.keywords;
  const sizes = asList(allowed).flatMap((value) => asCount(value) ?? []);
  if (sizes.length > 0) return Math.max(...sizes);
  if (typeof exclusiveMaximum === 'number') return Math.ceil(exclusiveMaximum) - 1;
  if (typeof maximum === 'number') return Math.floor(exclusiveMaximum === true ? maximum - 1 : maximum);
  const described =
    /\b(?:between \d+ ?(?:and|-|to) ?|max(?:imum)?(?: (?:value|allowed|size|limit))*(?: is| of|:|\.| =)? |up to |at most |no (?:more|larger|greater) than |or equal to )`?(\d[\d,]*)/i;
  return asCount(described.exec(description)?.[1]?.replaceAll(',', ''));
}
