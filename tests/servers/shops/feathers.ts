import feathersExpress, { errorHandler, json, rest } from '@feathersjs/express';
import { feathers } from '@feathersjs/feathers';
import { MemoryService } from '@feathersjs/memory';
import { Ajv, getValidator, hooks, querySyntax } from '@feathersjs/schema';
import { urlOf } from '../../support/url-of.ts';
import type { Shop } from '../shop.ts';

const [text, number] = [{ type: 'string' }, { type: 'number' }];

const PROPERTIES = {
  authors: { id: number, name: text },
  books: {
    id: number,
    title: text,
    genre: text,
    year: number,
    available: { type: 'boolean' },
    published: text,
    series: text,
    rating: number,
    author_id: number,
  },
};

/** Feathers 5 as its generator sets it up: a schema converts the query, and refuses what it does not know. */
export async function startFeathersShop(shop: Shop) {
  const app: any = feathersExpress(feathers()).use(json()).configure(rest());
  for (const [name, properties] of Object.entries<any>(PROPERTIES)) {
    const store = Object.fromEntries(structuredClone(shop[name]).map((row) => [row.id, row]));
    const paginate = { default: 10, max: 50 };
    app.use(name, new MemoryService({ store, startId: shop[name].length + 1, paginate, multi: ['remove'] }));
    const query: any = { type: 'object', additionalProperties: false, properties: querySyntax(properties) };
    const validateQuery = hooks.validateQuery(getValidator(query, new Ajv({ coerceTypes: true })));
    app.service(name).hooks({ before: { all: [validateQuery, keepPagination] } });
  }
  const book: any = { type: 'object', required: ['title'], properties: { title: text } };
  app.service('books').hooks({ before: { create: [hooks.validateData(getValidator(book, new Ajv()))] } });
  return urlOf(await app.use(errorHandler({ logger: false })).listen(0, '127.0.0.1'));
}

/** The memory adapter does not page a query that is marked as validated, and a copy has no such mark. */
function keepPagination({ params }) {
  params.query = { ...params.query };
}
