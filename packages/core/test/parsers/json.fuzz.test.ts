import { LimitError } from '@restchain/core';
import { parseJson, stringifyJson } from '@restchain/core/tooling';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf, textOf } from '../support/fuzz.ts';

test('any data with large integers survives writing and reading', () => {
  const large = fc.oneof(fc.bigInt({ min: 2n ** 53n }), fc.bigInt({ max: -(2n ** 53n) }));
  const text = textOf('"', '\\', '9007199254740993', '[', '{', ':', 'bigint');
  // JSON writes -0 as 0.
  const fraction = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((number) => number || 0);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      large,
      text,
      fraction,
      fc.maxSafeInteger(),
      fc.array(tie('value')),
      fc.dictionary(text, tie('value')),
    ),
  }));
  const property = fc.property(value, (data) => {
    expect(parseJson(stringifyJson(data), 10)).toEqual(data);
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});

test('parseJson accepts exactly what JSON.parse accepts', () => {
  const text = textOf('"', '\\', '9007199254740993', '0', '-', '.', 'e', '[', ']', '{', '}', ':', ',', ' ');
  const sources = fc.oneof(
    text,
    text.map((inner) => `[${inner}]`),
    text.map((inner) => `{${inner}:1}`),
  );
  const roundBigints = (_, item) => (typeof item === 'bigint' ? Number(item) : item);
  const property = fc.property(sources, (source) => {
    const ours = outcomeOf(() => parseJson(source, 99));
    const native = outcomeOf(() => JSON.parse(source));
    expect(ours.failed).toBe(native.failed);
    expect(JSON.stringify(ours.value, roundBigints)).toBe(JSON.stringify(native.value));
  });
  fc.assert(property, { seed: 7, numRuns: 5000 });
});

test.each([0, 5000, 5_000_000])('the depth limit is exact after a string of %i brackets', (padding) => {
  const nestedTo = (depth) => `["${'['.repeat(padding)}",${'['.repeat(depth - 1)}${']'.repeat(depth)}`;
  expect(parseJson(nestedTo(9), 9)).toHaveLength(2);
  expect(() => parseJson(nestedTo(10), 9)).toThrow(LimitError);
});
