import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { orSkip } from '../../support/tools.ts';
import type { Shop } from '../shop.ts';

const FOLDER = join(import.meta.dirname, '../loopback');

export function hasLoopback(): boolean {
  const folder = join(FOLDER, 'node_modules/@loopback/rest-crud');
  const name = 'LoopBack (npm --prefix tests/servers/loopback run setup)';
  return Boolean(orSkip(name, existsSync(folder) ? folder : undefined));
}

const id = { type: 'number', id: true, generated: true };
const nullable = (type: string) => ({ type, jsonSchema: { nullable: true } });

const MODELS = {
  authors: { name: 'Author', properties: { id, name: { type: 'string', required: true } } },
  books: {
    name: 'Book',
    properties: {
      id,
      title: { type: 'string', required: true },
      genre: { type: 'string' },
      year: { type: 'number' },
      available: { type: 'boolean' },
      published: { type: 'date' },
      series: nullable('string'),
      rating: nullable('number'),
      author_id: { type: 'number' },
    },
  },
};

/** LoopBack 4 on its memory connector. It describes itself at /openapi.json. */
export async function startLoopbackShop(shop: Shop): Promise<string> {
  const require = createRequire(join(FOLDER, 'package.json'));
  const { inject } = require('@loopback/core');
  const { DefaultCrudRepository, defineModelClass, Entity, juggler, ModelDefinition } = require('@loopback/repository');
  const { RestApplication } = require('@loopback/rest');
  const { defineCrudRestController } = require('@loopback/rest-crud');

  const app = new RestApplication({
    rest: { host: '127.0.0.1', port: 0, apiExplorer: { disabled: true }, gracePeriodForClose: 0 },
  });
  const database = new juggler.DataSource({ connector: 'memory' });
  for (const [name, definition] of Object.entries(MODELS)) {
    const Model = defineModelClass(Entity, new ModelDefinition(structuredClone(definition)));
    const repository = new DefaultCrudRepository(Model, database);
    // It refuses a given id, and counts from 1 as the shop does.
    for (const { id: _, ...row } of shop[name]) await repository.create(row, { validate: false });
    const Controller = defineCrudRestController(Model, { basePath: `/${name}` });
    app.bind(name).to(repository);
    inject(name)(Controller, undefined, 0);
    app.controller(Controller);
  }
  await app.start();
  onTestFinished(() => app.stop());
  return app.restServer.url;
}
