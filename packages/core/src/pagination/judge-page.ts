import type { Warning } from '../support/events.ts';
import type { Evidence, Received } from './evidence.ts';
import { isNumbered, pageBefore } from './position.ts';
import type { Asking } from './probe.ts';
import type { ForeseenPages } from './read-ahead.ts';
import { keyOfRow } from './rows.ts';
import { checkPageSize, rememberKeys } from './rules/capped-size.ts';
import { checkEnd, contradictsTotal, detectEnd, type Ending, isLastPage, isShortPage } from './rules/end-of-list.ts';
import { checkFiltering } from './rules/filtered-pages.ts';
import { checkNumbering } from './rules/first-page.ts';
import { checkFlagAtEnd, reasonToGoOn } from './rules/more-than-stated.ts';
import { endOfList, hasRoomFor, totalMismatch } from './total.ts';
import type { WalkedPage } from './walk-plan.ts';

/** What a walk does with a page. */
export type Verdict =
  | { readonly kind: 'retry' }
  | ({ readonly kind: 'end' } & Ending)
  | {
      readonly kind: 'deliver';
      readonly walked: WalkedPage;
      /** The pages that are safe to ask for before they are needed. */
      readonly foreseen?: ForeseenPages;
      readonly warnings: readonly Warning[];
    };

/** Puts a page before each rule in turn. Every habit of servers that a walk knows has a file in `rules/`. */
export function* judgePage(before: Evidence, received: Received): Asking<[Evidence, Verdict]> {
  let evidence = yield* checkNumbering(before, received);
  evidence = yield* checkFiltering(evidence, received);
  if (!evidence.filtersPages) {
    const [sized, place] = yield* checkPageSize(evidence, received);
    if (place === 'misplaced') return [sized, { kind: 'retry' }];
    evidence = sized;
  }

  const [judged, { ended, warning }] = yield* detectEnd(evidence, received);
  const warnings = warning ? [warning] : [];
  if (!ended) return deliver(judged, received, warnings);
  checkFlagAtEnd(judged, received);
  const [final, ending] = yield* checkEnd(judged, received);
  return [final, { kind: 'end', ...ending, warnings: [...warnings, ...ending.warnings] }];
}

function deliver(evidence: Evidence, received: Received, earlier: readonly Warning[]): [Evidence, Verdict] {
  const { label, paging, total, size, offset, previous } = evidence;
  const { page, start } = received;
  const { length } = page.rows;
  const span = isNumbered(paging) || evidence.filtersPages ? size : length;
  const seemsLast = page.stated.hasMore === false || isLastPage(evidence, received, span);
  const wentOnFor = seemsLast ? reasonToGoOn(evidence, received, span) : undefined;
  const isLast = seemsLast && !wentOnFor;
  const promised = hasRoomFor(total, start, length, size);
  const rows = page.rows.slice(countOverlap(evidence, received));

  const verdict: Verdict = {
    kind: 'deliver',
    walked: {
      page,
      rows,
      offset,
      total: total.rows,
      next: isLast
        ? undefined
        : { offset: start + span, limit: size, after: { rows: page.rows, promised: promised && !seemsLast } },
      previous: pageBefore(paging, start, previous?.span || size),
    },
    foreseen: promised && !isLast ? foresee(evidence, start + span, span) : undefined,
    warnings: contradictsTotal(evidence, received, isLast)
      ? [...earlier, totalMismatch(label, total, start + length)]
      : earlier,
  };
  const after: Evidence = {
    ...evidence,
    offset: Math.max(offset, start + span),
    previous: { page, start, span, short: isShortPage(evidence, received), wentOnFor },
    deliveredKeys: rememberKeys(evidence, rows),
  };
  return [after, verdict];
}

function foresee({ total, size, offset, previous }: Evidence, from: number, span: number): ForeseenPages | undefined {
  // After a page of an unforeseen length, one request shows how the server goes on before more are risked.
  const isSteady = !previous || previous.span === span;
  const end = endOfList(total, size);
  return isSteady && from >= offset && end !== undefined ? { from, stride: span, size, end } : undefined;
}

/** How many rows at the top of a page lie before the offset that the walk has come to. */
function countOverlap({ offset, plan, previous, primaryKey }: Evidence, { page, start }: Received): number {
  const count = offset - start;
  const lastKey = offset > plan.start ? keyOfRow(previous?.page.rows.at(-1), primaryKey) : undefined;
  if (count === 0 || lastKey === undefined) return count;
  // By key where there is one, because a count is wrong for a page that was filtered.
  return page.rows.slice(0, count).findLastIndex((row) => keyOfRow(row, primaryKey) === lastKey) + 1;
}
