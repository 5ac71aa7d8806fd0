import { NetworkError } from '@restchain/core';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dropConnection, json, noContent, shop } from '../support/server.ts';

describe('errors.codes are read from', () => {
  test.each([
    {
      form: "Rails' details",
      body: { errors: { name: [{ error: 'too_short', count: 3 }] } },
      codes: { name: ['too_short'] },
    },
    {
      form: "Django's nested fields",
      body: { non_field_errors: ['clash'], address: { zip: ['bad'] }, lines: [{}, { qty: ['low'] }] },
      codes: { base: ['clash'], 'address.zip': ['bad'], 'lines.1.qty': ['low'] },
    },
    { form: 'a field named message', body: { message: ['required'] }, codes: { message: ['required'] } },
    {
      form: 'a problem with other members',
      body: { detail: 'Not allowed.', accounts: ['/account/1'] },
      codes: { base: ['Not allowed.'] },
    },
    {
      form: "JSON:API's pointers",
      body: {
        errors: [
          { title: 'no', source: { pointer: '/data' } },
          { detail: 'x', source: { pointer: '/data/relationships/author/data' } },
        ],
      },
      codes: { base: ['no'], author: ['x'] },
    },
    {
      form: 'a problem with invalid-params',
      body: { title: 'Invalid', 'invalid-params': [{ name: 'age', reason: 'low' }] },
      codes: { age: ['low'] },
    },
    {
      form: 'a pointer with escapes',
      body: { errors: [{ detail: 'x', pointer: '#/a~1b/c%20d' }] },
      codes: { 'a/b.c d': ['x'] },
    },
    { form: "SCIM's error", body: { schemas: ['urn:x'], status: '409', detail: 'taken' }, codes: { base: ['taken'] } },
  ])('$form', async ({ body, codes }) => {
    const { Book } = await shop(() => json(body, 422));
    expect((await Book.create({})).errors.codes).toEqual(codes);
  });
});

describe('errors.messages are read from the refusal of', () => {
  test.each([
    {
      server: 'OData',
      body: { error: { code: 'REQUIRED', message: 'Give it.', target: 'title' } },
      messages: { title: ['Give it.'] },
    },
    {
      server: 'OData, with details',
      body: { error: { message: 'See below.', details: [{ message: 'Give it.', target: 'title' }] } },
      messages: { title: ['Give it.'] },
    },
    {
      server: 'Stripe',
      body: { error: { message: 'Too long.', param: 'metadata[note]' } },
      messages: { 'metadata.note': ['Too long.'] },
    },
    {
      server: 'Stripe, without a field',
      body: { error: { code: 'card_declined', message: 'Declined.' } },
      messages: { base: ['Declined.'] },
    },
    {
      server: 'LoopBack 3',
      body: { error: { message: 'Invalid.', details: { messages: { title: ['is blank'] } } } },
      messages: { title: ['is blank'] },
    },
    {
      server: 'LoopBack 4',
      body: { error: { details: [{ path: '/title', code: 'type', message: 'must be text' }] } },
      messages: { title: ['must be text'] },
    },
    {
      server: 'WordPress',
      body: {
        message: 'Invalid.',
        data: { status: 400, params: { date: 'Bad.' }, details: { date: { code: 'bad', message: 'Bad.' } } },
      },
      messages: { date: ['Bad.'] },
    },
    {
      server: 'WordPress, for a missing field',
      body: { message: 'Missing.', data: { status: 400, params: ['name'] } },
      messages: { name: ['required'] },
    },
    {
      server: 'FastAPI',
      body: { detail: [{ loc: ['body', 'tags', 0], msg: 'Not text', type: 'string_type' }] },
      messages: { 'tags.0': ['Not text'] },
    },
    {
      server: 'Spring',
      body: { errors: [{ field: 'title', code: 'NotBlank', defaultMessage: 'is blank' }] },
      messages: { title: ['is blank'] },
    },
    {
      server: 'zod',
      body: { issues: [{ path: ['size', 'cm'], code: 'too_small', message: 'Too small' }] },
      messages: { 'size.cm': ['Too small'] },
    },
    {
      server: 'NestJS',
      body: { message: ['title is empty', 'year is text'], error: 'Bad Request', statusCode: 400 },
      messages: { base: ['title is empty', 'year is text'] },
    },
    {
      server: 'Rails, for a nested record',
      body: { 'reviews[1].stars': ['is too low'] },
      messages: { 'reviews.1.stars': ['is too low'] },
    },
    {
      server: 'Django, for a nested record',
      body: { author: { non_field_errors: ['No object.'] } },
      messages: { author: ['No object.'] },
    },
  ])('$server', async ({ body, messages }) => {
    const { Book } = await shop(() => json(body, 400));
    expect((await Book.create({})).errors.messages).toEqual(messages);
  });
});

test('whatever the body, a failed save keeps its edits and says why', async () => {
  const { Book, site } = await shop(noContent);
  const key = fc.constantFrom(
    'errors',
    'field_errors',
    'fields',
    'details',
    'name',
    'path',
    'code',
    'message',
    'source',
    'pointer',
    'data',
    'className',
    '__proto__',
    'toString',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 4 }),
    ),
  }));
  const property = fc.asyncProperty(value, async (body) => {
    site.handler = () => json(body, 422);
    const book = Book.from({ id: 1, a: 1 });
    expect(await book.update({ a: 2 })).toBe(false);
    expect(book.$changes).toEqual({ a: [1, 2] });
    expect(book.errors.status).toBe(422);

    const { message, codes, messages } = book.errors;
    const texts = [message, ...Object.values(codes).flat(), ...Object.values(messages).flat()];
    expect(texts.length).toBeGreaterThan(2);
    for (const text of texts) {
      expect(text).toBeTypeOf('string');
      expect(text).not.toBe('');
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 300 });
});

describe('a failure is listed under base', () => {
  const brokenParser = { parseErrors: (body) => body.problems.map(String) };

  test('when the connection breaks', async () => {
    const { Book } = await shop(dropConnection, brokenParser);
    const { errors } = await Book.create({});
    expect(errors.cause).toBeInstanceOf(NetworkError);
    expect(errors.has('base')).toBe(true);
  });

  test('when parseErrors throws', async () => {
    const { Book } = await shop(() => json({}, 400), brokenParser);
    const { errors } = await Book.create({});
    expect(errors.has('base')).toBe(true);
  });
});
