import { ConfigurationError, createClient } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { offlineClient, shop } from '../support/server.ts';

test("a model's setting on the client is refused with its proper place", () => {
  expect(() => createClient({ rootKey: 'book' } as never)).toThrow(/"rootKey".*Set it on a model/);
});

describe('a model is refused at once for', () => {
  test.each([
    { mistake: 'a misspelled key', definition: { path: 'books', scope: {} }, message: /Unknown key "scope".*scopes/ },
    {
      mistake: 'two endpoints with one parameter',
      definition: { endpoints: ['a/:id', 'b/{id}'] },
      message: /same parameters/,
    },
    { mistake: 'a query template', definition: { endpoints: ['books{?q}'] }, message: /stray/ },
    { mistake: 'an undeclared placeholder', definition: { endpoints: ['{+service}/books'] }, message: /placeholders/ },
    {
      mistake: 'an unknown key of an endpoint',
      definition: { endpoints: [{ url: 'books', header: {} }] },
      message: /Unknown key "header"/,
    },
    {
      mistake: 'both path and endpoints',
      definition: { path: 'books', endpoints: ['books'] },
      message: /either path or endpoints/,
    },
    {
      mistake: 'an unknown pagination strategy',
      definition: { path: 'books', pagination: { strategy: 'pages' } },
      message: /"strategy" in pagination must be 'offset' or 'page'/,
    },
    {
      mistake: 'a scope named like a finder',
      definition: { path: 'books', scopes: { first() {} } },
      message: /scope "first"/,
    },
    {
      mistake: 'a bare function as a relation',
      definition: { path: 'books', relations: { author: () => 1 } },
      message: /belongsTo/,
    },
    {
      mistake: 'an unknown key of an attribute',
      definition: { path: 'books', attributes: { a: { form: 'b' } } },
      message: /Unknown key "form"/,
    },
    {
      mistake: 'an unknown callback',
      definition: { path: 'books', callbacks: { onSave() {} } },
      message: /beforeSave/,
    },
    { mistake: 'a schema of no known kind', definition: { path: 'books', schema: {} }, message: /Standard Schema/ },
  ])('$mistake', ({ definition, message }) => {
    const define = () => offlineClient().model(definition);
    expect(define).toThrow(ConfigurationError);
    expect(define).toThrow(message);
  });
});

describe('a client is refused at once for', () => {
  test.each([
    { mistake: 'a misspelled key', settings: { baseURL: 'x' } },
    { mistake: 'a baseUrl without a scheme', settings: { baseUrl: 'shop.example' } },
    { mistake: 'an undefined placeholder', settings: { placeholders: { service: undefined } } },
    { mistake: 'a concurrency of 0', settings: { concurrency: 0 } },
    { mistake: 'an unknown limit', settings: { limits: { bytes: 1 } } },
    { mistake: 'an undefined token', settings: { auth: { bearer: undefined } } },
  ])('$mistake', ({ settings }) => {
    expect(() => createClient(settings as any)).toThrow(ConfigurationError);
  });
});

describe('the definition of an extended model', () => {
  function extendedDefinition() {
    const api = offlineClient({ pagination: { strategy: 'page' } });
    const Book = api.model({ path: 'books', pagination: { perPage: 5 } });
    return Book.extend({ path: 'comics' }).definition;
  }

  test("is merged over the client's and the parent's", () => {
    expect(extendedDefinition()).toMatchObject({
      endpoints: ['comics', 'comics/:id'],
      pagination: { strategy: 'page', perPage: 5 },
    });
  });

  test('is frozen, with its parts', () => {
    const definition = extendedDefinition();
    expect(Object.isFrozen(definition)).toBe(true);
    expect(Object.isFrozen(definition.pagination)).toBe(true);
    expect(Object.isFrozen(definition.endpoints)).toBe(true);
  });
});

describe('the class fields of a subclass', () => {
  async function findNovel() {
    const { Book, site } = await shop(() => ({ id: 1, title: 'Dune' }));
    class Novel extends Book {
      title;
      selected = false;
    }
    return { novel: await Novel.find(1), site };
  }

  test('hide no attribute, and keep their own values', async () => {
    const { novel } = await findNovel();
    expect(novel.title).toBe('Dune');
    expect(novel.selected).toBe(false);
  });

  test('are no change, so a save does not send them', async () => {
    const { novel, site } = await findNovel();
    expect(novel.$dirty).toBe(false);
    await novel.save();
    expect(site.calls[1].body).toEqual({ id: 1, title: 'Dune' });
  });
});
