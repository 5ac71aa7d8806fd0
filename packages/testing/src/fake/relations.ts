import type { RelationDescription } from '@restchain/core/tooling';
import { type Fake, fakeOf } from './fake.ts';

/** The key by which the rows of a `hasOne` or `hasMany` name their owner: of the likely ones, one that they have. */
export function foreignKeyOf(owner: Fake, { target, foreignKey }: RelationDescription): string {
  const children = fakeOf(owner, target);
  if (!children) return foreignKey;
  const backwards = children.model
    .relations()
    .filter((relation) => relation.kind === 'belongsTo' && fakeOf(owner, relation.target) === owner)
    .map((relation) => relation.foreignKey);
  const likely = [foreignKey, ...backwards, foreignKey.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())];
  const fallback = backwards.includes(foreignKey) ? foreignKey : (backwards[0] ?? foreignKey);
  return likely.find((key) => children.table.has(key)) ?? fallback;
}
