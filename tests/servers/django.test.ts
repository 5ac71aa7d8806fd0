import { belongsTo, createClient, presets } from '@restchain/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { python, startDjango } from '../support/django.ts';

describe.skipIf(!python)('Django REST framework', () => {
  let baseUrl: string;
  beforeAll(async () => {
    const { url, stop } = await startDjango();
    baseUrl = url;
    return stop;
  }, 60_000);

  function connect() {
    const api: any = createClient({ baseUrl, ...presets.django });
    const [warnings, requests] = [[] as string[], [] as string[]];
    api.on('warning', ({ code }) => warnings.push(code));
    api.on('request', ({ url }) => requests.push(url));
    return { api, warnings, requests, Author: api.model({ path: 'authors/' }) };
  }
  const ids = (records) => records.map(({ id }) => id);
  const crime = Array.from({ length: 127 }, (_, index) => 253 - 2 * index);

  test.each([
    ['books/', {}],
    ['paged/', presets.djangoPages],
    ['fixed/', presets.djangoPages],
    ['cursor/', { pagination: { strategy: 'link' } }],
  ])('%s is filtered, ordered, walked and counted', async (path, settings) => {
    const { api, warnings } = connect();
    const chain = api
      .model({ path, ...settings })
      .where({ genre: 'true crime' })
      .order('-id');
    expect(ids(await chain.all())).toEqual(crime);
    expect(ids(await Array.fromAsync(chain.findEach({ start: 111, batchSize: 20 })))).toEqual(crime.slice(111));
    expect([await chain.count(), (await chain.first()).id, (await chain.last()).id]).toEqual([127, 253, 1]);
    expect(ids(await chain.where({ id__in: [3, 4, 5] }))).toEqual([5, 3]);
    expect(warnings).toEqual([]);
  });

  test('the last page of a fixed size knows that it is the last', async () => {
    const Book = connect().api.model({ path: 'fixed/', ...presets.djangoPages });
    const last = await Book.page(11).per(20);
    expect([ids(last), last.offset, last.totalPages, await last.next()]).toEqual([[251, 252, 253], 250, 11, null]);
  });

  test('authors are batched, assigned, and refused', async () => {
    const { api, Author, requests } = connect();
    const author = belongsTo(() => Author, { foreignKey: 'author', batch: { param: 'id__in' } });
    const Book = api.model({ path: 'books/', relations: { author } });
    const books = await Book.includes('author').per(31);
    expect([books[29].author.name, books[30].author, requests.length]).toEqual(['Autör 30', null, 2]);

    await books[30].updateOrThrow({ author: books[0].author });
    expect((await api.request('GET', 'books/31/')).data.author).toBe(1);
    expect(Object.keys((await Book.create({ title: '', author: 999 })).errors.messages)).toEqual([
      'title',
      'genre',
      'author',
    ]);
  });

  test('a foreign key that the server passes over is reported', async () => {
    const { api, Author, warnings } = connect();
    const book = await api.model({ path: 'books/', relations: { author: belongsTo(() => Author) } }).find(62);
    await book.update({ author: await Author.find(1) });
    expect(warnings).toEqual(['answer-mismatch']);
  });

  test('hyperlinked rows are included and saved by their URLs', async () => {
    const { api, Author } = connect();
    const Book = api.model({
      path: 'linked/',
      attributes: { href: { from: 'url' } },
      relations: { author: belongsTo(() => Author) },
    });
    const book = await Book.includes('author').first();
    expect(book.author.name).toBe('Autör 1');
    await book.updateOrThrow({ title: '本', author: await Author.find(2) });
    expect((await api.request('GET', 'books/1/')).data).toMatchObject({ title: '本', author: 2 });
  });
});
