import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** The URL of a server that has been told to listen. It lives as long as the test. */
export async function urlOf(server) {
  if (!server.listening) await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
