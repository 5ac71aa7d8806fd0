import { ConfigurationError, createClient, EndpointError, LimitError } from '@restchain/core';
import { parseJson, stringifyJson, templateMatcher } from '@restchain/core/tooling';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkFor } from '../src/pagination/link-header.ts';

const soup = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 });
const outcome = (work) => {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
};

test('any data with large integers survives writing and reading', () => {
  const large = fc.oneof(fc.bigInt({ min: 2n ** 53n }), fc.bigInt({ max: -(2n ** 53n) }));
  const text = soup('"', '\\', '9007199254740993', '[', '{', ':', 'bigint');
  const fraction = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((number) => number + 0 || 0);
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
  fc.assert(
    fc.property(value, (data) => void expect(parseJson(stringifyJson(data), 10)).toEqual(data)),
    { seed: 6, numRuns: 1000 },
  );
});

test('parseJson accepts exactly what JSON.parse accepts', () => {
  const text = soup('"', '\\', '9007199254740993', '0', '-', '.', 'e', '[', ']', '{', '}', ':', ',', ' ');
  const property = fc.property(
    fc.oneof(
      text,
      text.map((inner) => `[${inner}]`),
      text.map((inner) => `{${inner}:1}`),
    ),
    (source) => {
      const [ours, theirs] = [outcome(() => parseJson(source, 99)), outcome(() => JSON.parse(source))];
      expect('error' in ours).toBe('error' in theirs);
      expect(JSON.stringify(ours.value, (_, item) => (typeof item === 'bigint' ? Number(item) : item))).toBe(
        JSON.stringify(theirs.value),
      );
    },
  );
  fc.assert(property, { seed: 7, numRuns: 5000 });
});

test('the depth limit is exact, wherever in a text of any size the nesting lies', () => {
  for (const padding of [0, 5000, 5_000_000]) {
    const text = (depth) => `["${'['.repeat(padding)}",${'['.repeat(depth - 1)}${']'.repeat(depth)}`;
    expect(parseJson(text(9), 9)).toHaveLength(2);
    expect(() => parseJson(text(10), 9)).toThrow(LimitError);
  }
});

test('any template is refused with a typed error, or gives a URL below the base', () => {
  const property = fc.property(
    soup('/', ':', '{', '}', '+', 'id', 'a', '?', '=', '#', '*', '(', '%', ' '),
    (template) => {
      const api = createClient({ baseUrl: 'https://shop.example/api' });
      const { value, error } = outcome(() =>
        api
          .model({ endpoints: [template] })
          .where({ id: 1, a: '@x/' })
          .toUrl(),
      );
      if (error) expect([ConfigurationError, EndpointError]).toContain(error.constructor);
      else expect(value).toMatch(/^https:\/\/shop\.example\/api/);
    },
  );
  fc.assert(property, { seed: 8, numRuns: 2000 });
});

test('a template matches the URLs that it gives', () => {
  const api = createClient({ baseUrl: 'https://shop.example/a.(p)i' });
  const [Book, match] = [api.model({ path: 'shops/:shop/books' }), templateMatcher(api, 'shops/:shop/books/:id')];
  const value = fc.string({ unit: 'binary', minLength: 3 });
  fc.assert(
    fc.property(
      value,
      value,
      (shop, id) => void expect(match(new URL(Book.hrefFor({ shop, id })))).toEqual({ shop, id }),
    ),
    { seed: 9, numRuns: 500 },
  );
});

test('the next link is found among any other links and parameters', () => {
  const url = soup('/', 'a', ',', ';', '?', '=', '"', 'rel=next');
  const title = soup(',', ';', '<x>', 'rel=next', '\\"', ' ').map((text) => `; title="${text}"`);
  const other = fc
    .tuple(url, title, fc.constantFrom('prev', 'next-archive'))
    .map(([target, parameter, relation]) => `<${target}>${parameter}; rel="${relation}"`);
  const relation = fc.constantFrom('; rel="next"', ';rel=next', '; REL = "last NEXT"');
  const property = fc.property(
    fc.array(other),
    url,
    title,
    relation,
    fc.array(other),
    (before, target, parameter, rel, after) => {
      expect(linkFor([...before, `<${target}>${parameter}${rel}`, ...after].join(', '), ['next'])).toBe(target);
      expect(linkFor(before.join(','), ['next'])).toBeUndefined();
    },
  );
  fc.assert(property, { seed: 10, numRuns: 1000 });
});
