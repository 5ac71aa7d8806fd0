import { describe, expect, test } from 'vitest';
import { failure, json, shop } from '../support/server.ts';

const refusing = (body) => shop(() => json(body, 400));
const loopback = (details) => ({ error: { statusCode: 422, message: 'The request body is invalid.', details } });

describe('the complaints are read from', () => {
  test.each([
    {
      source: "GitLab's fields",
      body: { message: { bio: ['is too long', 'is rude'] } },
      messages: { bio: ['is too long', 'is rude'] },
    },
    {
      source: "GitLab's embedded entity",
      body: { message: { namespace: { path: ['is taken'] } } },
      messages: { 'namespace.path': ['is taken'] },
    },
    {
      source: "GitLab's missing attribute",
      body: { message: '400 (Bad request) "title" not given' },
      messages: { base: ['400 (Bad request) "title" not given'] },
    },
    {
      source: "GitLab's refusal of spam",
      body: { message: { error: 'Your snippet has been recognized as spam.' } },
      messages: { base: ['Your snippet has been recognized as spam.'] },
    },
    {
      source: "LoopBack 4's missing property",
      body: loopback([{ path: '/address', message: 'is needed', info: { missingProperty: 'city' } }]),
      messages: { 'address.city': ['is needed'] },
    },
    {
      source: "LoopBack 4's unknown property",
      body: loopback([{ path: '', message: 'is unknown', info: { additionalProperty: 'colour' } }]),
      messages: { colour: ['is unknown'] },
    },
    {
      source: "LoopBack 4's pointer",
      body: loopback([{ path: '/tags/0', message: 'must be string', info: { type: 'string' } }]),
      messages: { 'tags.0': ['must be string'] },
    },
    {
      source: "LoopBack's model validation",
      body: loopback({ context: 'Book', codes: { title: ['presence'] }, messages: { title: ["can't be blank"] } }),
      messages: { title: ["can't be blank"] },
    },
    {
      source: "CouchDB's reason",
      body: { error: 'conflict', reason: 'Document update conflict.' },
      messages: { base: ['Document update conflict.'] },
    },
    {
      source: "Spring Data REST's validators",
      body: { errors: [{ entity: 'Book', property: 'title', invalidValue: null, message: 'must not be null' }] },
      messages: { title: ['must not be null'] },
    },
    {
      source: "GitHub's errors",
      body: { message: 'Validation Failed', errors: [{ resource: 'Issue', field: 'title', code: 'missing_field' }] },
      messages: { title: ['missing_field'] },
    },
    {
      source: "Stripe's param",
      body: { error: { type: 'invalid_request_error', param: 'items[0][price]', message: 'No such price' } },
      messages: { 'items.0.price': ['No such price'] },
    },
    {
      source: "SCIM's detail",
      body: { schemas: ['urn:ietf:params:scim:api:messages:2.0:Error'], status: '400', detail: 'userName is taken' },
      messages: { base: ['userName is taken'] },
    },
    {
      source: "Microsoft's OData, whose message has a language",
      body: { error: { code: 'Invalid', message: { lang: 'en-US', value: 'The title is too long.' } } },
      messages: { base: ['The title is too long.'] },
    },
  ])('$source', async ({ body, messages }) => {
    const { Book } = await refusing(body);
    expect((await Book.create({})).errors.messages).toEqual(messages);
  });
});

test("CouchDB's short word is the code", async () => {
  const { Book } = await refusing({ error: 'forbidden', reason: 'A book needs a title.' });
  expect((await Book.create({})).errors.codes).toEqual({ base: ['forbidden'] });
});

test.each([
  { source: 'CouchDB', body: { error: 'not_found', reason: 'deleted' }, reason: 'deleted' },
  { source: 'GitLab', body: { error: 'scope does not have a valid value' }, reason: 'scope does not have' },
  { source: 'LoopBack', body: loopback([]), reason: 'The request body is invalid.' },
  { source: "Microsoft's OData", body: { error: { message: { lang: 'en', value: 'No list' } } }, reason: 'No list' },
])('the error of a read quotes the reason of $source', async ({ body, reason }) => {
  const { Book } = await refusing(body);
  expect((await failure(Book.find(1))).message).toContain(reason);
});
