import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createClient, NetworkError } from '@restchain/core';
import { nodeFetch } from '@restchain/core/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { requireTool } from '../../../../tests/support/tools.ts';
import { failure } from '../support/server.ts';

const openssl = requireTool('openssl');

/** A server with a certificate that it has signed itself. */
async function secureSite() {
  const cwd = mkdtempSync(join(tmpdir(), 'restchain-https-'));
  const command =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync(openssl as string, command.split(' '), { cwd, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
  const sockets: unknown[] = [];
  const server = createServer({ key, cert }, ({ socket }, response) => {
    sockets.push(socket);
    response.end('{"id":1}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
    rmSync(cwd, { recursive: true });
  });
  return {
    baseUrl: `https://127.0.0.1:${(server.address() as AddressInfo).port}`,
    sockets,
    certificate: join(cwd, 'cert'),
  };
}

describe.skipIf(!openssl)('nodeFetch over HTTPS', () => {
  test('keeps its connection to a trusted server, and lets the process end', async () => {
    const { baseUrl, sockets, certificate } = await secureSite();
    const program = `
      import { createClient } from '@restchain/core';
      import { nodeFetch } from '@restchain/core/node';
      const Book = createClient({ baseUrl: '${baseUrl}', fetch: nodeFetch }).model({ path: 'books' });
      console.log(JSON.stringify([await Book.find(1), await Book.find(1)]));`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', program], {
      cwd: import.meta.dirname,
      env: { ...process.env, NODE_EXTRA_CA_CERTS: certificate },
    });
    expect(JSON.parse(stdout)).toEqual([{ id: 1 }, { id: 1 }]);
    expect(new Set(sockets).size).toBe(1);
  });

  test('sends nothing to a server that it does not trust', async () => {
    const { baseUrl, sockets } = await secureSite();
    const error = await failure(createClient({ baseUrl, fetch: nodeFetch, retry: 0 }).request('GET', 'books/1'));
    expect(error).toBeInstanceOf(NetworkError);
    expect(error.message).toMatch(/self.signed certificate/);
    expect(sockets).toEqual([]);
  });
});
