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
 * Every row of a list, in order, or an error. It yields at least one page, which may have no rows.
 * Leaving the loop stops its requests.
 */
export async function* walk(pager: Pager, plan: WalkPlan, parent: RequestScope): AsyncGenerator<WalkedPage> {
  const { events, label, primaryKey } = pager;
  const scope = parent.branch();
  let previousRows: readonly Row[] = [];
  let loaded = 0;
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
      loaded += rows.length;
      if (plan.ahead !== 'none') {
        events.emit('progress', () => ({ url: label, loaded, total: expectedRows(walked, plan, loaded) }));
      }
      yield { ...walked, rows };
    }
  } finally {
    scope.stop();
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

/** The number of rows that the walk will have given at its end, if that is known. */
function expectedRows({ total }: WalkedPage, { start }: WalkPlan, loaded: number): number | undefined {
  if (total === undefined) return undefined;
  const expected = Math.max(0, total - start);
  return expected >= loaded ? expected : undefined;
}
