import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { offlineClient } from '../support/server.ts';

const name = fc.constantFrom('a', 'b', '__proto__');
const data = fc.dictionary(name, fc.oneof(fc.integer(), fc.array(fc.integer()), fc.dictionary(name, fc.integer())));
const step = fc.oneof(
  fc.tuple(fc.constantFrom('where', 'all'), data),
  fc.tuple(fc.constantFrom('unwhere', 'order', 'includes', 'includesAll', 'at'), name),
  fc.tuple(fc.constantFrom('page', 'per'), fc.integer({ min: -1, max: 9 })),
  fc.tuple(fc.constant('options'), fc.record({ params: data, headers: fc.dictionary(name, fc.string()) })),
);

/** Everything that a chain shows of itself, as text. */
function snapshot(chain) {
  const { whereValuesHash, optionValuesHash, includesValues, paginationValues } = chain;
  return JSON.stringify({ text: String(chain), whereValuesHash, optionValuesHash, includesValues, paginationValues });
}

/** Changes an argument and the objects in it, as a caller might after the step. */
function tamperWith(argument) {
  if (typeof argument !== 'object') return;
  for (const value of [argument, ...Object.values(argument)]) {
    if (typeof value === 'object') Object.assign(value, { 0: 'changed' });
  }
}

test('a chain is changed neither by later steps nor by changes to the data that it was given', () => {
  const Book = offlineClient().model({ path: 'books' });
  const property = fc.property(fc.array(fc.tuple(fc.nat(), step), { maxLength: 15 }), (steps) => {
    const chains = [Book.where({})];
    const snapshots = chains.map(snapshot);
    for (const [from, [method, argument]] of steps) {
      const given = structuredClone(argument);
      chains.push(chains[from % chains.length][method](given));
      snapshots.push(snapshot(chains.at(-1)));
      tamperWith(given);
    }
    expect(chains.map(snapshot)).toEqual(snapshots);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});
