import { fillsSegment } from '../endpoints/best-match.ts';
import { addressOfRecord, idOfRecord, ownHrefIn } from '../record/address.ts';
import { readAttribute, writeAttribute } from '../record/attributes.ts';
import type { ChainState, RecordRelation, Relation } from '../record/compiled-model.ts';
import { selfLinkIn } from '../record/own-url.ts';
import { changeList } from '../record/proxies.ts';
import { foreignIdOf, relationStateOf } from '../record/relation-values.ts';
import { modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { ConfigurationError } from '../support/errors.ts';
import { defineHidden, getOrCreate, type Row } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import { assignRelation } from './assign.ts';
import { locateRelation } from './locate.ts';
import { ownerKeyOf, relationQuery } from './relation-query.ts';
import type { RelationSource } from './source.ts';

/** The query of a relation's chain, which ties the records that it builds and creates to their owner. */
export function ownedQuery(
  owner: RecordInstance,
  relation: RecordRelation,
  source: RelationSource = locateRelation(owner, relation),
): ChainState {
  const isNamedOneByOne = source.kind === 'none' || (source.kind === 'items' && !source.partial);
  return {
    ...relationQuery(owner, relation, source),
    hasNoListEndpoint: source.kind === 'loader' || (isNamedOneByOne && !relation.foreignKey),
    owner: {
      built: (child) => tieToOwner(child, relation, owner),
      creating(child): void {
        // The owner may have been saved since the record was built.
        const key = ownerKeyOf(modelOf(owner), relation);
        if (key && readAttribute(child, key) === undefined) writeOwnerKey(child, relation, owner);
      },
      created: (child) => addToLoadedList(child, relation, owner),
      describe: () => [
        modelOf(owner).label,
        relation.name,
        stateOf(owner).identity.source.pathParams,
        nameOfOwner(owner),
      ],
    },
  };
}

const unsavedOwners = new WeakMap<RecordInstance, number>();

/** Its key, else its link, else a number of its own. */
function nameOfOwner(owner: RecordInstance): unknown {
  const address = addressOfRecord(owner);
  const link = ownHrefIn(modelOf(owner), address) ?? address.link ?? selfLinkIn(address.row);
  return (
    idOfRecord(owner) ?? (typeof link === 'string' ? redact(link) : getOrCreate(unsavedOwners, owner, Math.random))
  );
}

function tieToOwner(child: RecordInstance, relation: RecordRelation, owner: RecordInstance): void {
  const { model, identity } = stateOf(child);
  const back = model.format.relationships && inverseOf(child, relation, owner);
  writeOwnerKey(child, relation, owner);
  if (back) {
    // Such a format creates at the target's own endpoint, and names the owner in a relationship.
    assignRelation(child, back, owner);
    const { builtBy } = identity;
    if (builtBy && model.endpoints.length > 0) identity.markBuilt({ ...builtBy, resolveTarget: undefined });
  } else if (relation.inverse) {
    pointBack(child, relation, owner);
  }
}

function writeOwnerKey(child: RecordInstance, relation: RecordRelation, owner: RecordInstance): void {
  const key = ownerKeyOf(modelOf(owner), relation);
  const id = idOfRecord(owner);
  if (key && fillsSegment(id) && !modelOf(child).format.relationships) writeAttribute(child, key, id);
}

function addToLoadedList(child: RecordInstance, relation: RecordRelation, owner: RecordInstance): void {
  const list = relationStateOf(owner, relation).value as (RecordInstance[] & Row) | null | undefined;
  if (!Array.isArray(list)) return;
  stateOf(child).placeIn(list);
  changeList(owner, relation, list, (target) => {
    target.push(child);
    if (typeof target.count === 'number') target.count++;
  });
}

/** The child's relation to its owner: the one that `inverse` names, else its only to-one relation of that class. */
function inverseOf(
  child: RecordInstance,
  { inverse, name }: RecordRelation,
  owner: RecordInstance,
): Relation | undefined {
  const { relations, label } = modelOf(child);
  if (!inverse) {
    const candidates = [...relations.values()].filter(
      (other) => other.kind === 'belongsTo' && owner instanceof other.target(),
    );
    return candidates.length === 1 ? candidates[0] : undefined;
  }
  const relation = relations.get(inverse);
  if (relation?.kind !== 'hasMany') return relation;
  throw new ConfigurationError(
    `The inverse of "${name}" must be a relation to one record, which "${inverse}" of ${label} is not.`,
  );
}

/** Sets the child's `inverse` to its owner, with no request. */
export function pointBack(child: RecordInstance, relation: RecordRelation, owner: RecordInstance): void {
  const back = inverseOf(child, relation, owner);
  const { relations } = stateOf(child);
  if (!back) {
    defineHidden(child, { [relation.inverse as string]: owner });
  } else if (!relations.get(back.name)?.unsaved) {
    relations.set(back.name, { foreignId: foreignIdOf(child, back), value: owner });
  }
}
