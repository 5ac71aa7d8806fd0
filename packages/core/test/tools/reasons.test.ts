import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { failure, json, shop } from '../support/server.ts';

/** The error of a find that the server refuses with what `body` gives for the request. */
async function refusal(body: (call: any) => unknown, settings = {}) {
  const { Book } = await shop((call) => json(body(call), 403), {}, settings);
  return failure(Book.find(1));
}

describe("an HttpError's message", () => {
  test.each([{ message: 'Closed' }, { error: 'Closed' }, { error: { message: 'Closed' } }, { detail: 'Closed' }])(
    'quotes the reason in %j',
    async (body) => {
      expect((await refusal(() => body)).message).toContain('"Closed"');
    },
  );

  test('quotes nothing of a body without an obvious reason', async () => {
    expect((await refusal(() => ({ rows: ['Closed'] }))).message).not.toContain('Closed');
  });

  test('puts the reason on one line, without control characters', async () => {
    const { message } = await refusal(() => ({ message: 'Closed\r\n\ttoday\u0007' }));
    expect(message).toContain('"Closed today"');
  });

  test('cuts a long reason, which the body keeps whole', async () => {
    const reason = 'a'.repeat(5000);
    const { message, body } = await refusal(() => ({ message: reason }));
    expect(message).toContain(`"${'a'.repeat(200)}…"`);
    expect(body).toEqual({ message: reason });
  });
});

describe('a reason that repeats a credential shows it masked', () => {
  const sign = (request, next) => {
    request.headers.set('x-signature', 'hush');
    return next(request);
  };
  const decodeLogin = ({ headers }) => atob(headers.authorization.slice('Basic '.length));

  test.each([
    ['a bearer token', { auth: { bearer: async () => 'hush' } }, ({ headers }) => headers.authorization],
    ['a password', { auth: { basic: { username: 'ann', password: 'hush' } } }, decodeLogin],
    ['a key in place of a user name', { auth: { basic: { username: 'hush', password: '' } } }, decodeLogin],
    ['a header that is named as a key', { headers: { 'X-Api-Key': 'hush' } }, ({ headers }) => headers['x-api-key']],
    ['a long header of any name', { headers: { 'x-shop': 'hush-0123456789' } }, ({ headers }) => headers['x-shop']],
    ['a cookie', { headers: { cookie: 'theme=dark; session=hush' } }, ({ headers }) => headers.cookie],
    ['a parameter', { params: { access_token: 'hush/+' } }, ({ query }) => query.access_token],
    ['a parameter in its URL', { params: { access_token: 'hush/+' } }, ({ url }) => url],
    ['a header that middleware adds', { middleware: [sign] }, ({ headers }) => headers['x-signature']],
  ])('%s', async (_, settings, quoted) => {
    const error = await refusal((call) => ({ message: `Refused ${quoted(call)}` }), settings);
    expect(error.message).toMatch(/"Refused .*REDACTED/);
    expect(inspect(error)).not.toContain('hush');
  });

  test('also where the reason is cut', async () => {
    const token = `hush${'x'.repeat(40)}`;
    const { message } = await refusal(() => ({ message: `${'a'.repeat(190)} ${token}` }), { auth: { bearer: token } });
    expect(message).toContain('REDACTED');
    expect(message).not.toContain('hush');
  });

  test('but not an ordinary header', async () => {
    const reason = 'Version 2 has no application/json';
    const { message } = await refusal(() => ({ message: reason }), { headers: { 'x-version': '2' } });
    expect(message).toContain(reason);
  });
});
