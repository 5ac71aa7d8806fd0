import { describe, expect, test } from 'vitest';
import {
  books,
  byOffset,
  expectWholeWalk,
  inspectShop,
  linkTo,
  numberIn,
  pageOf,
  refuse,
  type Shop,
  sizeIn,
  skippedBy,
  titlesOf,
  tokenFor,
} from './support/inspect.ts';

describe("the URL's parameters", () => {
  const crime: Shop['list'] = (query, rows) =>
    byOffset(
      { offset: query.start ?? query.offset, limit: query.count ?? query.limit },
      query.genre === 'crime' ? rows : [],
    );

  test.each(['?genre=crime&offset=40&limit=7', '?start=40&count=7&genre=crime'])(
    'of paging are dropped from %s',
    async (search) => {
      const inspected = await inspectShop({ search, list: crime });
      expect((await expectWholeWalk(inspected)).where({}).toUrl()).toBe(`${inspected.server.origin}/books?genre=crime`);
    },
  );

  test('a position under a name of its own is dropped, since the next link moves it', async () => {
    const list: Shop['list'] = ({ shelf }, rows, { url }) => {
      const from = numberIn(shelf, 0);
      return {
        body: {
          books: rows.slice(from, from + 20),
          next: from + 20 < rows.length ? linkTo(url, { shelf: from + 20 }) : null,
        },
      };
    };
    await expectWholeWalk(await inspectShop({ search: '?shelf=60', list }));
  });

  test('an offset under a name of its own is dropped and used, since it moves the page and not the total', async () => {
    await expectWholeWalk(
      await inspectShop({ search: '?shelf=60', list: ({ shelf }, rows) => byOffset({ offset: shelf }, rows) }),
    );
  });

  test('a condition that is named like a position is kept', async () => {
    const list: Shop['list'] = (query, rows) =>
      byOffset(
        query,
        rows.filter(({ year }) => year >= numberIn(query.from, 0)),
      );
    const { load, rows } = await inspectShop({ search: '?from=1990', list });
    expect(titlesOf(await load().Book.all())).toEqual(titlesOf(rows.filter(({ year }) => year >= 1990)));
  });

  test('repeated ones are kept as they were written', async () => {
    const inspected = await inspectShop({ search: '?tag=a&tag=b&shape={round}', list: byOffset });
    expect([...new URL((await expectWholeWalk(inspected)).where({}).toUrl()).searchParams].join(' ')).toBe(
      'tag,a tag,b shape,{round}',
    );
  });

  test('paging that the server demands is sent with a plain read too', async () => {
    const list: Shop['list'] = ({ page, size }, rows) =>
      page && size ? { body: pageOf(rows, Number(page), sizeIn(size, 10)) } : refuse('page and size are required');
    const inspected = await inspectShop({ search: '?page=3&size=10', list });
    const Book = await expectWholeWalk(inspected);
    expect((await Book.fetch())[0].title).toBe('Book 1');
    await inspected.project.expectToCompile(['book.ts']);
  });

  test('a next link that leaves a condition out is not trusted', async () => {
    const list: Shop['list'] = ({ page, genre }, rows, { url }) => {
      const [found, number] = [genre ? rows : books(400, (id) => ({ id: id + 5000 })).reverse(), numberIn(page, 1)];
      return {
        body: {
          data: pageOf(found, number - 1, 20),
          next: number * 20 < found.length ? linkTo(url, { page: number + 1 }) : null,
        },
      };
    };
    await expectWholeWalk(await inspectShop({ search: '?genre=crime', list }));
  });
});

test('a cursor is taken out of a next link that leaves a condition out', async () => {
  const list: Shop['list'] = ({ cursor, genre }, rows, { url }) => {
    const to = skippedBy(cursor) + 20;
    const next_page_url = to < rows.length ? linkTo(url, { cursor: tokenFor(to) }) : null;
    return { body: { data: genre ? rows.slice(to - 20, to) : books(20, (id) => ({ id: id + 5000 })), next_page_url } };
  };
  const inspected = await inspectShop({ search: '?genre=crime', list });
  await expectWholeWalk(inspected);
  await inspected.project.expectToCompile(['book.ts']);
});

describe('parameters with names of their own, which the body repeats', () => {
  const inSheets =
    (totalName: string): Shop['list'] =>
    (query, rows) => {
      const [sheet, sheet_size] = [numberIn(query.sheet, 0), sizeIn(query.sheet_size, 10, 25)];
      const window = { sheet, sheet_size, [totalName]: rows.length };
      return { body: { payload: { entries: pageOf(rows, sheet, sheet_size), window } } };
    };

  test.each([
    ['', 'match_count'],
    ['', 'total'],
    ['?sheet=2&sheet_size=10', 'total'],
    ['?sheet_size=20&sheet=1', 'in_all'],
  ])('are found from "%s", and so is the total in %s', async (search, totalName) => {
    const Book = await expectWholeWalk(await inspectShop({ search, list: inSheets(totalName) }));
    expect((await Book.page(1)).count).toBe(137);
  });

  test('one that does not move the page is kept', async () => {
    const list: Shop['list'] = (query, rows) => {
      const edition = numberIn(query.edition, 1);
      const shown = edition === 2 ? rows : rows.map((row) => ({ ...row, title: 'old' }));
      return { body: { ...(byOffset(query, shown).body as object), edition } };
    };
    await expectWholeWalk(await inspectShop({ search: '?edition=2', list }));
  });
});
