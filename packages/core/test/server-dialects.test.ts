// How particular servers want their writes, and how they refuse them.
import { belongsTo, presets } from '@restchain/core';
import { expect, test } from 'vitest';
import { json, shop, status } from './support/server.ts';

const done = () => status(204);

test.each([
  ['OData', { error: { code: 'REQUIRED', message: 'Give it.', target: 'title' } }, { title: ['Give it.'] }],
  [
    'OData, several',
    { error: { message: 'See below.', details: [{ message: 'Give it.', target: 'title' }] } },
    { title: ['Give it.'] },
  ],
  ['Stripe', { error: { message: 'Too long.', param: 'metadata[note]' } }, { 'metadata.note': ['Too long.'] }],
  ['Stripe, no field', { error: { code: 'card_declined', message: 'Declined.' } }, { base: ['Declined.'] }],
  [
    'LoopBack 3',
    { error: { message: 'Invalid.', details: { messages: { title: ['is blank'] } } } },
    { title: ['is blank'] },
  ],
  [
    'LoopBack 4',
    { error: { details: [{ path: '/title', code: 'type', message: 'must be text' }] } },
    { title: ['must be text'] },
  ],
  [
    'WordPress',
    {
      message: 'Invalid.',
      data: { status: 400, params: { date: 'Bad.' }, details: { date: { code: 'bad', message: 'Bad.' } } },
    },
    { date: ['Bad.'] },
  ],
  ['WordPress, missing', { message: 'Missing.', data: { status: 400, params: ['name'] } }, { name: ['required'] }],
  [
    'FastAPI',
    { detail: [{ loc: ['body', 'tags', 0], msg: 'Not text', type: 'string_type' }] },
    { 'tags.0': ['Not text'] },
  ],
  ['Spring', { errors: [{ field: 'title', code: 'NotBlank', defaultMessage: 'is blank' }] }, { title: ['is blank'] }],
  [
    'zod',
    { issues: [{ path: ['size', 'cm'], code: 'too_small', message: 'Too small' }] },
    { 'size.cm': ['Too small'] },
  ],
  [
    'NestJS',
    { message: ['title is empty', 'year is text'], error: 'Bad Request', statusCode: 400 },
    { base: ['title is empty', 'year is text'] },
  ],
  ['Rails, nested', { 'reviews[1].stars': ['is too low'] }, { 'reviews.1.stars': ['is too low'] }],
  ['Django, nested', { author: { non_field_errors: ['No object.'] } }, { author: ['No object.'] }],
])('the refusal of %s is read', async (_, body, messages) => {
  const { Book } = await shop(() => json(body, 400));
  expect((await Book.create({})).errors.messages).toEqual(messages);
});

test('Rails gets nested attributes once, and never an empty root', async () => {
  const { Book, site } = await shop(() => ({ id: 1 }), { ...presets.rails, rootKey: 'book' });
  const book = await Book.createOrThrow({ reviews_attributes: [{ stars: 4 }] });
  await book.update({ year: 2 });
  await book.save();
  expect(site.calls.slice(1).map(({ body }) => body)).toEqual([{ book: { year: 2 } }, { book: { id: 1 } }]);
});

test('Stripe gets every change by POST, and an emptied field as a blank', async () => {
  const { Book, site } = await shop(done, presets.stripe);
  await Book.from({ id: 1, tags: ['a'], metadata: { b: 2 } }).partialUpdate({ tags: [], metadata: {} });
  expect([site.calls[0].method, site.calls[0].text]).toEqual(['POST', 'tags=&metadata=']);
});

test("Laravel's records are read with or without their wrapper", async () => {
  const { Book } = await shop(
    { 'GET /books/1': { data: { id: 1 }, message: 'ok' }, 'GET /books/2': { id: 2, data: { id: 9 } } },
    presets.laravel,
  );
  expect((await Book.find(1, 2)).map((book) => book.toJSON())).toEqual([{ id: 1 }, { id: 2, data: { id: 9 } }]);
});

test('a relation that is its own foreign key is sent as an id, although it came embedded', async () => {
  const made = await shop(done, { relations: { author: belongsTo(() => Author, { foreignKey: 'author' }) } });
  const Author = made.api.model({ path: 'authors' });
  await made.Book.from({ id: 1, author: { id: 2, name: 'A' } }).update({ author: Author.from({ id: 3, name: 'B' }) });
  expect(made.site.calls[0].body).toEqual({ id: 1, author: 3 });
});

test.each([{ href: false }, { link: { from: 'href' } }])(
  'with the attributes %j an href is not the URL of its record',
  async (attributes) => {
    const { Book, site } = await shop(done, { attributes });
    await Book.from({ id: 1, href: '/pages/7' }).destroy();
    expect(site.lines()).toEqual(['DELETE /books/1']);
  },
);
