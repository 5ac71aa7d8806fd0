import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { noContent, sequence, shop } from '../support/server.ts';

const MEMBER_NAMES = ['__proto__', 'constructor', 'save', 'then', 'errors', 'toJSON', 'toString', '$dirty'];
const CASED_NAMES = ['a_b', 'aB', 'a-b', 'AB', 'a_1'];
const MAPPED_NAMES = ['old', 'older', 'renamed', 'hidden', 'when'];

const key = fc.oneof(fc.constantFrom(...MEMBER_NAMES, ...CASED_NAMES, ...MAPPED_NAMES), fc.string());
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, ''),
    fc.integer(),
    fc.string(),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 4 }),
  ),
}));
const rules = {
  renamed: { from: ['old', 'older'] },
  hidden: false,
  when: { read: String, write: Number },
  absent: { default: () => Math.random() },
  edited: {},
};
const mapping = fc.record({
  keys: fc.constantFrom(undefined, 'snake_case', 'kebab-case'),
  unknownAttributes: fc.constantFrom('keep', 'strip'),
  attributes: fc.subarray(Object.entries(rules)).map(Object.fromEntries),
});

test('for any row and mapping, a save sends back everything but the change exactly as it came', async () => {
  const { api, site } = await shop(noContent);
  const property = fc.asyncProperty(fc.dictionary(key, value), mapping, async (fields, definition) => {
    fc.pre(!('href' in fields));
    const text = JSON.stringify({ ...fields, id: 1, edited: 'before' });
    site.handler = sequence(new Response(text), noContent);
    const record = await api.model({ path: 'books', ...definition }).find(1);
    expect(record.$dirty).toBe(false);
    expect(await record.update({ edited: 'after' })).toBe(true);
    expect(site.calls.at(-1).text).toBe(text.replace('"edited":"before"', '"edited":"after"'));
    expect(record.$dirty).toBe(false);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
  await fc.assert(property, { seed: 3, numRuns: 250 });
});
