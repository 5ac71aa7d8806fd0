import type { Client, Fetch } from '@restchain/core';
import { replaceFetch } from '@restchain/core/tooling';

/** For each stubbed client: its own `fetch`, and then those of its stubs. */
const stacks = new WeakMap<Client, (Fetch | undefined)[]>();

/** The client of each stub, for the matchers. */
export const clients = new WeakMap<object, Client>();

/** Puts `fetch` in the client's place. The result takes it out again, whatever was installed or removed since. */
export function install(client: Client, fetch: Fetch): () => void {
  const earlier = replaceFetch(client, fetch);
  const stack = stacks.get(client) ?? [earlier];
  stacks.set(client, stack);
  stack.push(fetch);
  return () => {
    if (!stack.includes(fetch)) return;
    stack.splice(stack.indexOf(fetch), 1);
    replaceFetch(client, stack.at(-1));
    if (stack.length === 1) stacks.delete(client);
  };
}
