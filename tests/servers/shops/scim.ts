import express from 'express';
import SCIMMY from 'scimmy';
import SCIMMYRouters from 'scimmy-routers';
import { urlOf } from '../../support/url-of.ts';
import { type Shop, withTextIds } from '../shop.ts';

const { Types, Messages, Resources }: any = SCIMMY;

const ATTRIBUTES = {
  Author: { name: 'string' },
  Book: {
    title: 'string',
    genre: 'string',
    year: 'integer',
    available: 'boolean',
    published: 'dateTime',
    series: 'string',
    rating: 'integer',
    author_id: 'string',
  },
};

/** SCIMMY with the resource types `/Books` and `/Authors`. A book needs a title. */
export async function startScimShop(shop: Shop): Promise<string> {
  const { books, authors } = withTextIds(shop);
  const tables = { Book: tableOf(books), Author: tableOf(authors) };
  for (const name of Object.keys(tables)) if (!Resources.declared(name)) Resources.declare(resourceOf(name), name);
  const routers = new SCIMMYRouters({ type: 'bearer', handler: () => 'tester', context: () => tables });
  return `${await urlOf(express().use('/scim', routers).listen(0, '127.0.0.1'))}/scim`;
}

/** SCIM has no null: an attribute is there, or is not. */
function tableOf(rows: { id: string }[]) {
  const withoutNulls = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
  return { rows: new Map(rows.map((row) => [row.id, withoutNulls(row)])), lastId: rows.length };
}

function schemaOf(name: string) {
  const attributes = Object.entries(ATTRIBUTES[name]).map(
    ([attribute, type]) => new Types.Attribute(type, attribute, { required: attribute === 'title' }),
  );
  const definition = new Types.SchemaDefinition(
    name,
    `urn:ietf:params:scim:schemas:shop:2.0:${name}`,
    name,
    attributes,
  );
  return class extends Types.Schema {
    static id = definition.id;
    static definition = definition;
    constructor(row, direction = 'both', basepath?, filters?) {
      super(row, direction);
      Object.assign(this, definition.coerce(row, direction, basepath, filters));
    }
  };
}

/** After the pattern of SCIMMY's own `User` and `Group`. */
function resourceOf(name: string) {
  const Schema = schemaOf(name);
  const parse = (body) => {
    try {
      return JSON.parse(JSON.stringify(new Schema(body, 'in')));
    } catch (error: any) {
      throw new Types.Error(400, 'invalidValue', error.message);
    }
  };
  return class extends Types.Resource {
    static endpoint = `/${name}s`;
    static schema = Schema;
    static basepath() {}
    async read(tables) {
      const { rows } = tables[name];
      const show = (row) => new Schema(row, 'out', undefined, this.attributes);
      if (this.id && !rows.has(this.id)) throw new Types.Error(404, null, `Resource ${this.id} not found`);
      if (this.id) return show(rows.get(this.id));
      const found = this.filter?.match([...rows.values()]) ?? [...rows.values()];
      return new Messages.ListResponse(found.map(show), this.constraints);
    }
    async write(body, tables) {
      if (this.id) await this.read(tables);
      const row = { ...parse(body), id: this.id ?? String(++tables[name].lastId) };
      tables[name].rows.set(row.id, row);
      return new Schema(row, 'out');
    }
    async patch(message, tables) {
      return new Messages.PatchOp(message).apply(await this.read(tables), (row) => this.write(row, tables));
    }
    async dispose(tables) {
      await this.read(tables);
      tables[name].rows.delete(this.id);
    }
  };
}
