import { describe, expect, test } from 'vitest';
import {
  array,
  BOOKS,
  flag,
  generate,
  gives,
  inQuery,
  integer,
  json,
  object,
  openapi,
  text,
} from './support/generate.ts';
import { books, numberIn, refuse, skippedBy, titlesOf, tokenFor } from './support/inspect.ts';
import type { Asked, Reply } from './support/server.ts';

const ROWS = books();
const SIZE = 25;
const limit = inQuery('limit', integer);

/** The page from a row on, and the number of rows up to the next page, if there is one. */
function pageFrom(from: number) {
  const to = from + SIZE;
  return { data: ROWS.slice(from, to), to: to < ROWS.length ? to : undefined };
}

const counted =
  (fromOf: (query: Record<string, string>) => number) =>
  ({ query }: Asked): Reply => ({ body: pageFrom(fromOf(query)).data });

const byToken =
  (parameter: string, envelope: (token: string | undefined) => object) =>
  ({ query }: Asked): Reply => {
    const from = skippedBy(query[parameter]);
    if (Number.isNaN(from)) return refuse('Bad token');
    const { data, to } = pageFrom(from);
    return { body: { data, ...envelope(to === undefined ? undefined : tokenFor(to)) } };
  };

const afterRow =
  (parameter: string) =>
  ({ query }: Asked): Reply => {
    const { data, to } = pageFrom(ROWS.findIndex(({ id }) => String(id) === query[parameter]) + 1);
    return { body: { data, has_more: to !== undefined } };
  };

const linked =
  (reply: (data: unknown[], link: string | undefined) => Reply) =>
  ({ query, url }: Asked): Reply => {
    const { data, to } = pageFrom(numberIn(query.spot, 0));
    return reply(data, to === undefined ? undefined : `${url.origin}/books?spot=${to}`);
  };

const enveloped = (members: object, parameters: object[], more = {}) =>
  gives(object({ data: BOOKS, ...members }), parameters, more);

const SURE: Record<string, [operation: object, answer: (asked: Asked) => Reply]> = {
  'an offset': [gives(BOOKS, [limit, inQuery('offset', integer)]), counted(({ offset }) => numberIn(offset, 0))],
  'pages from 0, by their default': [
    gives(BOOKS, [inQuery('page', { ...integer, default: 0 }), inQuery('size', integer)]),
    counted(({ page }) => numberIn(page, 0) * SIZE),
  ],
  'a start from 1, by its description': [
    gives(BOOKS, [inQuery('startIndex', integer, 'The 1-based index of the first result.'), inQuery('count', integer)]),
    counted(({ startIndex }) => numberIn(startIndex, 1) - 1),
  ],
  'an offset that is a token': [
    enveloped({ next_page: object({ offset: text }) }, [
      limit,
      inQuery('offset', text, 'An offset token from a previous request.'),
    ]),
    byToken('offset', (offset) => ({ next_page: offset && { offset } })),
  ],
  'a page that is a token': [
    enveloped({ next_page: text }, [limit, inQuery('page', text, 'A cursor for pagination.')]),
    byToken('page', (next_page) => ({ next_page })),
  ],
  'a cursor that only the response names': [
    enveloped({ next_position: text }, [limit, inQuery('position', text)]),
    byToken('position', (next_position) => ({ next_position })),
  ],
  'an offset beside a sort that speaks of markers': [
    enveloped({ next_marker: text }, [
      limit,
      inQuery('offset', integer),
      inQuery('sort', { enum: ['id'] }, 'Not for marker-based pagination.'),
    ]),
    ({ query }) => ({ body: { data: pageFrom(numberIn(query.offset, 0)).data } }),
  ],
  "the last row's id": [
    enveloped({ has_more: flag }, [
      limit,
      inQuery('starting_after', text, 'An object ID that defines your place in the list.'),
    ]),
    afterRow('starting_after'),
  ],
  'a next link': [
    enveloped({ links: object({ next: { ...text, format: 'uri' } }) }, []),
    linked((data, next) => ({ body: { data, links: { next } } })),
  ],
  'a Link header that only a description names': [
    gives(BOOKS, [limit, inQuery('after', text, 'A cursor, as given in the Link header.')]),
    linked((data, link) => ({ body: data, headers: link ? { link: `<${link}>; rel="next"` } : {} })),
  ],
  'a token beside a condition on ids': [
    enveloped({ meta: object({ next_token: text }) }, [
      limit,
      inQuery('since_id', text),
      inQuery('pagination_token', text),
    ]),
    byToken('pagination_token', (next_token) => ({ meta: { next_token } })),
  ],
  'a size for pages and one for offsets': [
    gives(
      BOOKS,
      ['page', 'page_size', 'offset', 'limit'].map((name) => inQuery(name, integer)),
    ),
    (asked) =>
      asked.query.page_size ? refuse('page_size needs page') : counted(({ offset }) => numberIn(offset, 0))(asked),
  ],
  'a Link header': [
    { responses: { 200: { ...json(BOOKS), headers: { Link: { schema: text } } } } },
    linked((data, link) => ({ body: data, headers: link ? { link: `<${link}>; rel="next"` } : {} })),
  ],
  'x-speakeasy-pagination': [
    enveloped({}, [inQuery('zig', text)], {
      'x-speakeasy-pagination': {
        type: 'cursor',
        inputs: [{ name: 'zig', type: 'cursor' }],
        outputs: { nextCursor: '$.data[-1].id' },
      },
    }),
    afterRow('zig'),
  ],
  "x-fern-pagination, as the document's default": [
    enveloped({ south: text }, [inQuery('pong', text)], { 'x-fern-pagination': true }),
    byToken('pong', (south) => ({ south })),
  ],
  'x-ms-pageable': [
    enveloped({ yonder: text }, [], { 'x-ms-pageable': { itemName: 'data', nextLinkName: 'yonder' } }),
    linked((data, yonder) => ({ body: { data, yonder } })),
  ],
};

