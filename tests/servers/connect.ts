import { belongsTo, createClient, hasMany, presets } from '@restchain/core';
import type { RealServer, Shop } from './real-servers.ts';

/** Starts a server, and gives models that have its preset and nothing more, with what their client sends and says. */
export async function connect(server: RealServer, shop: Shop) {
  const api: any = createClient({ baseUrl: await server.start(shop), ...presets[server.preset] });
  const requests: string[] = [];
  const warnings: string[] = [];
  api.on('request', ({ method, url }) => requests.push(`${method} ${decodeURIComponent(url)}`));
  api.on('warning', ({ message }) => warnings.push(message));
  const options = { foreignKey: server.foreignKey, batch: true };
  const Author = api.model({ ...server.authors, relations: { books: hasMany(() => Book, options) } });
  const Book = api.model({ ...server.books, relations: { author: belongsTo(() => Author, options) } });
  return { api, Author, Book, requests, warnings };
}

export const idsOf = (records): number[] => records.map(({ id }) => Number(id));
