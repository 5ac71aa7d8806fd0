import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../packaging/shell.ts';
import { createProject, requireInstalled, writeFiles } from './project.ts';
import { OUTCOME, startShop } from './shop.ts';

const bun = requireInstalled('Bun', 'bun/bin/bun.exe');
const deno = requireInstalled('Deno', 'deno/bin.cjs');
const workerd = requireInstalled('workerd', 'workerd/package.json');

const project = createProject();
cpSync(join(import.meta.dirname, 'scenario.js'), join(project, 'scenario.js'));
writeFiles(project, { 'package.json': { type: 'module', dependencies: { '@restchain/core': '*' } } });

function writeProgram(baseUrl: string): void {
  writeFiles(project, {
    'main.js': `import { runScenario } from './scenario.js'; console.log(JSON.stringify(await runScenario('${baseUrl}')));`,
  });
}

test.skipIf(!bun)('Bun finds, walks, saves and caches', async () => {
  writeProgram(await startShop());
  expect(JSON.parse(await run(project, bun as string, '--no-install', 'main.js'))).toEqual(OUTCOME);
});

test.skipIf(!deno)('Deno finds, walks, saves and caches', async () => {
  writeProgram(await startShop());
  // immer reads NODE_ENV.
  const flags = ['--allow-net=127.0.0.1', '--allow-env=NODE_ENV', '--no-remote'];
  expect(JSON.parse(await run(project, process.execPath, deno as string, 'run', ...flags, 'main.js'))).toEqual(OUTCOME);
});

test.skipIf(!workerd)('workerd finds, walks, saves and caches', async () => {
  const shop = await startShop();
  const contents = `
    import { runScenario } from './scenario.js';
    export default { fetch: async () => Response.json(await runScenario('${shop}')) };`;
  // Wrangler bundles a worker in the same way.
  await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    outfile: join(project, 'worker.js'),
  });
  const response = await fetch(await startWorker(new URL(shop).host));
  expect(await response.json()).toEqual(OUTCOME);
});

/** Serves worker.js, whose requests can reach only `shopAddress`, and gives its URL. */
async function startWorker(shopAddress: string): Promise<string> {
  const { default: program, compatibilityDate } = createRequire(import.meta.url)('workerd');
  writeFiles(project, {
    'config.capnp': `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "main", worker = (
            modules = [(name = "worker.js", esModule = embed "worker.js")],
            compatibilityDate = "${compatibilityDate}",
            compatibilityFlags = ["no_nodejs_compat", "no_nodejs_compat_v2"],
            globalOutbound = "shop",
          )),
          (name = "shop", external = (address = "${shopAddress}", http = ())),
        ],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
      );`,
  });
  const child = spawn(program, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: project,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child, 'spawn');
  for await (const line of createInterface(child.stdio[3] as Readable)) {
    return `http://127.0.0.1:${JSON.parse(line).port}`;
  }
  throw new Error('workerd ended before it listened.');
}
