import { ParseError, presets } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { drain, failure, idsOf, jsonText, noContent, sequence, shop, status } from '../support/server.ts';

const nested = { itemsKey: ['result', 'books'] };

test.each([
  { way: 'an empty array', answer: [] },
  { way: 'an empty object', answer: {} },
  { way: 'an empty object, under itemsKey', answer: {}, settings: { itemsKey: 'books' } },
  { way: 'null', answer: jsonText('null') },
  { way: 'status 204', answer: noContent },
  { way: 'an empty array at itemsKey', answer: { items: [] } },
  { way: 'null at itemsKey', answer: { items: null } },
  { way: 'false at itemsKey', answer: { items: false } },
  { way: 'an empty text at itemsKey', answer: { items: '' } },
  { way: 'an empty object at itemsKey', answer: { items: {} } },
  { way: 'a total of 0 alone', answer: { total: 0 } },
  { way: "a total of '0' alone", answer: { total: '0' } },
  { way: 'no pages', answer: { pages: 0 }, settings: { pagination: { totalPagesKey: 'pages' } } },
  { way: 'a wrapper that is null', answer: { result: null }, settings: nested },
  { way: 'a wrapper that is an empty text', answer: { result: '' }, settings: nested },
  { way: 'a wrapper that is an empty object', answer: { result: {} }, settings: nested },
  { way: 'a wrapper that is an empty array', answer: { result: [] }, settings: nested },
  { way: 'an empty array, under rowKey', answer: [], settings: { rowKey: 'node' } },
  { way: "JSON:API's empty data", answer: { data: [] }, settings: { format: jsonApi() } },
  { way: "JSON:API's null data", answer: { data: null }, settings: { format: jsonApi() } },
  { way: "JSON:API's 204", answer: noContent, settings: { format: jsonApi() } },
  { way: "SCIM's missing Resources", answer: { totalResults: 0, schemas: ['list'] }, settings: presets.scim2 },
  { way: "Spring's missing _embedded", answer: { page: { totalElements: 0 }, _links: {} }, settings: presets.spring },
  { way: "OData's empty value", answer: { value: [] }, settings: presets.odata4 },
  { way: "Stripe's empty data", answer: { data: [], has_more: false }, settings: presets.stripe },
  { way: 'a 204 under the preset for Stripe', answer: noContent, settings: presets.stripe },
])('$way is an empty list for every reader', async ({ answer, settings }) => {
  const { Book, warnings } = await shop(sequence(answer), {}, settings);
  const page = await Book.page(1);
  expect([page.length, page.hasNext, page.nextToken]).toEqual([0, false, null]);
  expect([idsOf(await Book.all()), await drain(Book.findEach())]).toEqual([[], []]);
  expect([await Book.first(), await Book.last(), await Book.findBy({ title: 'T' })]).toEqual([null, null, null]);
  expect([await Book.exists(), await Book.count()]).toEqual([false, 0]);
  expect(warnings).toEqual([]);
});

test.each([
  { body: 'none', answer: noContent },
  { body: 'null', answer: jsonText('null') },
])("no key function of the user's is called if the body is $body", async ({ answer }) => {
  const key = ({ body }) => body.something;
  for (const strategy of ['offset', 'cursor', 'link']) {
    const pagination = { strategy, totalKey: key, nextKey: key, previousKey: key, hasMoreKey: key, baseKey: key };
    const { Book } = await shop(sequence(answer), { itemsKey: key, itemKey: key, errorKey: key, pagination });
    expect([idsOf(await Book.page(1)), idsOf(await Book.all()), await Book.first()]).toEqual([[], [], null]);
  }
});

test('for a server that leaves the key of an empty list out, the error names a remedy that works', async () => {
  const { Book, api } = await shop(() => ({ kind: 'books' }), { itemsKey: 'books' });
  expect((await failure(Book.all())).message).toContain('itemsKey: ({ body }) => body["books"] ?? []');
  const Mended = api.model({ path: 'books', itemsKey: ({ body }) => body.books ?? [] });
  expect([idsOf(await Mended.all()), await Mended.first()]).toEqual([[], null]);
});

describe('the empty body of a GET under 200', () => {
  test('is a ParseError by default', async () => {
    const { Book } = await shop(() => status(200));
    expect(await failure(Book.all())).toBeInstanceOf(ParseError);
  });

  test("goes to a user's parse", async () => {
    const parse = (text) =>
      text
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    const { Book } = await shop(() => status(200), {}, { parse });
    expect(idsOf(await Book.all())).toEqual([]);
  });

  test('counts as empty if that throws', async () => {
    const { api } = await shop(() => status(200), {}, { parse: (text) => JSON.parse(text) });
    expect((await api.request('GET', 'ping')).data).toBeUndefined();
  });
});
