import { importPeer } from '../peers/load.ts';
import type { Contender, Dated } from './contender.ts';

type Kitsu = new (settings: { baseURL: string }) => { get<T>(path: string): Promise<{ data: T }> };

const Kitsu = await importPeer<Kitsu>('kitsu');

export function connect(origin: string): Contender {
  const api = new Kitsu({ baseURL: `${origin}/json-api` });
  return {
    find: async (id) => (await api.get<Dated>(`books/${id}`)).data,
    list: async () => (await api.get<Dated[]>('books')).data,
  };
}
