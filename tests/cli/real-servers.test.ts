import { op } from '@restchain/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { realServers, shop, startFeathers, startFortune } from '../servers/real-servers.ts';
import { hasLoopback, startLoopbackShop } from '../servers/shops/loopback.ts';
import { hasDjango, startDjango } from '../support/django.ts';
import { inspectUrl, titlesOf } from './support/inspect.ts';
import { Project } from './support/project.ts';

/** What `inspect` prints, unedited, compiles, walks the whole list without a warning and finds the seventh book. */
async function expectToWork(url: string, seventhId: unknown = 7) {
  const inspected = await inspectUrl(url, '--name', 'Book');
  const { Book } = inspected.load();
  expect(titlesOf(await Book.all()).sort(), inspected.stdout).toEqual(titlesOf(shop.books).sort());
  expect((await Book.find(seventhId)).title).toBe(shop.books[6].title);
  expect(inspected.warnings).toEqual([]);
  expect(inspected.stderr).toContain('Proved');
  await inspected.project.expectToCompile(['book.ts']);
  return inspected;
}

describe('inspect', () => {
  for (const { preset, books, isInstalled, start, toId } of realServers) {
    test.skipIf(!isInstalled())(`names ${preset}, and proves its order and its conditions`, async () => {
      const path = 'path' in books ? books.path : books.endpoints[0];
      const { stderr } = await expectToWork(`${await start(shop)}/${path}`, toId(7));
      expect(stderr).toContain(`Preset: ${preset} fits the paging and the envelope, and works for order() and op.`);
    });
  }

  test('calls the dialect of a Feathers unproved that compares numbers with texts', async () => {
    const { stdout } = await expectToWork(`${await startFeathers(shop.books)}/books`);
    expect(stdout).toContain('// Unproved on this server, of the preset feathers: its dialect of conditions.');
  });

  test('reads Fortune as JSON:API', async () => {
    const url = await startFortune({ book: shop.books.map(({ id, title }) => ({ id: `b${id}`, title })) });
    expect((await expectToWork(`${url}/books`, 'b7')).stdout).toContain("format: jsonApi({ type: 'books' })");
  });

  test.skipIf(!hasLoopback())("keeps the conditions in LoopBack's filter, and drops its paging", async () => {
    const filter = JSON.stringify({ where: { genre: 'crime' }, limit: 5, skip: 10 });
    const { load } = await inspectUrl(`${await startLoopbackShop(shop)}/books?${new URLSearchParams({ filter })}`);
    expect(titlesOf(await load().Book.all())).toEqual(titlesOf(shop.books.filter(({ genre }) => genre === 'crime')));
  });

  describe.skipIf(!hasDjango())("finds Django REST framework's other views:", () => {
    let baseUrl: string;
    beforeAll(async () => {
      const { url, stop } = await startDjango(shop);
      baseUrl = url;
      return stop;
    });

    test.each([
      ['paged', '...presets.djangoPages,'],
      ['fixed', 'perPage: 25'],
      ['cursor', "strategy: 'link'"],
      ['linked', "href: { from: 'url' }"],
    ])('%s', async (path, setting) => {
      expect((await expectToWork(`${baseUrl}/${path}/`)).stdout).toContain(setting);
    });
  });
});

describe.skipIf(!hasLoopback())("the models that are generated from LoopBack's own document", () => {
  async function generated() {
    const project = new Project();
    const run = await project.restchain('generate', `${await startLoopbackShop(shop)}/openapi.json`, '--out', 'api');
    expect(run.status, run.stderr).toBe(0);
    return { project, ...project.load('api/models.ts') };
  }

  test('compile, and read a filtered list', async () => {
    const { project, Book } = await generated();
    const recent = await Book.where({ year: op.gte(2010) })
      .per(7)
      .all();
    expect(titlesOf(recent)).toEqual(titlesOf(shop.books.filter(({ year }) => year >= 2010)));
    await project.expectToCompile(['api/models.ts']);
  });

  test('create, update and destroy a record', async () => {
    const { Book } = await generated();
    const book = await Book.createOrThrow({ title: 'Emma' });
    await book.updateOrThrow({ year: 1815 });
    expect((await Book.find(book.id)).toJSON()).toMatchObject({ title: 'Emma', year: 1815 });
    await book.destroy();
    expect(await Book.count()).toBe(shop.books.length);
  });
});
