import { op } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { idsOf, shop } from '../support/server.ts';
import { serveTable } from '../support/table.ts';
import { range } from '../support/walks.ts';

// Users have tokens like these in their databases. Never change one: a new format gets samples of its own.

const COMPUTED = {
  plain: '1.eyJsaXN0IjoiMTc3YW15byIsIm9mZnNldCI6NCwic2l6ZSI6NH0.1vi439q',
  narrowed: '1.eyJsaXN0IjoiNmZ6YnBqIiwib2Zmc2V0Ijo0LCJzaXplIjo0fQ.1vlyf9e',
};

/** Each names the rows after the fourth: of the whole list, and of one with conditions and an order. */
const VERSION_1 = [
  { kind: 'offset', ...COMPUTED, position: { offset: '4' } },
  { kind: 'page', ...COMPUTED, position: { page: '2' } },
  { kind: 'start', ...COMPUTED, position: { start: '5' } },
  {
    kind: 'cursor',
    plain: '1.eyJsaXN0IjoiMTc3YW15byIsIm9mZnNldCI6NCwic2l6ZSI6NCwicGFnZSI6MiwicGFyYW1zIjp7ImN1cnNvciI6NH19.145tl7o',
    narrowed: '1.eyJsaXN0IjoiNmZ6YnBqIiwib2Zmc2V0Ijo0LCJzaXplIjo0LCJwYWdlIjoyLCJwYXJhbXMiOnsiY3Vyc29yIjo0fX0.1vt9n1y',
    position: { cursor: '4' },
  },
  {
    kind: 'link',
    plain:
      '1.eyJsaXN0IjoiMTc3YW15byIsIm9mZnNldCI6NCwic2l6ZSI6NCwicGFnZSI6MiwibGluayI6eyJhZGRzIjoibGluaz00JmxpbWl0PTQifX0.ky8r1p',
    // This link drops the conditions.
    narrowed:
      '1.eyJsaXN0IjoiNmZ6YnBqIiwib2Zmc2V0Ijo0LCJzaXplIjo0LCJwYWdlIjoyLCJsaW5rIjp7ImFkZHMiOiJsaW5rPTQmbGltaXQ9NCIsImRyb3BzIjpbImdlbnJlIiwieWVhciIsInNvbGQiLCJzaW5jZSIsImlkX2x0Iiwic29ydCJdfX0.40gmuu',
    position: { link: '4' },
  },
  {
    kind: 'keyset',
    plain: '1.eyJsaXN0IjoiMTc3YW15byIsIm9mZnNldCI6NCwic2l6ZSI6NCwia2V5Ijo0fQ.4pf264',
    narrowed: '1.eyJsaXN0IjoiMTc3OGt5bSIsIm9mZnNldCI6NCwic2l6ZSI6NCwia2V5Ijo0fQ.1hns1id',
    position: { id_gt: '4', sort: 'id' },
  },
];

describe.each(VERSION_1)('a token of version 1 by $kind', ({ kind, plain, narrowed, position }) => {
  const habits: any = { strategy: kind === 'keyset' ? 'offset' : kind };

  test('is still read', async () => {
    const { Book, site } = await serveTable(10, habits);
    expect(idsOf(await Book.after(plain).all())).toEqual(range(5, 10));
    expect(site.calls[0].query).toEqual({ ...position, limit: '4' });
  });

  test('still fits its conditions and order', async () => {
    const { Book } = await serveTable(10, habits);
    const conditions = { genre: 'crimé', id: op.lt(100), year: [1999, 2000], sold: true, since: new Date(0) };
    const chain = Book.where(conditions).order(kind === 'keyset' ? 'id' : '-title');
    expect(idsOf(await chain.after(narrowed, { trusted: kind === 'link' }))).toEqual(range(5, 8));
  });
});

test('a token of version 1 whose link has another origin and path is still read', async () => {
  const token =
    '1.eyJsaXN0IjoiMTc3YW15byIsIm9mZnNldCI6MSwic2l6ZSI6MTAwLCJwYWdlIjoyLCJsaW5rIjp7Im9yaWdpbiI6Imh0dHBzOi8vcGFnZXMuZXhhbXBsZSIsInBhdGgiOiIvc2Nyb2xsLzciLCJhZGRzIjoiYXQ9YSUyMGIifX0.xtxezi';
  const asked: string[] = [];
  const fetch = async ({ url }) => {
    asked.push(url);
    return Response.json([]);
  };
  const { Book } = await shop(
    {},
    { pagination: { strategy: 'link' } },
    { fetch, trustedOrigins: ['https://pages.example'] },
  );
  await Book.after(token, { trusted: true });
  expect(asked).toEqual(['https://pages.example/scroll/7?at=a%20b']);
});
