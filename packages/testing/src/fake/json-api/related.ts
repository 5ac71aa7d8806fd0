import type { AnyModel } from '@restchain/core';
import { describeModel, type RelationDescription } from '@restchain/core/tooling';
import { toText } from '../../support/params.ts';
import { getOwn, isRow, type Row, toArray } from '../../support/rows.ts';
import { type Fake, findFake } from '../fake.ts';
import { findForeignKey } from '../foreign-key.ts';

export interface RelatedRecord {
  readonly id: unknown;
  /** Missing if no fake has it, and its owner does not embed it. */
  readonly row?: Readonly<Row>;
}

/**
 * The records that a row names itself: by its foreign key, or as ids or rows under the relation's key.
 * `undefined` if it says nothing about a `hasOne` or `hasMany`, whose rows may name it instead.
 */
export function findRelatedInRow(
  fake: Fake,
  relation: RelationDescription,
  row: Readonly<Row>,
): RelatedRecord[] | undefined {
  const isBelongsTo = relation.kind === 'belongsTo';
  const hasForeignKey = isBelongsTo && getOwn(row, relation.foreignKey) !== undefined;
  const value = getOwn(row, hasForeignKey ? relation.foreignKey : relation.key);
  if (value === undefined) return isBelongsTo ? [] : undefined;
  return toArray(value ?? []).map((idOrRow) => toRelatedRecord(fake, relation.target, idOrRow));
}

/** The row in the target's own fake wins over an embedded one. */
function toRelatedRecord(fake: Fake, Target: AnyModel, idOrRow: unknown): RelatedRecord {
  const embeddedRow = isRow(idOrRow) ? idOrRow : undefined;
  const id = embeddedRow ? getOwn(embeddedRow, describeModel(Target).primaryKey) : idOrRow;
  const stored = findFake(fake, Target)?.table.find(id);
  return { id, row: stored?.row ?? embeddedRow };
}

/** The rows of the target's fake that name this owner, or `undefined` if the target has no fake. */
export function findChildren(
  fake: Fake,
  Owner: AnyModel,
  relation: RelationDescription,
  ownerId: string,
): RelatedRecord[] | undefined {
  const table = findFake(fake, relation.target)?.table;
  if (!table) return undefined;
  const foreignKey = findForeignKey(findFake(fake, Owner) ?? fake, relation);
  return table.storedRows
    .filter(({ row }) => toText(getOwn(row, foreignKey)) === ownerId)
    .map(({ row }) => ({ id: table.getId(row), row }));
}
