import { once } from 'node:events';
import { createServer } from 'node:http';
import feathersExpress, { errorHandler, json, rest } from '@feathersjs/express';
import { feathers } from '@feathersjs/feathers';
import { MemoryService } from '@feathersjs/memory';
import { Ajv, getValidator, hooks } from '@feathersjs/schema';
import express from 'express';
import fortune from 'fortune';
import fortuneHttp from 'fortune-http';
import jsonApiSerializer from 'fortune-json-api';
import jsonServer from 'json-server';
import SCIMMY from 'scimmy';
import SCIMMYRouters from 'scimmy-routers';
import { onTestFinished } from 'vitest';

/** The URL of a server that has been told to listen. It lives as long as the test. */
export async function urlOf(server) {
  if (!server.listening) await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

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
