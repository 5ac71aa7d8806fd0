// Finds the one parameter that a server heeds among many names, in few requests.

import { unique } from '../../support/data.ts';
import type { RemoteList } from '../asking/remote-list.ts';

export interface Search<T> {
  /** Names that something in the responses points to. Each is tried alone. */
  readonly hinted: readonly string[];
  /** The other names, the most common first. */
  readonly others: readonly string[];
  /** The number of requests to leave for later work. */
  readonly reserve: number;
  /** Whether the server gives its usual rows when it gets all of these parameters at once. */
  ignores(names: readonly string[]): Promise<boolean>;
  prove(name: string): Promise<T | undefined>;
}

export async function searchNames<T>(list: RemoteList, search: Search<T>): Promise<T | undefined> {
  const mayAsk = (): boolean => list.server.left > search.reserve;

  const oneByOne = async (names: readonly string[]): Promise<T | undefined> => {
    for (const name of names) {
      const found = mayAsk() ? await search.prove(name) : undefined;
      if (found) return found;
    }
    return undefined;
  };

  /** The server heeds one of these names. The first ones are the likeliest, so the split is uneven. */
  const narrow = async (names: readonly string[]): Promise<T | undefined> => {
    if (names.length <= 2 || !mayAsk()) return oneByOne(names);
    const front = names.slice(0, Math.ceil(names.length / 3));
    const back = names.slice(front.length);
    if (await search.ignores(front)) return narrow(back);
    return (await narrow(front)) ?? together(back);
  };

  const together = async (names: readonly string[]): Promise<T | undefined> =>
    names.length === 0 || !mayAsk() || (await search.ignores(names)) ? undefined : narrow(names);

  const hinted = unique(search.hinted);
  const others = unique(search.others).filter((name) => !hinted.includes(name));
  const found = await oneByOne(hinted);
  if (found || others.length === 0 || !mayAsk()) return found;
  if (await list.isStrict()) return oneByOne(others);
  // Beside `page[size]`, a server that nests brackets could not read a plain `page`.
  const nested = others.filter((name) => name.includes('['));
  return (await together(others.filter((name) => !nested.includes(name)))) ?? together(nested);
}
