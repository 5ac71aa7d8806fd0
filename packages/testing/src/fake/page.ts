import { type ComputedStrategy, presets } from '@restchain/core';
import type { Paging } from '@restchain/core/tooling';
import { own, wireCopy } from '../rows.ts';
import type { Fake } from './fake.ts';
import type { FakePage } from './options.ts';
import { Refusal } from './refusal.ts';
import type { Selection } from './selection.ts';
import type { Entry } from './table.ts';

/** Translates between the value of the `paginationKey` parameter and the number of rows before a page. */
interface Positions {
  offsetAt(position: string): number;
  positionAt(offset: number): string;
}

const FIRST = 'first';

export function wholePage(entries: readonly Entry[]): FakePage {
  const total = entries.length;
  return { rows: wireCopy(entries.map(({ row }) => row)), total, offset: 0, limit: Math.max(total, 1) };
}

/** The page of a selection that `url` asks for. */
export function cutPage(fake: Fake, selection: Selection, url: URL): FakePage {
  const { paging } = fake.model;
  const { entries } = selection;
  if (!paging) return wholePage(entries);
  const { maxPerPage = Infinity, defaultPerPage } = fake.options;
  const total = entries.length;
  const size = url.searchParams.get(paging.limitKey.parameter);
  const asked = size === null ? undefined : countIn(size, 1);
  const limit = Math.min(asked ?? defaultPerPage ?? Math.max(total, paging.perPage), maxPerPage);
  const { offsetAt, positionAt } = positionsOf(fake, paging, selection, limit);
  const position = url.searchParams.get(paging.paginationKey.parameter);
  const offset = position ? Math.max(0, offsetAt(position)) : 0;

  const neighbour = (at: number, wanted: number | undefined): FakePage['next'] => {
    const link = new URL(url);
    const changed = [paging.paginationKey.parameter, paging.limitKey.parameter];
    const added = new URLSearchParams({ [paging.paginationKey.parameter]: positionAt(at) });
    if (wanted !== undefined) added.set(paging.limitKey.parameter, String(wanted));
    // The other parameters keep their spelling, in which a comma may matter.
    const kept = url.search
      .slice(1)
      .split('&')
      .filter((pair) => pair && !changed.some((name) => new URLSearchParams(pair).has(name)));
    link.search = [...kept, added].join('&');
    return { url: link.href, position: positionAt(at) };
  };
  const remaining = paging.limitEndsList && asked ? asked - limit : asked;
  return {
    rows: wholePage(entries.slice(offset, offset + limit)).rows,
    total,
    offset,
    limit,
    next: offset + limit < total && remaining !== 0 ? neighbour(offset + limit, remaining) : undefined,
    previous: offset > 0 ? neighbour(Math.max(0, offset - limit), asked) : undefined,
  };
}

function positionsOf(fake: Fake, { strategy, firstPage }: Paging, selection: Selection, limit: number): Positions {
  if ('position' in strategy) return computed(strategy, limit, firstPage);
  if (strategy.follow === own(own(presets.odata.pagination, 'strategy'), 'follow')) {
    return { offsetAt: (position) => countIn(position, 0), positionAt: String };
  }
  return bookmarked(fake, selection);
}

function computed(strategy: ComputedStrategy, limit: number, firstPage: number): Positions {
  return {
    offsetAt: (position) => strategy.offset(countIn(position, -Infinity), limit, firstPage),
    positionAt: (offset) => String(strategy.position(offset, limit, firstPage)),
  };
}

/** A cursor names the row before its page, so that a walk loses nothing when rows are written meanwhile. */
function bookmarked({ table, bookmarks }: Fake, { entries, compare }: Selection): Positions {
  return {
    offsetAt(position: string): number {
      if (position === FIRST) return 0;
      const mark = bookmarks.get(position) ?? bookmarks.get(`after-${position}`) ?? table.find(position);
      if (!mark) throw new Refusal(400, `No page follows "${position}"`);
      return entries.filter((entry) => compare(entry, mark) <= 0).length;
    },
    positionAt(offset: number): string {
      const mark = entries[offset - 1];
      if (!mark) return FIRST;
      const position = `after-${table.idOf(mark.row)}`;
      bookmarks.set(position, mark);
      return position;
    },
  };
}

function countIn(text: string, least: number): number {
  if (/^-?\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Refusal(400, `"${text}" is no page size or position`);
}