const FERN_DEFAULT = {
  'x-fern-pagination': { cursor: '$request.pong', next_cursor: '$response.south', results: '$response.data' },
};

test.each(Object.entries(SURE))('a list with %s is read whole', async (_, [get, answer]) => {
  const { models, warnings, summary, source } = await generate(
    openapi({ '/books': { get } }, {}, FERN_DEFAULT),
    answer,
  );
  expect(titlesOf(await models.Book.all()), source).toEqual(titlesOf(ROWS));
  expect(warnings).toEqual([]);
  expect(summary).not.toContain('Unsure');
});

test('a walk asks for no larger page than the document allows', async () => {
  const get = gives(BOOKS, [inQuery('limit', { ...integer, maximum: SIZE }), inQuery('offset', integer)]);
  const { models, server } = await generate(
    openapi({ '/books': { get } }),
    counted(({ offset }) => numberIn(offset, 0)),
  );
  await models.Book.all();
  expect(new Set(server.requests.map(({ query }) => query.limit))).toEqual(new Set(['25']));
});

test('a list with no sign of paging is read with one plain request', async () => {
  const { models, server } = await generate(openapi({ '/books': { get: gives(BOOKS) } }), () => ({ body: ROWS }));
  expect(await models.Book.all()).toHaveLength(ROWS.length);
  expect(server.requests.map(({ url }) => url.search)).toEqual(['']);
});

describe('a list that is unsure', () => {
  test.each<[string, object]>([
    ['a size and no position', enveloped({}, [limit])],
    ['a cursor that nothing holds', enveloped({}, [inQuery('cursor', text)])],
    ['a flag and no position', enveloped({ has_more: flag }, [])],
  ])('with %s is named, and its walk throws', async (_, get) => {
    const { models, summary, source } = await generate(openapi({ '/books': { get } }), () => ({
      body: { data: pageFrom(0).data, has_more: true },
    }));
    expect(summary).toContain('/books (Book)');
    expect(source).toContain('// Paging is unsure');
    await expect(models.Book.all()).rejects.toMatchObject({ name: 'PaginationError' });
  });

  test('with a flag and no position is whole while the flag is false', async () => {
    const answer = ({ url }: Asked) =>
      url.search ? refuse('Unknown parameter') : { body: { data: ROWS, has_more: false } };
    const { models } = await generate(openapi({ '/books': { get: enveloped({ has_more: flag }, []) } }), answer);
    expect(await models.Book.all()).toHaveLength(ROWS.length);
  });

  test("pages as the document's other lists with its parameter do", async () => {
    const cursor = inQuery('cursor', text);
    const paths = {
      '/books': { get: enveloped({}, [cursor]) },
      '/films': { get: enveloped({ meta: object({ next_cursor: text }) }, [cursor]) },
    };
    const { models, summary } = await generate(
      openapi(paths),
      byToken('cursor', (next_cursor) => ({ meta: { next_cursor } })),
    );
    expect(await models.Book.all()).toHaveLength(ROWS.length);
    expect(summary).toContain('/books (Book)');
  });

  test('takes an offset for a token where the response has it as a text', async () => {
    const get = enveloped({ offset: text }, [limit, inQuery('offset', text)]);
    const { models } = await generate(
      openapi({ '/books': { get } }),
      byToken('offset', (offset) => ({ offset })),
    );
    expect(await models.Book.all()).toHaveLength(ROWS.length);
  });

  test('of which array holds its rows is named', async () => {
    const get = gives(object({ films: array(object({ id: integer })), songs: BOOKS }), [
      limit,
      inQuery('offset', integer),
    ]);
    const { summary } = await generate(openapi({ '/news': { get } }));
    expect(summary).toContain('read from "films", but may be those in "songs"');
  });
});
