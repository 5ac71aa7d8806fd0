import { importPeer } from '../peers/load.ts';
import type { Contender, Dated } from './contender.ts';

interface State {
  readonly data: Dated;
  getEmbedded(): State[];
}

interface Ketting {
  readonly Client: new (bookmark: string) => { go(path: string): { get(): Promise<State> } };
}

const { Client } = await importPeer<Ketting>('ketting');

export function connect(origin: string): Contender {
  const client = new Client(origin);
  return {
    find: async (id) => (await client.go(`/hal/books/${id}`).get()).data,
    // A client caches for ever, so each list takes a new one.
    list: async () => (await new Client(origin).go('/hal/books').get()).getEmbedded().map((state) => state.data),
  };
}
