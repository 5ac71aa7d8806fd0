import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { nodeFetch } from '@restchain/core/node';
import { beforeEach, describe, expect, test } from 'vitest';
import { library } from '../../packages/core/test/support/library.ts';
import { dropConnection, failure, numbered, sequence, status } from '../../packages/core/test/support/server.ts';
import { recipesFor } from './integrations.ts';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
beforeEach(() => exporter.reset());

const clientSpans = () => exporter.getFinishedSpans().filter(({ kind }) => kind === SpanKind.CLIENT);

/** Runs `work` in a span of its own, and gives that span's ids. */
function inSpan(work: () => PromiseLike<unknown>) {
  return trace.getTracer('test').startActiveSpan('work', async (span) => {
    await work();
    span.end();
    return span.spanContext();
  });
}

describe.each([
  ['fetch', {}],
  ['nodeFetch', { fetch: nodeFetch }],
])('with %s', (_, transport) => {
  async function tracedLibrary(handler, settings = {}) {
    const { tracing } = await recipesFor()('tracing.ts');
    return library(handler, {}, { middleware: [tracing], ...transport, ...settings });
  }

  test('the server is told of the span, which has no credential', async () => {
    const { Book, site } = await tracedLibrary({ 'GET /books/1': { id: 1 } }, { params: { api_key: 'hush' } });
    const { traceId } = await inSpan(() => Book.find(1));
    const [span] = clientSpans();
    expect(site.calls[0].headers.traceparent).toBe(`00-${traceId}-${span?.spanContext().spanId}-01`);
    expect(span?.attributes).toEqual({
      'http.request.method': 'GET',
      'http.response.status_code': 200,
      'url.full': `${site.url}/books/1?api_key=REDACTED`,
    });
  });

  test('the pages and includes of two callers stay below their own spans', async () => {
    const rows = numbered(6).map(({ id }) => ({ id, author_id: id }));
    const { Book } = await tracedLibrary(
      ({ path, query: { offset = 0 } }) =>
        path === '/books'
          ? { items: rows.slice(offset, Number(offset) + 2), total: 6, limit: 2 }
          : { id: Number(path.at(-1)) },
      { concurrency: 2 },
    );
    const callers = await Promise.all([1, 2].map(() => inSpan(() => Book.per(2).includes('author').all())));
    const countBelow = ({ spanId }) => clientSpans().filter((span) => span.parentSpanContext?.spanId === spanId).length;
    const threePagesAndSixAuthors = 9;
    expect(callers.map(countBelow)).toEqual([threePagesAndSixAuthors, threePagesAndSixAuthors]);
  });

  test('each attempt has a span, and a failed one says so', async () => {
    const { Book, site } = await tracedLibrary(sequence(status(503), { id: 1 }));
    await inSpan(() => Book.find(1));
    expect(clientSpans().map(({ status }) => status.code)).toEqual([SpanStatusCode.ERROR, SpanStatusCode.UNSET]);
    expect(new Set(site.calls.map(({ headers }) => headers.traceparent)).size).toBe(2);
  });

  test('a broken connection ends the span', async () => {
    const { Book } = await tracedLibrary(dropConnection, { retry: 0 });
    await failure(Book.find(1));
    expect(clientSpans().map(({ attributes }) => attributes['error.type'])).toEqual(['NetworkError']);
  });

  test('with a key function on the client, includes are cached too', async () => {
    const routes = { 'GET /books/1': { id: 1, author_id: 7 }, 'GET /authors/7': { id: 7 } };
    const { Book, site } = await tracedLibrary(routes, { cache: { key: (request) => request.url } });
    await inSpan(() => Book.includes('author').find(1));
    await inSpan(() => Book.includes('author').find(1));
    expect(site.lines()).toEqual(['GET /books/1', 'GET /authors/7']);
  });

  test('a cache with a key function serves other traces, and a hit has a span too', async () => {
    const { Book, site } = await tracedLibrary(
      { 'GET /books/1': { id: 1 } },
      { cache: { key: (request) => request.url } },
    );
    await inSpan(() => Book.find(1));
    await inSpan(() => Book.find(1));
    expect({ requests: site.calls.length, spans: clientSpans().length }).toEqual({ requests: 1, spans: 2 });
  });
});
