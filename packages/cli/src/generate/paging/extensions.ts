// Paging that a document states in an extension, which then needs no guess.

import type { Paging, Place } from '../../description/model.ts';
import { asList, asRow, asText, isRow, type Path, type Row } from '../../support/data.ts';

/** What an extension says. A position that counts may still be an offset, a page or a start. */
export interface DeclaredPaging extends Pick<Paging, 'next' | 'lastRow' | 'totalPages' | 'endFlag'> {
  readonly kind: 'offset' | 'page' | 'counted' | 'cursor' | 'link' | 'none';
  readonly itemsPath?: Path;
  readonly positionParameter?: string;
  readonly sizeParameter?: string;
}

export function declaredPaging(operation: Row, root: Row): DeclaredPaging | undefined {
  const speakeasy = operation['x-speakeasy-pagination'];
  const fern = operation['x-fern-pagination'] === true ? root['x-fern-pagination'] : operation['x-fern-pagination'];
  const pageable = operation['x-ms-pageable'];
  if (isRow(speakeasy)) return fromSpeakeasy(speakeasy);
  if (isRow(fern)) return fromFern(fern);
  return isRow(pageable) ? fromPageable(pageable) : undefined;
}

function fromSpeakeasy({ type, inputs, outputs }: Row): DeclaredPaging | undefined {
  const input = (role: string): string | undefined =>
    asText(asRow(asList(inputs).find((each) => asRow(each).type === role)).name);
  const { results, nextCursor, nextUrl, numPages } = asRow(outputs);
  const common = { itemsPath: pathOf(results), sizeParameter: input('limit'), totalPages: placeOf(numPages) };
  if (type === 'url') return { ...common, kind: 'link', next: placeOf(nextUrl) };
  if (type === 'cursor')
    return { ...common, kind: 'cursor', positionParameter: input('cursor'), ...cursorAt(nextCursor) };
  if (input('page')) return { ...common, kind: 'page', positionParameter: input('page') };
  return input('offset') ? { ...common, kind: 'offset', positionParameter: input('offset') } : undefined;
}

function fromFern(extension: Row): DeclaredPaging | undefined {
  const parameter = (expression: unknown): string | undefined => asText(expression)?.replace(/^\$request\./, '');
  const hasNext = placeOf(extension['has-next-page']);
  const common = {
    itemsPath: pathOf(extension.results),
    sizeParameter: parameter(extension.step),
    endFlag: hasNext && ({ place: hasNext, meaning: 'hasMore' } as const),
  };
  const link = extension.next_uri ?? extension.next_path;
  if (link) return { ...common, kind: 'link', next: placeOf(link) };
  if (extension.cursor) {
    return {
      ...common,
      kind: 'cursor',
      positionParameter: parameter(extension.cursor),
      ...cursorAt(extension.next_cursor),
    };
  }
  // Fern's `offset` counts rows or pages, and the extension does not say which.
  return extension.offset ? { ...common, kind: 'counted', positionParameter: parameter(extension.offset) } : undefined;
}

function fromPageable({ itemName, nextLinkName }: Row): DeclaredPaging {
  const itemsPath = [asText(itemName) ?? 'value'];
  if (nextLinkName === null) return { kind: 'none', itemsPath };
  return { kind: 'link', itemsPath, next: { path: [asText(nextLinkName) ?? 'nextLink'] } };
}

/** A cursor is a value of the response, or of its last row, as in `$.data[-1].id` or `$.data[(@.length-1)].id`. */
function cursorAt(expression: unknown): Pick<Paging, 'next' | 'lastRow'> {
  const ofLastRow = /\[(?:-1:?|\(@\.?length\s*-\s*1\))\](.+)$/.exec(asText(expression) ?? '')?.[1];
  return ofLastRow ? { lastRow: pathOf(`$${ofLastRow}`) } : { next: placeOf(expression) };
}

function placeOf(expression: unknown): Place | undefined {
  const path = pathOf(expression);
  return path && path.length > 0 ? { path } : undefined;
}

/** The keys of `$.a.b`, `$['a']` or `$response.a.b`. */
function pathOf(expression: unknown): Path | undefined {
  const steps = asText(expression)
    ?.replace(/^\$(response)?/, '')
    .replace(/\[\*\]$/, '')
    .matchAll(/\['([^']*)'\]|\["([^"]*)"\]|([^.[\]]+)/g);
  return steps && [...steps].map(([, single, double, plain]) => (single ?? double ?? plain) as string);
}
