import type { RequestScope } from '../http/request-scope.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import { ComputedWalk } from './computed-walk.ts';
import { linkedSteps } from './linked-walk.ts';
import type { Pager } from './page.ts';
import { withoutRepeats } from './rows.ts';
import { isComputed } from './settings.ts';
import { Total } from './total.ts';
import type { WalkedPage, WalkPlan } from './walk-plan.ts';

/**
 * Every row of a list, in order, or an error. It yields at least one step, which may have no rows.
 * Leaving the loop stops its requests.
 */
export async function* walk(pager: Pager, plan: WalkPlan, parent: RequestScope): AsyncGenerator<WalkedPage> {
  const { events, label, primaryKey } = pager;
  const scope = parent.branch();
  const total = new Total(pager);
  let previous: readonly Row[] = [];
  let loaded = 0;
  let warned = false;
  try {
    for await (const step of stepsOf(pager, plan, total, scope)) {
      const rows = withoutRepeats(step.rows, previous, primaryKey);
      if (rows.length < step.rows.length && !warned) {
        warned = true;
        events.warn(
          'duplicate-rows',
          `${label} repeated rows of the page before, as after an insert. Each is delivered once. Order by a stable key to avoid this.`,
        );
      }
      if (step.rows.length > 0) previous = step.rows;
      loaded += rows.length;
      if (plan.ahead !== 'none') {
        events.emit('progress', () => ({ url: label, loaded, total: remaining(total, plan, loaded) }));
      }
      yield { ...step, rows };
    }
  } finally {
    scope.stop();
  }
}

async function* stepsOf(pager: Pager, plan: WalkPlan, total: Total, scope: RequestScope): AsyncGenerator<WalkedPage> {
  const { paging } = pager;
  if (paging) {
    return yield* isComputed(paging)
      ? new ComputedWalk(pager, paging, plan, total, scope).steps()
      : linkedSteps(pager, paging, plan, total, scope);
  }
  const page = await pager.load({ params: EMPTY }, scope);
  yield { page, rows: page.rows.slice(plan.start), offset: plan.start };
}

/** The number of rows that the walk will have given at its end, if that is known. */
function remaining({ rows }: Total, { start }: WalkPlan, loaded: number): number | undefined {
  const expected = rows === undefined ? undefined : Math.max(0, rows - start);
  return expected !== undefined && expected >= loaded ? expected : undefined;
}
