import { createClient, EndpointError, op, presets } from '@restchain/core';
import { expect, test } from 'vitest';

const modelOf = (preset, definition) => createClient({ baseUrl: 'https://shop.test', ...preset }).model(definition);
const parameterOf = (chain, name: string) => new URL(chain.toUrl()).searchParams.get(name);

test.each([
  { place: 'the endpoint', definition: { endpoints: ['books?genre=crime'] } },
  { place: 'the params option', definition: { path: 'books', options: { params: { genre: 'crime' } } } },
])('under jsonServer1, a condition in $place is not lost to _where', ({ definition }) => {
  const Book = modelOf(presets.jsonServer1, definition);
  expect(() => Book.where({ year: op.gt(2000) }).toUrl()).toThrow(EndpointError);
  expect(parameterOf(Book.order('year'), 'genre')).toBe('crime');
});

test("under jsonServer1, the server's own parameters stand beside _where", () => {
  const Book = modelOf(presets.jsonServer1, { endpoints: ['books?_embed=reviews'] });
  expect(parameterOf(Book.where({ year: 2000 }), '_embed')).toBe('reviews');
});

test("under loopback, order and paging keep the endpoint's filter", () => {
  const Book = modelOf(presets.loopback, { endpoints: [`books?filter=${encodeURIComponent('{"where":{"shop":4}}')}`] });
  expect(JSON.parse(parameterOf(Book.order('year').per(5), 'filter') as string)).toEqual({
    where: { shop: 4 },
    order: ['year ASC'],
    limit: 5,
    skip: 0,
  });
});
