import { ConfigurationError, EndpointError, HttpError, PreconditionFailed } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, json, noContent, sequence, shop, status } from '../support/server.ts';

describe('a readOnly attribute', () => {
  const definition = { keys: 'snake_case', attributes: { createdAt: { readOnly: true } } };
  const row = { id: 1, created_at: 'then' };

  test('is read', async () => {
    const { Book } = await shop(() => row, definition);
    expect((await Book.find(1)).createdAt).toBe('then');
  });

  test.each([
    { write: 'a whole row', act: (Book) => Book.from(row).update({ title: 'T' }) },
    { write: 'an update that assigns it', act: (Book) => Book.from(row).update({ title: 'T', createdAt: 'now' }) },
    { write: "the server's casing", act: (Book) => Book.from(row).update({ title: 'T', created_at: 'now' }) },
    { write: 'a partial update', act: (Book) => Book.from(row).partialUpdate({ title: 'T', createdAt: 'now' }) },
    { write: 'an update by id', act: (Book) => Book.update(1, { title: 'T', createdAt: 'now' }) },
    { write: 'a create', act: (Book) => Book.create({ title: 'T', createdAt: 'now' }) },
  ])('is not sent in $write', async ({ act }) => {
    const { Book, site } = await shop(noContent, definition);
    await act(Book);
    expect(Object.keys(site.calls[0].body).filter((key) => key !== 'id')).toEqual(['title']);
  });
});

test.each([
  { write: 'create', act: (Book) => Book.create({}) },
  { write: 'save', act: (Book) => Book.from({ id: 1 }).save() },
  { write: 'update', act: (Book) => Book.from({ id: 1 }).update({ title: 'T' }) },
  { write: 'partialUpdate', act: (Book) => Book.from({ id: 1 }).partialUpdate({ title: 'T' }) },
  { write: 'destroy', act: (Book) => Book.from({ id: 1 }).destroy() },
  { write: 'update by id', act: (Book) => Book.update(1, { title: 'T' }) },
  { write: 'destroy by id', act: (Book) => Book.destroy(1) },
  { write: 'destroyAll', act: (Book) => Book.where({ year: 1 }).destroyAll() },
])('a readOnly model refuses $write, and sends nothing', async ({ act }) => {
  const { Book, site } = await shop(noContent, { readOnly: true });
  expect(await failure(act(Book))).toBeInstanceOf(ConfigurationError);
  expect(site.calls).toEqual([]);
});

