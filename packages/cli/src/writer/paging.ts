import type { Paging, Place } from '../description/model.ts';
import type { Path } from '../support/data.ts';
import { access, Code, optionalStep, quote, type Value } from './syntax.ts';

const NOWHERE = new Code('() => undefined');

/** The `pagination` setting. */
export function pagingSettings(paging: Paging): Record<string, Value> {
  const misleading = paging.misleading ?? [];
  return {
    strategy: paging.strategy,
    paginationKey: parameterKey(paging.positionParameter, misleading.includes('position')),
    firstPage: paging.firstPage === 1 ? undefined : paging.firstPage,
    limitKey: parameterKey(paging.sizeParameter, misleading.includes('size')),
    perPage: paging.perPage,
    nextKey: nextKey(paging),
    hasMoreKey: hasMoreKey(paging),
    totalKey: placeKey(paging.total) ?? (misleading.includes('total') ? NOWHERE : undefined),
    totalPagesKey: placeKey(paging.totalPages),
    rebase: paging.rebase || undefined,
    limitEndsList: paging.limitEndsList || undefined,
    cursorAlone: paging.cursorAlone || undefined,
  };
}

/** A path as core takes it. The empty one needs no setting. */
export function pathKey(path: Path | undefined): Value {
  return path && path.length > 1 ? path : path?.[0];
}

function placeKey(place: Place | undefined): Value {
  if (!place || 'header' in place) return place;
  return place.listedLink ? new Code(`({ body }) => ${reading(place).expression}`) : pathKey(place.path);
}

function parameterKey(parameter: string | undefined, isEchoMisleading: boolean): Value {
  return isEchoMisleading ? { parameter, body: NOWHERE } : parameter;
}

function nextKey({ next, lastRow, endsWhenEmpty, isCursorInLink, positionParameter = '' }: Paging): Value {
  if (lastRow) return new Code(`({ items }) => items.at(-1)${lastRow.map(optionalStep).join('')}`);
  if (!next || !(endsWhenEmpty || isCursorInLink)) return placeKey(next);
  const { argument, expression } = reading(next);
  const pointer = isCursorInLink
    ? `new URLSearchParams(${expression}?.split('?')[1]).get(${quote(positionParameter)})`
    : expression;
  return new Code(
    endsWhenEmpty
      ? `({ ${argument}, items }) => (items.length > 0 ? ${pointer} : null)`
      : `({ ${argument} }) => ${pointer}`,
  );
}

function hasMoreKey({ endFlag, fullAt }: Paging): Value {
  if (!endFlag) return fullAt === undefined ? undefined : new Code(`({ items }) => items.length >= ${fullAt}`);
  const { place, meaning } = endFlag;
  if (meaning === 'hasMore') return placeKey(place);
  const { argument, expression } = reading(place);
  const tests = {
    isLast: `String(${expression}) === 'false'`,
    remaining: `Number(${expression}) > 0`,
    pages: `Number(${expression}) > 1`,
  };
  // A response that lacks the value says nothing about the end.
  return new Code(`({ ${argument} }) => (${expression} == null ? undefined : ${tests[meaning]})`);
}

function reading(place: Place): { argument: string; expression: string } {
  if ('header' in place) return { argument: 'headers', expression: `headers.get(${quote(place.header)})` };
  if (!place.listedLink) return { argument: 'body', expression: access('body', place.path) };
  const { relationKey, urlKey } = place.listedLink;
  const isNext = `(link: Record<string, string>) => link.${relationKey} === 'next'`;
  return { argument: 'body', expression: `${access('body', place.path.slice(0, -1))}?.find(${isNext})?.${urlKey}` };
}
