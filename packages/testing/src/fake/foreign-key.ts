import type { RelationDescription } from '@restchain/core/tooling';
import { type Fake, findFake } from './fake.ts';

/** The key by which the rows of a `hasOne` or `hasMany` name their owner: of the likely ones, one that they have. */
export function findForeignKey(owner: Fake, { target, foreignKey }: RelationDescription): string {
  const children = findFake(owner, target);
  if (!children) return foreignKey;

  const belongsToKeys = children.model
    .relations()
    .filter((relation) => relation.kind === 'belongsTo' && findFake(owner, relation.target) === owner)
    .map((relation) => relation.foreignKey);
  const likelyKeys = [foreignKey, ...belongsToKeys, toCamelCase(foreignKey)];
  const keyInRows = likelyKeys.find((key) => children.table.hasField(key));
  if (keyInRows !== undefined) return keyInRows;

  // No row tells, so a new child gets a key that its own `belongsTo` will read.
  if (belongsToKeys.includes(foreignKey)) return foreignKey;
  return belongsToKeys[0] ?? foreignKey;
}

/** json-server has `bookId` where Rails has `book_id`. */
function toCamelCase(name: string): string {
  return name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}
