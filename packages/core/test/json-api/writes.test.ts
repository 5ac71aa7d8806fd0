import { ConfigurationError } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { blog, bookWith } from '../support/json-api.ts';
import { failure, json, noContent, shop } from '../support/server.ts';

describe('an assigned relation', () => {
  test('is sent as identifiers', async () => {
    const { Book, Person, site } = await blog(noContent);
    await Book.from({ data: bookWith({}) }).update({ author: Person.from({ id: 7 }), tags: [{ id: 3 }] });
    expect(site.calls).toHaveLength(1);
    expect(site.calls[0].body.data.relationships).toEqual({
      author: { data: { type: 'people', id: '7' } },
      tags: { data: [{ type: 'tags', id: '3' }] },
    });
  });

  test('is cleared by null', async () => {
    const { Book, site } = await blog(noContent);
    await Book.update(1, { author: null });
    expect(site.calls).toHaveLength(1);
    expect(site.calls[0].body.data.relationships).toEqual({ author: { data: null } });
  });

  test('is refused if its record is not saved yet', async () => {
    const { Book, Person } = await blog(noContent);
    expect(await failure(Book.create({ author: new Person({}) }))).toBeInstanceOf(ConfigurationError);
  });
});

describe('a changed foreign key', () => {
  async function sentAfterChange(resource) {
    const { Book, site } = await blog(noContent);
    await Book.from({ data: resource }).update({ author_id: 8 });
    return site.calls.map(({ body: { data } }) => ({ attributes: data.attributes, relationships: data.relationships }));
  }

  test('is sent as its relationship', async () => {
    expect(await sentAfterChange(bookWith({}))).toEqual([
      { attributes: {}, relationships: { author: { data: { type: 'people', id: '8' } } } },
    ]);
  });

  test('is sent as an attribute if the server has it as one', async () => {
    expect(await sentAfterChange({ ...bookWith({}), attributes: { author_id: 7 } })).toEqual([
      { attributes: { author_id: 8 }, relationships: undefined },
    ]);
  });
});

test('the answer to a write renews a relationship', async () => {
  const writtenBy = (id) => ({
    data: bookWith({ author: { data: { type: 'people', id } } }),
    included: [{ type: 'people', id }],
  });
  const { Book } = await blog({ 'PATCH /books/1': writtenBy('8') });
  const book = Book.from(writtenBy('7'));
  expect(book.author.id).toBe('7');
  await book.updateOrThrow({ title: 'U' });
  expect(book.author.id).toBe('8');
});

test('an attribute named href is not the URL of its record', async () => {
  const document = { data: { ...bookWith({}), attributes: { href: '/about' } } };
  const { Book, site } = await blog(() => document);
  await Book.from(document).updateOrThrow({ title: 'U' });
  expect(site.lines()).toEqual(['PATCH /books/1']);
});

describe('the resource in a 202', () => {
  test('stays in $meta if it has another type, such as a job', async () => {
    const job = { data: { type: 'jobs', id: '99', attributes: { status: 'pending' } } };
    const { Book } = await blog(() => json(job, 202));
    const created = await Book.createOrThrow({ title: 'T' });
    expect({ ...created }).toEqual({ title: 'T' });
    expect(created.$meta).toEqual(job);
  });

  test('becomes the record if the model names no type', async () => {
    const { Book } = await shop(() => json({ data: { type: 'printedBooks', id: '9' } }, 202), { format: jsonApi() });
    expect((await Book.create({})).id).toBe('9');
  });
});
