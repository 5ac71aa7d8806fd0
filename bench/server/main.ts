// The server's process. It tells its parent its origin, and ends with it.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerTo } from './routes.ts';

const server = createServer((request, response): void => {
  const answer = answerTo(new URL(request.url ?? '/', 'http://127.0.0.1'));
  if (!answer) {
    response.writeHead(404).end();
    return;
  }
  const { mediaType, body, delay } = answer;
  const send = (): void => {
    response.writeHead(200, { 'content-type': mediaType, 'content-length': body.length }).end(body);
  };
  if (delay) setTimeout(send, delay);
  else send();
});

// A contender keeps its connections while the others have their turn.
server.keepAliveTimeout = 600_000;
server.listen(0, '127.0.0.1', () => process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));
process.on('disconnect', () => process.exit());
