import { book } from '../books.ts';
import { importPeer } from '../peers/load.ts';
import type { Contender, Dated } from './contender.ts';

interface Model {
  extend(definition: { static: object; attrs?: object }): Model;
  find(id: number): Promise<{ data: Dated }>;
  all(): Promise<{ data: Dated[] }>;
}

interface Spraypaint {
  readonly SpraypaintBase: Model;
  attr(): unknown;
}

const { SpraypaintBase, attr } = await importPeer<Spraypaint>('spraypaint');

export function connect(origin: string): Contender {
  const names = Object.keys(book(1))
    .filter((key) => key !== 'id')
    .map((key) => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()));
  const Base = SpraypaintBase.extend({ static: { baseUrl: origin, apiNamespace: '/json-api' } });
  const Books = Base.extend({
    static: { jsonapiType: 'books' },
    attrs: Object.fromEntries(names.map((name) => [name, attr()])),
  });
  return {
    find: async (id) => (await Books.find(id)).data,
    list: async () => (await Books.all()).data,
  };
}
