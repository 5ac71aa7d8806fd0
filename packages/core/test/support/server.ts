import { once } from 'node:events';
import { createServer } from 'node:http';
import { createClient } from '@restchain/core';
import { onTestFinished } from 'vitest';

export const json = (body, status = 200, headers = {}) =>
  new Response(JSON.stringify(body), { status, headers: { 'content-type': 'application/json', ...headers } });
/** JSON exactly as it is spelled. */
export const jsonText = (text, status = 200) =>
  new Response(text, { status, headers: { 'content-type': 'application/json' } });
export const status = (code, headers = {}) => new Response(null, { status: code, headers });

export const noContent = () => status(204);
export const neverAnswer = () => undefined;
export const dropConnection = (_call, res) => void res.destroy();

/**
 * A loopback server that lives as long as the test. `handler(call, res)` gives a Response, data to send as JSON, or
 * nothing if it answers through `res`. An object of handlers or data by "METHOD /path" serves too.
 */
export async function listen(handler) {
  const site = {
    url: '',
    calls: [] as any[],
    open: 0,
    peak: 0,
    handler,
    lines: () => site.calls.map((call) => `${call.method} ${decodeURIComponent(call.url)}`),
  };
  const server = createServer(async (req, res) => {
    site.peak = Math.max(site.peak, ++site.open);
    res.on('close', () => site.open--);
    const text = Buffer.concat(await req.toArray().catch(() => [])).toString();
    const { pathname: path, searchParams: search } = new URL(`http://host${req.url}`);
    const body = /json/.test(req.headers['content-type'] ?? '') ? JSON.parse(text) : text;
    const call = {
      method: req.method,
      url: req.url,
      path,
      search,
      query: Object.fromEntries(search),
      headers: req.headers,
      text,
      body,
    };
    site.calls.push(call);
    const route =
      typeof site.handler === 'function' ? site.handler : (site.handler[`${req.method} ${path}`] ?? status(404));
    const result = typeof route === 'function' ? await route(call, res) : route;
    if (result === undefined) return;
    const response = result instanceof Response ? result.clone() : json(result);
    res.writeHead(response.status, Object.fromEntries(response.headers)).end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${(server.address() as any).port}`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return site;
}

/** A server, a client for it that collects the codes of its warnings, and a model at /books. */
export async function shop(handler, definition = {}, settings = {}) {
  const site = await listen(handler);
  const api: any = createClient({ baseUrl: site.url, retry: { delay: () => 1 }, ...settings });
  const warnings: string[] = [];
  api.on('warning', ({ code }) => warnings.push(code));
  return {
    site,
    api,
    warnings,
    Book: api.model('endpoints' in definition ? definition : { path: 'books', ...definition }),
  };
}

/** A client for tests that only build chains and URLs, and send nothing. */
export const offlineClient = (settings = {}): any => createClient({ baseUrl: 'https://shop.example/api', ...settings });

/** Gives each answer once, and then the last one again and again. */
export function sequence(...answers) {
  return (call, res) => {
    const answer = answers.length > 1 ? answers.shift() : answers[0];
    return typeof answer === 'function' ? answer(call, res) : answer;
  };
}

export const numbered = (count) => Array.from({ length: count }, (_, index) => ({ id: index + 1 }));
export const idsOf = (records) => [...records].map((record) => record?.id ?? record);

export async function drain(iterable) {
  const items: any[] = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const failure = (promise) =>
  Promise.resolve(promise).then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${JSON.stringify(value)}`)),
    (error) => error,
  );
