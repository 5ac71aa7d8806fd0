import { createServer } from 'node:http';
import feathersExpress, { errorHandler, json, rest } from '@feathersjs/express';
import { feathers } from '@feathersjs/feathers';
import { MemoryService } from '@feathersjs/memory';
import { Ajv, getValidator, hooks } from '@feathersjs/schema';
import type { PresetName } from '@restchain/core';
import express from 'express';
import fortune from 'fortune';
import fortuneHttp from 'fortune-http';
import jsonApiSerializer from 'fortune-json-api';
import jsonServer from 'json-server';
import SCIMMY from 'scimmy';
import SCIMMYRouters from 'scimmy-routers';
import { onTestFinished } from 'vitest';
import { hasDjango, startDjango } from '../support/django.ts';
import { urlOf } from '../support/url-of.ts';
import { type Shop, withTextIds } from './shop.ts';
import { startFeathersShop } from './shops/feathers.ts';
import { hasLoopback, startLoopbackShop } from './shops/loopback.ts';
import { startODataShop } from './shops/odata.ts';
import { startScimShop } from './shops/scim.ts';

export { type Shop, shop, shopOf } from './shop.ts';
export { urlOf };

/** A real server that holds a shop, and what a client must know of it beside its preset. */
export interface RealServer {
  readonly preset: PresetName;
  /** Whether it can be started here. If not, that is said aloud; in CI it is an error. */
  isInstalled(): boolean;
  /** Its base URL. It lives as long as the test. */
  start(shop: Shop): Promise<string>;
  /** The definitions of the two models, which only say where they are. */
  readonly books: { path: string } | { endpoints: string[] };
  readonly authors: { path: string } | { endpoints: string[] };
  /** The field of a book that holds its author's id. */
  readonly foreignKey: string;
  /** An id of the shop as this server has it. */
  toId(id: number): number | string;
}

const usual = {
  isInstalled: () => true,
  books: { path: 'books' },
  authors: { path: 'authors' },
  foreignKey: 'author_id',
  toId: Number,
};

export const realServers: readonly RealServer[] = [
  { ...usual, preset: 'jsonServer', start: startJsonServer },
  { ...usual, preset: 'jsonServer1', start: (shop) => startJsonServer1(withTextIds(shop)), toId: String },
  { ...usual, preset: 'feathers', start: startFeathersShop },
  {
    ...usual,
    preset: 'django',
    isInstalled: hasDjango,
    start: startDjangoShop,
    books: { path: 'books/' },
    authors: { path: 'authors/' },
    foreignKey: 'author',
  },
  {
    ...usual,
    preset: 'scim2',
    start: startScimShop,
    books: { path: 'Books' },
    authors: { path: 'Authors' },
    toId: String,
  },
  {
    ...usual,
    preset: 'odata4',
    start: startODataShop,
    books: { endpoints: ['Books', 'Books(:id)'] },
    authors: { endpoints: ['Authors', 'Authors(:id)'] },
  },
  { ...usual, preset: 'loopback', isInstalled: hasLoopback, start: startLoopbackShop },
];

async function startDjangoShop(shop: Shop) {
  const { url, stop } = await startDjango(shop);
  onTestFinished(stop);
  return url;
}

/** json-server 1.x, whose ids must be texts. */
export async function startJsonServer1(data) {
  const { createApp } = await import('json-server-1/lib/app.js');
  const app = createApp({ data: structuredClone(data), async write() {} });
  return urlOf(createServer((request, response) => app.attach(request, response)).listen(0, '127.0.0.1'));
}

/** json-server 0.17. */
export function startJsonServer(data) {
  return urlOf(
    jsonServer
      .create()
      .use(jsonServer.router(structuredClone(data)))
      .listen(0, '127.0.0.1'),
  );
}

/** Pages of at most 25 rows. A book needs a title. */
export async function startFeathers(books) {
  const store = Object.fromEntries(structuredClone(books).map((book) => [book.id, book]));
  const app: any = feathersExpress(feathers()).use(json()).configure(rest());
  app
    .use('books', new MemoryService({ store, startId: books.length + 1, paginate: { default: 10, max: 25 } }))
    .use(errorHandler({ logger: false }));
  const validator = getValidator(
    { type: 'object', required: ['title'], properties: { title: { type: 'string' } } } as any,
    new Ajv(),
  );
  app.service('books').hooks({ before: { create: [hooks.validateData(validator)] } });
  return urlOf(await app.listen(0, '127.0.0.1'));
}

export async function startScim(initial) {
  const users = new Map<string, any>(structuredClone(initial).map((user) => [user.id, user]));
  const existing = (id) => {
    if (!users.has(id)) throw new SCIMMY.Types.Error(404, null as any, `Resource ${id} not found`);
    return users.get(id);
  };
  const { User } = SCIMMY.Resources;
  if (!SCIMMY.Resources.declared(User)) SCIMMY.Resources.declare(User);
  User.egress(({ id, filter }) => (id ? existing(id) : (filter?.match([...users.values()]) ?? [...users.values()])))
    .ingress(({ id = `new${users.size}` }, user) => users.set(id, { ...JSON.parse(JSON.stringify(user)), id }).get(id))
    .degress(({ id }) => void users.delete(existing(id).id));
  const routers = new SCIMMYRouters({ type: 'bearer', handler: () => 'tester' });
  return `${await urlOf(express().use('/scim', routers).listen(0, '127.0.0.1'))}/scim`;
}

/** Pages of at most 50 rows. A book's title may not be "?". */
export async function startFortune(data) {
  const refuseUnknown = (_, record, update) => {
    if ((update?.replace ?? record)?.title === '?') throw new fortune.errors.BadRequestError('A title must be given.');
    return update ?? record;
  };
  const types = {
    book: { title: String, pageCount: Number, author: ['author', 'books'] },
    author: { name: String, books: [Array('book'), 'author'] },
  };
  const store = fortune(types, { hooks: { book: [refuseUnknown] } });
  for (const [type, records] of Object.entries(data)) await store.create(type, structuredClone(records));
  const listener = fortuneHttp(store, { serializers: [[jsonApiSerializer, { maxLimit: 50 }]] });
  return urlOf(createServer((request, response) => listener(request, response).catch(() => {})).listen(0, '127.0.0.1'));
}
