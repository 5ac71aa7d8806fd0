import { createRequire } from 'node:module';
import express from 'express';
import { urlOf } from '../../support/url-of.ts';
import type { Shop } from '../shop.ts';

// JayStack's OData 4 server reads the URL by the standard's grammar and writes the answers. It leaves the rows to a
// controller. It is made for decorators, which are called here as functions.

const require = createRequire(import.meta.url);

const TYPES = {
  Authors: { id: 'Int32', name: 'String' },
  Books: {
    id: 'Int32',
    title: 'String',
    genre: 'String',
    year: 'Int32',
    available: 'Boolean',
    published: 'DateTimeOffset',
    series: 'String',
    rating: 'Double',
    author_id: 'Int32',
  },
};

/** `/Books` and `/Authors`, with a row at `/Books(1)`. A book needs a title. */
export async function startODataShop({ books, authors }: Shop): Promise<string> {
  const { ODataServer, odata } = require('odata-v4-server');
  const rows = { Books: books.map((book) => ({ ...book, published: new Date(book.published) })), Authors: authors };
  class ShopServer extends ODataServer {}
  for (const name of Object.keys(TYPES)) odata.controller(controllerOf(name, rows[name]), name)(ShopServer);
  odata.error(answerError)(ShopServer);
  return urlOf(express().use(keepTextsEncoded, ShopServer.create()).listen(0, '127.0.0.1'));
}

/** The server decodes the whole URL before a grammar that expects it encoded, so `%`, `/` or `#` in a text would fail. */
function keepTextsEncoded(request, _response, next) {
  request.url = request.url.replace(/%27.*?%27/g, (text) => text.replaceAll('%', '%25'));
  next();
}

function entityTypeOf(name: string) {
  const { Edm } = require('odata-v4-server');
  const Entity = Object.defineProperty(class {}, 'name', { value: name.slice(0, -1) });
  for (const [property, type] of Object.entries<string>(TYPES[name])) Edm[type](Entity.prototype, property);
  Edm.Key(Entity.prototype, 'id');
  Edm.Computed(Entity.prototype, 'id');
  return Entity;
}

function controllerOf(name: string, initial: { id: number }[]) {
  const { HttpRequestError, ODataController, ODataServer, odata, ResourceNotFoundError } = require('odata-v4-server');
  const rows = new Map<number, any>(structuredClone(initial).map((row) => [row.id, row]));
  let lastId = rows.size;
  const existing = (id: number) => {
    if (!rows.has(id)) throw new ResourceNotFoundError();
    return rows.get(id);
  };
  class Controller extends ODataController {
    list({ url }) {
      // The query that the server would hand over is decoded once more, and then fails on the same texts.
      const { query } = ODataServer.parser.odataUri(url).value;
      return select([...rows.values()], query?.value.options ?? []);
    }
    read(key) {
      return { ...existing(key) };
    }
    create(body) {
      if (name === 'Books' && !body.title) {
        throw Object.assign(new HttpRequestError(400, 'A title is required.'), { target: 'title' });
      }
      const row = { ...body, id: ++lastId };
      rows.set(row.id, row);
      return { ...row };
    }
    update(key, body) {
      Object.assign(existing(key), body);
    }
    remove(key) {
      rows.delete(existing(key).id);
    }
  }
  const routes = {
    list: ['GET', 'context'],
    read: ['GET', 'key'],
    create: ['POST', 'body'],
    update: ['PATCH', 'key', 'body'],
    remove: ['DELETE', 'key'],
  };
  for (const [method, [verb, ...parameters]] of Object.entries<any>(routes)) {
    odata[verb](Controller.prototype, method);
    for (const [index, parameter] of parameters.entries()) odata[parameter](Controller.prototype, method, index);
  }
  odata.type(entityTypeOf(name))(Controller);
  return Object.defineProperty(Controller, 'name', { value: `${name}Controller` });
}

/** The rows that the parsed options of a query ask for. */
function select(rows: any[], options: any[]) {
  const option = (type: string) => options.find((candidate) => candidate.type === type)?.value;
  const found = option('Filter') ? rows.filter(compileFilter(option('Filter'))) : rows;
  for (const { value } of option('OrderBy')?.items.toReversed() ?? []) {
    const field = value.expr.raw;
    found.sort((a, b) => value.direction * (Number(a[field] > b[field]) - Number(a[field] < b[field])));
  }
  const start = Number(option('Skip')?.raw ?? 0);
  const page = found.slice(start, start + Number(option('Top')?.raw ?? Infinity)).map((row) => ({ ...row }));
  return option('InlineCount')?.raw === 'true' ? Object.assign(page, { inlinecount: found.length }) : page;
}

function compileFilter(tree): (row: unknown) => boolean {
  const { FilterVisitor } = require('odata-v4-inmemory/lib/FilterVisitor');
  const { Literal } = require('odata-v4-literal');
  const visitor = new FilterVisitor();
  // odata-v4-inmemory drops every quote from a text, and knows few types of number. This is what its SQL siblings use.
  visitor.getLiteral = (node) => comparable(Literal.convert(node.value, node.raw));
  const matches = visitor.Visit(tree, {});
  return (row: any) => matches({ ...row, published: comparable(row.published) });
}

/** odata-v4-inmemory compares by `===`, by which no two dates are equal. */
function comparable(value: unknown): unknown {
  return value instanceof Date ? +value : value;
}

/** The server's own handler leaves out the standard's `target`. */
function answerError({ statusCode = 500, message, target }, _request, response, _next) {
  response.status(statusCode).send({ error: { code: String(statusCode), message, target } });
}
