import type { Client, Fetch } from '@restchain/core';
import { replaceFetch } from '@restchain/core/tooling';

/** For each stubbed client: its own `fetch`, and then those of its stubs. The last one is in use. */
const fetchStacks = new WeakMap<Client, (Fetch | undefined)[]>();

/** Makes the client use `fetch`. The result takes it out again, whatever was installed or removed since. */
export function installFetch(client: Client, fetch: Fetch): () => void {
  const previousFetch = replaceFetch(client, fetch);
  const stack = fetchStacks.get(client) ?? [previousFetch];
  fetchStacks.set(client, stack);
  stack.push(fetch);

  return function uninstall(): void {
    if (!stack.includes(fetch)) return;
    stack.splice(stack.indexOf(fetch), 1);
    replaceFetch(client, stack.at(-1));
    const hasNoStubsLeft = stack.length === 1;
    if (hasNoStubsLeft) fetchStacks.delete(client);
  };
}
