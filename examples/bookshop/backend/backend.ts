import type { RequestListener } from 'node:http';
import jsonServer from 'json-server';
import { seed } from './seed.ts';
import { bookErrors } from './validation.ts';

/** A json-server that holds the seed data in memory, and refuses an invalid book as Rails would. */
export function createBackend(): RequestListener {
  const data = seed();
  return jsonServer
    .create()
    .use(jsonServer.bodyParser)
    .use('/books', (request, response, next) => {
      const whole = request.method === 'POST' || request.method === 'PUT';
      const errors = whole ? bookErrors(request.body, data.authors) : {};
      if (Object.keys(errors).length > 0) response.status(422).json({ errors });
      else next();
    })
    .use(jsonServer.router(data));
}
