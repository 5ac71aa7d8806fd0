// A user's program. It imports every entry point, and prints what it saw.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createClient, NotFound, shape } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { enrich } from '@restchain/core/enrich';
import { jsonApi } from '@restchain/core/json-api';
import { nodeFetch } from '@restchain/core/node';
import { describeModel } from '@restchain/core/tooling';
import { pageEntriesInfo, renderPagination } from '@restchain/kaminari-compat';
import { stubApi } from '@restchain/testing';
import { matchers } from '@restchain/testing/matchers';

const rows = Array.from({ length: 25 }, (_, index) => ({ id: index + 1, title: `Book ${index + 1}` }));
const walks: unknown[] = [];
const server = createServer((request, response) => {
  const { searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
  const offset = Number(searchParams.get('offset'));
  if (request.headers['x-walk']) walks.push(offset);
  response.writeHead(200, { 'content-type': 'application/json', connection: 'close' });
  response.end(JSON.stringify({ items: rows.slice(offset, offset + 10), total: rows.length, limit: 10 }));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const api = createClient({ baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, fetch: nodeFetch });
class Book extends api.model({ schema: shape<{ id: number; title: string }>(), path: 'books' }) {}
const Post = api.model({ path: 'posts', format: jsonApi({ type: 'posts' }) });

const walked: number[] = [];
await withOptions({ headers: { 'x-walk': 'yes' } }, async () => {
  for await (const book of Book.all()) walked.push(book.id);
});
const page = await Book.page(2).per(10);
server.close();

const stub = stubApi(api);
stub.model(Book, [{ id: 7, title: 'Stubbed' }]);
stub.on('GET', 'posts/:id').reply(200, { data: { type: 'posts', id: '1', attributes: { title: 'Posted' } } });
const book = await Book.find(7);

console.log(
  JSON.stringify({
    walked,
    offsets: walks.sort(),
    links: renderPagination(page, { url: '/books?page=2' }),
    info: pageEntriesInfo(page, { entryName: 'book' }),
    stubbed: book.title,
    missing: await Book.find(8).catch((error: unknown) => error instanceof NotFound),
    posted: (await Post.find(1)).title,
    enriched: await enrich({ book_id: 7 }, [{ using: 'book_id', populate: 'book', from: Book }]),
    noun: describeModel(Book).noun,
    matchers: Object.keys(matchers),
  }),
);
stub.restore();

/** Never called: these fail to compile if the declarations have decayed to `any`. */
export function mistakes(): void {
  // @ts-expect-error a title is a string
  book.title satisfies number;
  // @ts-expect-error a stub needs a client
  stubApi('api');
  // @ts-expect-error page links need a page
  renderPagination('page');
}
