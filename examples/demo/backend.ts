import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import jsonServer from 'json-server';

const authors = [
  { id: 1, name: 'Arthur Conan Doyle' },
  { id: 2, name: 'Wilkie Collins' },
  { id: 3, name: 'Jane Austen' },
];

const books = [
  { title: 'A Study in Scarlet', genre: 'crime', year: 1887, author_id: 1 },
  { title: 'The Sign of the Four', genre: 'crime', year: 1890, author_id: 1 },
  { title: 'The Hound of the Baskervilles', genre: 'crime', year: 1902, author_id: 1 },
  { title: 'The Woman in White', genre: 'crime', year: 1860, author_id: 2 },
  { title: 'The Moonstone', genre: 'crime', year: 1868, author_id: 2 },
  { title: 'Pride and Prejudice', genre: 'romance', year: 1813, author_id: 3 },
  { title: 'Emma', genre: 'romance', year: 1815, author_id: 3 },
].map((book, index) => ({ id: index + 1, ...book }));

/** Starts a real json-server on a free loopback port. It refuses a book without a title, as Rails would. */
export async function startBackend(): Promise<{ url: string; server: Server }> {
  const server = jsonServer
    .create()
    .use(jsonServer.bodyParser)
    .use((request, response, next) => {
      if (request.body.title === '') response.status(422).json({ errors: { title: ['must be given'] } });
      else next();
    })
    .use(jsonServer.router({ authors, books }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, server };
}
