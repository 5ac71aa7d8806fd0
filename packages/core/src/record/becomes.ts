import { findFaultOfHref, ownHrefIn } from './address.ts';
import { writeAttribute } from './attributes.ts';
import { buildNew } from './build.ts';
import { changedAttributes } from './changes.ts';
import type { ModelClass } from './compiled-model.ts';
import { instantiate } from './hydrate.ts';
import { modelOf, type RecordInstance, stateOf } from './state.ts';

/** The row is read again by the other model, and the unsaved changes are laid over it. */
export function becomes(record: RecordInstance, Model: ModelClass): RecordInstance {
  const { identity, snapshot, relations, writes } = stateOf(record);
  const changed = changedAttributes(record);
  const { address } = identity;
  const other = address
    ? instantiate(Model, snapshot.row, {
        source: { ...(snapshot.source ?? address.source), resources: undefined },
        unchecked: snapshot.incomplete,
        exactly: true,
      })
    : buildNew(Model, changed);
  const state = stateOf(other);
  state.identity.copyFrom(identity);
  state.placeIn(stateOf(record).parent);
  state.snapshot.copyFrom(snapshot);
  state.relations.copyFrom(relations);
  state.writes.copyFrom(writes);
  if (!address) return other;

  for (const [name, value] of Object.entries(changed)) writeAttribute(other, name, value);
  // The program vouches for an href that fits the first model, although the other is unrelated to that.
  const href = ownHrefIn(modelOf(record), address);
  if (href && !findFaultOfHref(modelOf(record), address, href)) state.identity.markReachedThrough({ link: href });
  return other;
}
