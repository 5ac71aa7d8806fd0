// One of several processes that share a rate limit. For each message it sends `count` requests at once.
import { createClient } from '@restchain/core';

const [recipeFile, baseUrl, redisUrl, perSecond] = process.argv.slice(2);
const { limitedClient } = await import(recipeFile);
const { api } = limitedClient(baseUrl, redisUrl, Number(perSecond));
// The first request of a process loads Node's HTTP client, and so arrives long after its turn.
await createClient({ baseUrl }).request('GET', 'warm-up');
process.on('message', async ({ count }: any) => {
  const replies = await Promise.all(Array.from({ length: count }, () => api.request('GET', 'counted')));
  process.send?.({ answered: replies.length });
});
process.send?.('ready');
