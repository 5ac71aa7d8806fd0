import { copy } from '../data/values.ts';
import type { Reference } from '../query/query.ts';
import type { Relation } from '../query/spec.ts';
import { tolerate } from '../record/load.ts';
import { slotOf } from './slots.ts';

/** Loads a relation of plain values onto its owners, with one bulk call. */
export async function loadLookup(owners: readonly object[], relation: Relation, reference: Reference): Promise<void> {
  const slots = owners.map((owner) => slotOf(owner, relation)).filter(({ value }) => value === undefined);
  const ids = slots.map(({ foreignId }) => foreignId);
  const values = relation.values && (await tolerate(reference, relation.values(ids)));
  for (const [at, slot] of slots.entries()) slot.value = copy(values?.[at]) ?? null;
}
