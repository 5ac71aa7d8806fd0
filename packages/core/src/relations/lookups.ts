import type { Relation } from '../record/compiled-model.ts';
import { tolerate } from '../record/load.ts';
import type { IncludeSettings } from '../request/query-state.ts';
import { deepCopy } from '../support/values.ts';
import { slotOf } from './slots.ts';

/** Loads a relation of plain values onto its owners, with one bulk call. */
export async function loadLookup(
  owners: readonly object[],
  relation: Relation,
  reference: IncludeSettings,
): Promise<void> {
  const slots = owners.map((owner) => slotOf(owner, relation)).filter(({ value }) => value === undefined);
  const ids = slots.map(({ foreignId }) => foreignId);
  const values = relation.values && (await tolerate(reference, relation.values(ids)));
  for (const [at, slot] of slots.entries()) slot.value = deepCopy(values?.[at]) ?? null;
}
