import { importPeer } from '../peers/load.ts';
import type { Contender, Dated } from './contender.ts';

interface Mapper {
  registerAdapter(name: string, adapter: object, options: { default: boolean }): void;
  find(id: number): Promise<Dated>;
  findAll(): Promise<Dated[]>;
}

interface JsData {
  readonly Mapper: new (settings: { name: string }) => Mapper;
}

interface JsDataHttp {
  readonly HttpAdapter: new (settings: { basePath: string }) => object;
}

const { Mapper } = await importPeer<JsData>('js-data');
const { HttpAdapter } = await importPeer<JsDataHttp>('js-data-http-node');

/** A mapper by itself, without the store that would keep and index every record. */
export function connect(origin: string): Contender {
  const books = new Mapper({ name: 'books' });
  books.registerAdapter('http', new HttpAdapter({ basePath: `${origin}/plain` }), { default: true });
  return { find: (id) => books.find(id), list: () => books.findAll() };
}