describe('ifMatch', () => {
  const tagged = (etag, body: unknown = { id: 1 }) => json(body, 200, { etag });
  const tagsSent = (site) =>
    site.calls.filter(({ method }) => method !== 'GET').map((call) => call.headers['if-match']);

  async function guardedBook(...answers) {
    const { Book, site } = await shop(sequence(tagged('"a"'), ...answers), { ifMatch: true });
    return { book: await Book.find(1), site };
  }

  test('sends the tag with which the record was last read or saved', async () => {
    const { book, site } = await guardedBook(status(204, { etag: 'W/"b"' }), tagged('"c"'), tagged('"d"'), noContent);
    await book.update({ title: 'T' });
    await book.partialUpdate({ title: 'U' });
    await book.reload();
    await book.destroy();
    expect(tagsSent(site)).toEqual(['"a"', 'W/"b"', '"d"']);
  });

  test('is a setting of the client too, and takes the tag of a create', async () => {
    const { Book, site } = await shop(() => tagged('"a"'), {}, { ifMatch: true });
    await (await Book.create({})).destroy();
    expect(tagsSent(site)).toEqual([undefined, '"a"']);
  });

  test('takes the tag from the attribute that it names, in a list too', async () => {
    const answers = sequence([{ id: 1, '@odata.etag': 'W/"1"' }], { id: 1, '@odata.etag': 'W/"2"' }, noContent);
    const { Book, site } = await shop(answers, { ifMatch: '@odata.etag' });
    const [book] = await Book.page(1);
    await book.update({ title: 'T' });
    await book.destroy();
    expect(tagsSent(site)).toEqual(['W/"1"', 'W/"2"']);
  });

  test('does not take a tag that was assigned', async () => {
    const { Book, site } = await shop(sequence({ id: 1, version: 'v1' }, noContent), { ifMatch: 'version' });
    await (await Book.find(1)).update({ version: '*' });
    expect(tagsSent(site)).toEqual(['v1']);
  });

  test('keeps the tag after a failed save', async () => {
    const { book, site } = await guardedBook(status(412, { etag: '"theirs"' }));
    expect(await failure(book.updateOrThrow({ title: 'T' }))).toBeInstanceOf(PreconditionFailed);
    await book.save();
    expect(tagsSent(site)).toEqual(['"a"', '"a"']);
  });

  test.each([
    { answer: 'no tag', response: noContent },
    { answer: 'the tag of a job', response: json({ id: 77 }, 202, { etag: '"job"' }) },
  ])('asks for reload() after a save that brought $answer', async ({ response }) => {
    const { book, site } = await guardedBook(response);
    await book.update({ title: 'T' });
    const error = await failure(book.destroy());
    expect(error).toBeInstanceOf(EndpointError);
    expect(error.message).toContain('reload()');
    expect(tagsSent(site)).toEqual(['"a"']);
  });

  test("does not take a list's tag for that of its row", async () => {
    const { Book } = await shop(() => tagged('"list"', [{ id: 1 }]), { ifMatch: true });
    expect(await failure((await Book.first()).update({ title: 'T' }))).toBeInstanceOf(EndpointError);
  });

  test('reads nothing and sends no tag for an update by id', async () => {
    const { Book, site } = await shop(noContent, { ifMatch: true });
    await Book.update(1, { title: 'T' });
    expect(site.lines()).toEqual(['PATCH /books/1']);
    expect(tagsSent(site)).toEqual([undefined]);
  });
});

describe('partialUpdateMethod', () => {
  test.each([
    { write: 'partialUpdate', act: (Book) => Book.from({ id: 1, year: 1 }).partialUpdate({ title: 'T' }) },
    { write: 'an update by id', act: (Book) => Book.update(1, { title: 'T' }) },
    {
      write: 'an incomplete record',
      act: (Book) => Book.from({ id: 2, sequel: { href: '/books/1', year: 1 } }).sequel.update({ title: 'T' }),
    },
  ])('is the verb of $write, which sends only changes', async ({ act }) => {
    for (const method of [undefined, 'PUT', 'MERGE']) {
      const { Book, site } = await shop(noContent, {}, { partialUpdateMethod: method });
      await act(Book);
      expect(site.lines()).toEqual([`${method ?? 'PATCH'} /books/1`]);
      expect(site.calls[0].body).toEqual({ title: 'T' });
    }
  });

  test('is not the verb of a whole row', async () => {
    const { Book, site } = await shop(noContent, { partialUpdateMethod: 'POST' });
    await Book.from({ id: 1 }).update({ title: 'T' });
    expect(site.lines()).toEqual(['PUT /books/1']);
  });
});

describe('destroyAll under 207', () => {
  const destroyAll = async (body) => (await shop(() => json(body, 207))).Book.where({ year: 1 }).destroyAll();

  test.each([
    { body: [{ status: 204 }, { status: 409 }] },
    { body: { results: [{ status: 200 }], failures: [{ id: 2 }] } },
    { body: { message: 'Partly done' } },
  ])('throws with the body $body', async ({ body }) => {
    const error = await failure(destroyAll(body));
    expect(error).toBeInstanceOf(HttpError);
    expect(error).toMatchObject({ status: 207, body });
  });

  test.each([
    { body: [{ status: 204 }, { status: '200' }] },
    { body: { responses: [{ status: 'HTTP/1.1 204 No Content' }] } },
  ])('succeeds with the body $body', async ({ body }) => {
    expect((await destroyAll(body)).response.status).toBe(207);
  });
});
