// Where the value for a cursor parameter comes from.

import type { Place } from '../../description/model.ts';
import { type Field, nameOf, roleOf, withRole } from '../../guess/fields.ts';
import { isAmong, LAST_ROW_NAMES, OFFSET_NAMES, PAGE_NAMES, parametersForCursor } from '../../guess/parameters.ts';
import { keyAttributes } from '../../guess/rows.ts';
import { ranked } from '../../support/data.ts';
import { squash } from '../../support/words.ts';
import type { Parameter } from '../document/operations.ts';
import { nounsOf } from '../document/paths.ts';
import type { List } from '../models/lists.ts';
import { isNumeric, isSurelyCursor } from './parameters.ts';

export interface CursorField {
  readonly place: Place;
  readonly doubt?: string;
}

/** The field of the response that holds the next value of `parameter`. */
export function cursorFieldFor(parameter: Parameter, list: List): CursorField | undefined {
  const { fields, itemsPath, pagingParameters } = list;
  const { offset, page, size } = pagingParameters;
  const counts = parameter === offset || parameter === page;
  // A document that types its size as a number would type a number of rows so too.
  const isText = !isNumeric(parameter) && size !== undefined && isNumeric(size);
  const namesake =
    counts && isText && fields.find((field) => field.type === 'string' && nameOf(field) === parameter.name);
  const tokens = withRole(fields, itemsPath, 'nextCursor');
  const candidates = fields.filter((field) => field.type !== 'boolean' && (!counts || field.type === 'string'));
  const [best] = ranked(candidates, (field) =>
    tokens.includes(field) ? tokenScore(field, parameter, counts) : otherFieldScore(field, parameter, counts),
  );
  if (best) {
    const isOnlyEcho =
      roleOf(best) !== 'nextCursor' || (nameOf(best) === parameter.name && /current/i.test(best.description ?? ''));
    return {
      place: best.place,
      doubt: isOnlyEcho ? `"${nameOf(best)}" is taken for the next "${parameter.name}"` : undefined,
    };
  }
  if (namesake)
    return { place: namesake.place, doubt: `"${parameter.name}" is taken for a token, which the response gives` };
  const hasLink = withRole(fields, itemsPath, 'nextLink').length > 0;
  return counts || hasLink ? undefined : describedField(parameter);
}

/** The parameters that have no usual name, but that the response names: `stream_position` by `next_stream_position`. */
export function namedByResponse({ fields, itemsPath, query, pagingParameters }: List): Parameter[] {
  const { size, offset, page, cursors } = pagingParameters;
  const tokens = withRole(fields, itemsPath, 'nextCursor').filter((field) => /^next/i.test(nameOf(field)));
  const others = query.filter((parameter) => ![size, offset, page, ...cursors].includes(parameter));
  return others.filter((parameter) => tokens.some((field) => fitsName(field, parameter)));
}

/** For a field that is named like a cursor. `counts` says that the parameter may as well be an offset or a page. */
function tokenScore(field: Field, parameter: Parameter, counts: boolean): number {
  const pointsOn = 'path' in field.place && field.place.path.some((key) => /^(next|end|after)/i.test(key));
  const bonus = pointsOn ? 4 : 0;
  if (fitsName(field, parameter)) return 4 + bonus;
  if (counts || /before|prev/i.test(parameter.name)) return 0;
  if (mentionEachOther(field, parameter)) return 3 + bonus;
  return isSurelyCursor(parameter) || squash(parameter.name) === 'after' ? 2 + bonus : 0;
}

/** For any other field, which only its likeness to the parameter or a description can make a cursor. */
function otherFieldScore(field: Field, parameter: Parameter, counts: boolean): number {
  const name = nameOf(field);
  if (counts || roleOf(field) === 'nextLink' || /prev/i.test(name)) return 0;
  const isPlainName = isAmong(OFFSET_NAMES, name) || isAmong(PAGE_NAMES, name);
  const saysNext = /\bnext\b/i.test(field.description ?? '');
  if (fitsName(field, parameter) && (!isPlainName || saysNext)) return 1;
  return mentionEachOther(field, parameter) && saysNext && isSurelyCursor(parameter) ? 1 : 0;
}

function fitsName(field: Field, { name }: Parameter): boolean {
  return isAmong(parametersForCursor(nameOf(field)), name);
}

function mentionEachOther(field: Field, parameter: Parameter): boolean {
  return mentions(parameter.description, nameOf(field)) || mentions(field.description ?? '', parameter.name);
}

function mentions(text: string, name: string): boolean {
  // A plain word counts only where it is marked as a name.
  return /^[a-z]+$/.test(name) ? new RegExp(`[\`'"]${name}[\`'"]`).test(text) : name !== '' && text.includes(name);
}

/** A field that the schema lacks, but the parameter's description names, such as `meta.next_cursor`. */
function describedField({ name, description }: Parameter): CursorField | undefined {
  const quoted = [...description.matchAll(/`([\w.]+)`/g)].map(([, text]) => text as string);
  const next = quoted.find((text) => text !== name && /(^|\.)next/i.test(text));
  if (next === undefined) return undefined;
  const container = quoted.find((text) => text !== next && text !== name && /meta|paging|pagination/i.test(text));
  const path = container && !next.includes('.') ? [container, next] : next.split('.');
  return { place: { path }, doubt: `the response's schema lacks "${path.join('.')}", which only a description names` };
}

/** The attribute of the last row that `parameter` takes, if it takes one. */
export function lastRowAttributeFor(parameter: Parameter, { row, route }: List): string | undefined {
  const { name, description } = parameter;
  const speaksOfKey = /\b(id|ids|identifier|uuid)\b|last (object|item|record|row)/i.test(description);
  const isNamedSo = isAmong(LAST_ROW_NAMES, name) && /id$|^start(ing)?after$/.test(squash(name));
  // A bound that includes its own row would give that row twice.
  const isInclusive = /or equal|inclusive/i.test(description);
  if (isInclusive || !(isNamedSo || (speaksOfKey && (isAmong(LAST_ROW_NAMES, name) || isSurelyCursor(parameter)))))
    return undefined;
  const attributes = [...row.properties.keys()];
  return keyAttributes(attributes, nounsOf(route.path).at(-1) ?? '')[0] ?? (attributes.length === 0 ? 'id' : undefined);
}
