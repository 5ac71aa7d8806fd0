// One answer of a list, taken apart.

import { stringifyJson } from '@restchain/core/tooling';
import type { Place } from '../../description/model.ts';
import { type Field, fieldsOfBody, type Role, samePlace, withRole } from '../../guess/fields.ts';
import { asCount, asText, type Path, parseUrl, type Row, startsWith } from '../../support/data.ts';
import { findItemsPath, itemsAt, type Layout, toRow } from './layout.ts';
import { type Answer, isSuccess } from './server.ts';

export interface Page {
  readonly answer: Answer;
  readonly itemsPath: Path;
  /** As the server sent them. */
  readonly items: readonly Row[];
  readonly rows: readonly Row[];
  /** For each row, a text that tells it from the others. */
  readonly keys: readonly string[];
  /** The headers, and what the body has beside its rows. */
  readonly fields: readonly Field[];
}

export interface NextLink {
  readonly url: URL;
  /** Missing for the `Link` header. */
  readonly place: Place | undefined;
}

export function readPage(answer: Answer | undefined, usualPath: Path, layout: Layout): Page | undefined {
  if (!isSuccess(answer)) return undefined;
  // Some servers give a bare array until they are asked for a page, and then an envelope.
  const isBare = Array.isArray(answer.body);
  const itemsPath = isBare || usualPath.length === 0 ? findItemsPath(answer.body, answer.url) : usualPath;
  const items = itemsPath && itemsAt(answer.body, itemsPath);
  if (!items) return undefined;
  const rows = items.map((item) => toRow(item, layout));
  const keys = rows.map((row) => String(stringifyJson(layout.key === undefined ? row : row[layout.key])));
  const inBody = isBare ? [] : fieldsOfBody(answer.body);
  const besideRows = inBody.filter(({ place }) => 'path' in place && !startsWith(place.path, itemsPath));
  return { answer, itemsPath, items, rows, keys, fields: [...besideRows, ...fieldsOfHeaders(answer.headers)] };
}

function fieldsOfHeaders(headers: Headers): Field[] {
  return [...headers].map(([header, value]): Field => {
    if (/^(true|false)$/i.test(value)) return { place: { header }, type: 'boolean', value: /^t/i.test(value) };
    return { place: { header }, type: asCount(value) === undefined ? 'string' : 'number', value };
  });
}

export function fieldsFor({ fields, itemsPath }: Page, ...roles: Role[]): Field[] {
  return withRole(fields, itemsPath, ...roles);
}

/** The numbers in the body beside the rows, whatever their names. */
export function numbersInBody({ fields }: Page): Field[] {
  return fields.filter(({ place, type }) => 'path' in place && type === 'number');
}

export function valueIn({ fields }: Page, place: Place): unknown {
  return fields.find((field) => samePlace(field.place, place))?.value;
}

/** A number of rows or pages. `Content-Range` gives its total as in `items 0-24/319`. */
export function countIn(page: Page, place: Place): number | undefined {
  const value = valueIn(page, place);
  return asCount(typeof value === 'string' ? value.replace(/^(\w+ )?(\d+-\d+|\*)\//, '') : value);
}

export function nextLinksOf(page: Page): NextLink[] {
  const places = [...fieldsFor(page, 'nextLink').map(({ place }) => place), undefined];
  return places.flatMap((place) => {
    const url = linkAt(page, place);
    return url ? { url, place } : [];
  });
}

/** The next link at a place, or without one in the `Link` header. */
export function linkAt(page: Page, place: Place | undefined): URL | undefined {
  const { headers, url } = page.answer;
  const text = asText(place ? valueIn(page, place) : nextInHeader(headers.get('link') ?? ''));
  // The optional parts of a URI template are left out, as core does.
  return text === undefined ? undefined : parseUrl(text.replace(/\{[?&][\w.,*%-]+\}/g, ''), url);
}

function nextInHeader(header: string): string | undefined {
  const links = [...header.matchAll(/<([^<>]*)>([^<]*)/g)];
  return links.find(([, , rest]) => /;\s*rel\s*=\s*(["'][^"']*)?\bnext\b/i.test(rest as string))?.[1]?.trim();
}
