import { ConfigurationError, EndpointError } from '@restchain/core';
import { templateMatcher } from '@restchain/core/tooling';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf, textOf } from '../support/fuzz.ts';
import { offlineClient } from '../support/server.ts';

test('any template is refused with a typed error, or gives a URL below the base', () => {
  const templates = textOf('/', ':', '{', '}', '+', 'id', 'a', '?', '=', '#', '*', '(', '%', ' ');
  const property = fc.property(templates, (template) => {
    const api = offlineClient();
    const { failed, value, error } = outcomeOf(() => {
      const Model = api.model({ endpoints: [template] });
      return Model.where({ id: 1, a: '@x/' }).toUrl();
    });
    if (failed) expect([ConfigurationError, EndpointError]).toContain(error.constructor);
    else expect(value).toMatch(/^https:\/\/shop\.example\/api/);
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
});

test('a template matches the URLs that it gives', () => {
  const api = offlineClient({ baseUrl: 'https://shop.example/a.(p)i' });
  const Book = api.model({ path: 'shops/:shop/books' });
  const match = templateMatcher(api, 'shops/:shop/books/:id');
  const value = fc.string({ unit: 'binary', minLength: 3 });
  const property = fc.property(value, value, (shop, id) => {
    expect(match(new URL(Book.hrefFor({ shop, id })))).toEqual({ shop, id });
  });
  fc.assert(property, { seed: 9, numRuns: 500 });
});
