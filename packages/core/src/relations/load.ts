import { tolerate } from '../loading/ignored-errors.ts';
import type { LookupRelation, Relation } from '../record/compiled-model.ts';
import { announce } from '../record/proxies.ts';
import type { RelationState } from '../record/relation-states.ts';
import { relationStateOf } from '../record/relation-values.ts';
import type { RecordInstance } from '../record/state.ts';
import type { IncludeSettings } from '../request/query-state.ts';
import { deepCopy } from '../support/values.ts';
import { attachResults } from './attach.ts';
import { planRelation } from './plan.ts';
import { type LoadContext, runLoads } from './run.ts';

/** Loads one relation of many owners, and gives its value for each. */
export async function loadRelation(
  owners: readonly RecordInstance[],
  relation: Relation,
  context: LoadContext,
): Promise<unknown[]> {
  const states = owners.map((owner) => relationStateOf(owner, relation));
  if (relation.kind === 'lookup') {
    const waiting = owners.filter((_, at) => states[at]?.value === undefined);
    await loadLookup(states, relation, context.settings);
    for (const owner of waiting) announce(owner);
  } else {
    const plans = planRelation(owners, relation, context);
    const results = await runLoads(plans, relation, context);
    for (const plan of plans) attachResults(plan, relation, results);
  }
  return states.map(({ value }) => value);
}

/** Plain values come from a store, in one bulk call. */
async function loadLookup(
  states: readonly RelationState[],
  relation: LookupRelation,
  settings: IncludeSettings,
): Promise<void> {
  const unloaded = states.filter(({ value }) => value === undefined);
  const values = await tolerate(settings, relation.values(unloaded.map(({ foreignId }) => foreignId)));
  for (const [at, state] of unloaded.entries()) state.value = deepCopy(values?.[at]) ?? null;
}
