import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { requireTool } from './tools.ts';

export const redisServer = requireTool('redis-server');

/** A Redis on a free loopback port, which lives as long as the test. */
export async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as any;
  await once(probe.close(), 'close');
  const child = spawn(redisServer as string, ['--bind', '127.0.0.1', '--port', String(port), '--save', '']);
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  onTestFinished(stop);
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => String(chunk).includes('Ready to accept connections') && resolve(undefined));
    exited.then(() => reject(new Error('redis-server ended before it was ready.')), reject);
  });
  return { url: `redis://127.0.0.1:${port}`, stop };
}
