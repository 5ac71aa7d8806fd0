import type { RequestScope } from '../http/request-scope.ts';
import type { Events, WarningCode } from '../support/events.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import { walkComputed } from './computed-walk.ts';
import { walkLinked } from './linked-walk.ts';
import type { Pager } from './page.ts';
import { withoutRepeats } from './rows.ts';
import { isComputed } from './settings.ts';
import type { Walk, WalkedPage, WalkPlan } from './walk-plan.ts';

/** A total that is wrong is wrong on every page, so a walk says so once. */
const ONCE_PER_WALK: readonly WarningCode[] = ['total-mismatch', 'total-shrank'];

/**
 * Every row of a list, in order, or an error. It yields at least one page, which may have no rows. Leaving the loop
 * stops its requests.
 */
export function walk(pager: Pager, plan: WalkPlan, scope: RequestScope): AsyncGenerator<WalkedPage> {
  const pages = walkWithoutRepeats(pager, plan, scope);
  return plan.ahead === 'none' ? pages : withProgress(pager, pages, plan.start);
}

async function* walkWithoutRepeats(pager: Pager, plan: WalkPlan, parent: RequestScope): AsyncGenerator<WalkedPage> {
  const { events, label, primaryKey } = pager;
  const scope = parent.branch();
  let previousRows: readonly Row[] = [];
  let hasDroppedRepeats = false;
  try {
    for await (const walked of walkByStrategy({ pager, plan, scope, warn: createWarner(events) })) {
      const rows = withoutRepeats(walked.rows, previousRows, primaryKey);
      if (rows.length < walked.rows.length && !hasDroppedRepeats) {
        hasDroppedRepeats = true;
        events.warn(
          'duplicate-rows',
          `${label} repeated rows of the page before, as after an insert. Each is delivered once. Order by a stable key to avoid this.`,
        );
      }
      if (walked.rows.length > 0) previousRows = walked.rows;
      yield { ...walked, rows };
    }
  } finally {
    scope.stop();
  }
}

/** Emits `progress` for each page of a walk that skips `start` rows. */
export async function* withProgress(
  { events, label }: Pager,
  pages: AsyncIterable<WalkedPage>,
  start: number,
): AsyncGenerator<WalkedPage> {
  let loaded = 0;
  for await (const walked of pages) {
    loaded += walked.rows.length;
    const expected = walked.total === undefined ? -1 : Math.max(0, walked.total - start);
    events.emit('progress', () => ({ url: label, loaded, total: expected >= loaded ? expected : undefined }));
    yield walked;
  }
}

async function* walkByStrategy(walk: Walk): AsyncGenerator<WalkedPage> {
  const { pager, plan, scope } = walk;
  const { paging } = pager;
  if (paging) return yield* isComputed(paging) ? walkComputed(walk, paging) : walkLinked(walk, paging);
  const page = await pager.load({ params: EMPTY }, scope);
  yield { page, rows: page.rows.slice(plan.start), offset: plan.start };
}

function createWarner(events: Events): Walk['warn'] {
  const said = new Set<WarningCode>();
  return (...warnings) => {
    for (const warning of warnings) {
      if (!warning || said.has(warning.code)) continue;
      if (ONCE_PER_WALK.includes(warning.code)) said.add(warning.code);
      events.warn(warning.code, warning.message);
    }
  };
}
