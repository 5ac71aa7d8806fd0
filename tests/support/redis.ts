import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { onTestFinished, vi } from 'vitest';
import { requireTool } from './tools.ts';

export const redisServer = requireTool('redis-server');

const HOST = '127.0.0.1';

async function freePorts(count: number): Promise<number[]> {
  const probes = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(probes.map((probe) => once(probe, 'listening')));
  const ports = probes.map((probe) => (probe.address() as any).port);
  await Promise.all(probes.map((probe) => once(probe.close(), 'close')));
  return ports;
}

function redisAt(port: number, settings: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'restchain-redis-'));
  const args = ['--bind', HOST, '--port', String(port), '--dir', folder, '--save', '', ...settings];
  let kill = async () => {};
  return {
    url: `redis://${HOST}:${port}`,
    /** After a stop, it has the data of its last SAVE, or none. */
    async start() {
      const child = spawn(redisServer as string, args);
      const exited = once(child, 'exit');
      kill = async () => {
        child.kill('SIGKILL');
        await exited;
      };
      await new Promise((resolve, reject) => {
        child.stdout.on('data', (chunk) => String(chunk).includes('Ready to accept connections') && resolve(undefined));
        exited.then(() => reject(new Error('redis-server ended before it was ready.')), reject);
      });
    },
    /** As in a crash. */
    stop: () => kill(),
    async remove() {
      await kill();
      rmSync(folder, { recursive: true });
    },
    /** Runs one command, over a connection of its own. */
    async call(command: string, ...values: (string | number)[]): Promise<any> {
      const connection = new Redis(port, HOST);
      return connection.call(command, ...values).finally(() => connection.disconnect());
    },
  };
}

/** A Redis on a free loopback port, which lives as long as the test. */
export async function startRedis() {
  const [port] = await freePorts(1);
  const redis = redisAt(port);
  onTestFinished(redis.remove);
  await redis.start();
  return redis;
}

const SLOT_RANGES = [
  [0, 5460],
  [5461, 10922],
  [10923, 16383],
];

/** A cluster of three on loopback ports. It takes seconds to form, so tests share it, and the caller removes it. */
export async function startCluster() {
  const ports = await freePorts(6);
  const busPorts = ports.splice(3);
  const nodes = ports.map((port, at) =>
    redisAt(port, ['--cluster-enabled', 'yes', '--cluster-port', String(busPorts[at]), '--cluster-announce-ip', HOST]),
  );
  const remove = async () => void (await Promise.all(nodes.map((node) => node.remove())));
  const isFormed = async (node) => (await node.call('CLUSTER', 'INFO')).includes('cluster_state:ok');
  try {
    await Promise.all(nodes.map((node) => node.start()));
    for (const [at, node] of nodes.entries()) {
      await node.call('CLUSTER', 'ADDSLOTSRANGE', ...SLOT_RANGES[at]);
      if (at > 0) await node.call('CLUSTER', 'MEET', HOST, ports[0], busPorts[0]);
    }
    for (const node of nodes) await vi.waitUntil(() => isFormed(node), { timeout: 30_000, interval: 100 });
  } catch (error) {
    await remove();
    throw error;
  }
  return { url: nodes[0].url, nodes, remove };
}
