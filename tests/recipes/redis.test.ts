import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parsePage } from '../packaging/docs/page.ts';
import { startJsonServer, urlOf } from '../servers/real-servers.ts';
import { startChild } from '../support/child.ts';
import { redisServer, startRedis } from '../support/redis.ts';

/** Writes the block that begins with `// name` to a file, which finds the dependencies of `project`. */
function recipeFile(name: string, project = '..') {
  const guide = 'production.md';
  const { blocks } = parsePage(guide, readFileSync(join(import.meta.dirname, '../../docs', guide), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'restchain-recipe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(import.meta.dirname, project, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, name), blocks.find(({ code }) => code.startsWith(`// ${name}`))?.code as string);
  return join(folder, name);
}

describe.skipIf(!redisServer).each([
  { version: 5, project: '..' },
  { version: 6, project: '../redis/keyv-6' },
])('a Redis cache with Keyv $version', ({ project }) => {
  async function cachedShop() {
    const { cachedClient } = await import(recipeFile('redis-cache.ts', project));
    const redis = await startRedis();
    const log = vi.fn();
    const { api, store } = cachedClient(await startJsonServer({ books: [{ id: 1 }] }), redis.url, log);
    onTestFinished(() => store.store.disconnect(true));
    await store.get('connect');
    const cached: boolean[] = [];
    api.on('response', ({ fromCache }) => cached.push(fromCache));
    api.on('warning', () => {});
    return { redis, log, cached, Book: api.model({ path: 'books' }) };
  }

  test('answers the second read', async () => {
    const { Book, cached } = await cachedShop();
    await Book.find(1);
    await Book.find(1);
    expect(cached).toEqual([false, true]);
  });

  test('logs that Redis has stopped, even before the first request, and reads from the server', async () => {
    const { redis, log, Book } = await cachedShop();
    await redis.stop();
    await expect.poll(() => log.mock.calls[0]?.[0]).toBeInstanceOf(Error);
    expect((await Book.find(1)).id).toBe(1);
  });
});

describe.skipIf(!redisServer)('a rate limit that is shared through Redis', () => {
  async function countingServer() {
    const arrivals: number[] = [];
    const server = createServer(({ url }, response) => {
      if (url === '/counted') arrivals.push(performance.now());
      response.end('{}');
    });
    return { arrivals, baseUrl: await urlOf(server.listen(0, '127.0.0.1')) };
  }

  test('keeps three processes within 20 requests in any second, as the server counts', async () => {
    const { arrivals, baseUrl } = await countingServer();
    const args = [recipeFile('shared-limit.ts'), baseUrl, (await startRedis()).url, '20'];
    const script = join(import.meta.dirname, 'limited-process.ts');
    const processes = await Promise.all([1, 2, 3].map(() => startChild(script, args)));
    await Promise.all(processes.map((ask) => ask({ count: 16 })));
    const inSecondFrom = (start: number) => arrivals.filter((time) => time >= start && time < start + 1000).length;
    expect(arrivals).toHaveLength(48);
    expect(Math.max(...arrivals.map(inSecondFrom))).toBeLessThanOrEqual(20);
  });

  test('fails a request unsent while Redis is down, and sends again once it is back', async () => {
    const { limitedClient } = await import(recipeFile('shared-limit.ts'));
    const { arrivals, baseUrl } = await countingServer();
    const server = await startRedis();
    const { api, redis } = limitedClient(baseUrl, server.url, 20, () => {});
    onTestFinished(() => redis.disconnect());
    await server.stop();
    await expect(api.request('GET', 'counted')).rejects.toThrow('max retries');
    expect(arrivals).toHaveLength(0);
    await server.start();
    await api.request('GET', 'counted');
    expect(arrivals).toHaveLength(1);
  });
});
