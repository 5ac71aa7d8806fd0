import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const MAIN = join(import.meta.dirname, '../../examples/bookshop/main.ts');

export interface Shop {
  readonly url: string;
  stop(): void;
}

/** Starts the example as a user does, and reads its address from what it prints. */
export async function startShop(backendUrl = ''): Promise<Shop> {
  const child = spawn(process.execPath, [MAIN], { env: { ...process.env, PORT: '0', BOOKSHOP_API_URL: backendUrl } });
  let complaints = '';
  child.stderr.on('data', (chunk) => {
    complaints += chunk;
  });
  for await (const line of createInterface(child.stdout)) {
    const [, url] = /^Bookshop: (\S+)/.exec(line) ?? [];
    if (url) return { url, stop: (): void => void child.kill() };
  }
  throw new Error(`The shop did not start: ${complaints}`);
}
