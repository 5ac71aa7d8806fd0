import { stringifyJson } from '../support/json.ts';
import { getOrCreate, isPlain, ownValue } from '../support/objects.ts';
import { deepEqual, originals } from '../support/values.ts';

/** An edited item is compared with at most this many, so that a long array costs linear time. */
const MOST_CANDIDATES = 50;

/**
 * For each item of an edited array, the index that it had before, or -1 for a new one. Items that are the same object
 * are paired first; then, as in a diff, those that are unchanged or have an `id`; and the rest with the most similar
 * item between the same neighbours.
 */
export function findEarlierIndices(items: readonly unknown[], before: readonly unknown[]): number[] {
  const paired = pairIdentical(items, before);
  const taken = new Set(paired);
  const anchors = paired.filter((at) => at >= 0);
  const keptTheirOrder = anchors.every((at, index) => at > (anchors[index - 1] ?? -1));
  const search = { before, taken, keptTheirOrder, lengthChanged: items.length !== before.length };

  let from = 0;
  return items.map((item, index) => {
    let earlier = paired[index] as number;
    if (earlier < 0 && typeof item === 'object' && item !== null && ownValue(item, 'id') === undefined) {
      earlier = findMostSimilar(item, from, search);
      taken.add(earlier);
    }
    if (earlier >= 0 && keptTheirOrder) from = earlier + 1;
    return earlier;
  });
}

function pairIdentical(items: readonly unknown[], before: readonly unknown[]): number[] {
  const indices = new Map(before.map((item, at) => [originalOf(item), at]));
  const sameObjects = items.map((item) => (isPlain(item) ? indices.get(originalOf(item)) : undefined));
  const paired = new Set(sameObjects);
  const places = new Map<string, number[]>();
  for (let at = before.length - 1; at >= 0; at--) {
    if (!paired.has(at)) getOrCreate(places, signature(before[at]), () => []).push(at);
  }
  return items.map((item, at) => sameObjects[at] ?? places.get(signature(item))?.pop() ?? -1);
}

interface Search {
  readonly before: readonly unknown[];
  readonly taken: ReadonlySet<number>;
  readonly keptTheirOrder: boolean;
  readonly lengthChanged: boolean;
}

function findMostSimilar(item: object, from: number, { before, taken, keptTheirOrder, lengthChanged }: Search): number {
  let best = -1;
  let bestLikeness = 0;
  for (let at = from; at < Math.min(before.length, from + MOST_CANDIDATES); at++) {
    // The next neighbour is reached.
    if (taken.has(at) && keptTheirOrder) break;
    if (taken.has(at) || (lengthChanged && isNamedOtherwise(item, before[at]))) continue;
    const likeness = likenessOf(item, before[at]);
    if (likeness > bestLikeness) [best, bestLikeness] = [at, likeness];
  }
  return best;
}

function originalOf(item: unknown): unknown {
  return originals.get(item as object) ?? item;
}

function signature(item: unknown): string {
  const id = ownValue(item, 'id');
  return stringifyJson(id === undefined ? [item] : { id });
}

/** The number of values in common. With only one value there can be none, and the place alone must tell. */
function likenessOf(item: object, other: unknown): number {
  if (isPlain(item) !== isPlain(other) || ownValue(other, 'id') !== undefined) return 0;
  const entries = Object.entries(item);
  return (
    entries.filter(([key, value]) => deepEqual(value, ownValue(other, key))).length + (entries.length === 1 ? 0.5 : 0)
  );
}

/** Text tells things apart, while a quantity or a flag is alike by chance. */
function isNamedOtherwise(item: object, other: unknown): boolean {
  const texts = Object.entries(item).filter(([, value]) => typeof value === 'string');
  return texts.length > 0 && texts.every(([key, value]) => value !== ownValue(other, key));
}
