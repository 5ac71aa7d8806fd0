import { plainJson } from '@restchain/core';
import { demand } from '../errors.ts';
import { respond } from '../response.ts';
import { type Row, wireCopy } from '../rows.ts';
import { documentOf } from './document.ts';
import type { Fake } from './fake.ts';
import { writeFigures } from './figures.ts';
import type { FakePage } from './options.ts';
import { type Draft, placeOf, write } from './places.ts';
import type { Refusal } from './refusal.ts';
import { isJsonApi } from './resources.ts';

export function renderList(fake: Fake, page: FakePage, url: URL): Response {
  const { model, definition, options } = fake;
  if (options.renderList) return send(fake, 200, options.renderList(page));
  const draft: Draft = { body: {}, headers: new Headers() };
  if (model.paging) writeFigures(fake, model.paging, page, draft);
  if (isJsonApi(model)) return send(fake, 200, { ...draft.body, ...documentOf(fake, page.rows, url) }, draft.headers);
  demand(
    model.format.readList === plainJson.readList,
    "The fake cannot write a list in the model's own format. Give stub.model a renderList option.",
  );
  const { itemsKey } = definition;
  if (itemsKey === undefined && Object.keys(draft.body).length === 0) return send(fake, 200, page.rows, draft.headers);
  write(draft, placeOf(fake, 'itemsKey', itemsKey ?? 'items', []), page.rows);
  return send(fake, 200, draft.body, draft.headers);
}

export function renderRecord(fake: Fake, row: Readonly<Row>, url: URL, status: 200 | 201): Response {
  const { model, definition, options } = fake;
  if (options.renderRecord) return send(fake, status, options.renderRecord(wireCopy(row)));
  if (isJsonApi(model)) return send(fake, status, documentOf(fake, row, url));
  demand(
    model.format.readRecord === plainJson.readRecord,
    "The fake cannot write a record in the model's own format. Give stub.model a renderRecord option.",
  );
  const name = status === 201 && definition.itemCreatedKey !== undefined ? 'itemCreatedKey' : 'itemKey';
  const key = definition[name];
  if (key === undefined) return send(fake, status, row);
  const draft: Draft = { body: {}, headers: new Headers() };
  write(draft, placeOf(fake, name, key, {}), row);
  return send(fake, status, draft.body);
}

export function renderRefusal(fake: Fake, { status, message }: Refusal): Response {
  return send(
    fake,
    status,
    isJsonApi(fake.model) ? { errors: [{ status: `${status}`, title: message }] } : { message },
  );
}

function send({ model }: Fake, status: number, body: unknown, headers: Headers = new Headers()): Response {
  if (body instanceof Response) return body;
  if (model.format.mediaType) headers.set('content-type', model.format.mediaType);
  return respond(status, body, headers);
}
