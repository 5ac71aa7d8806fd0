import { createResponse } from '../../response.ts';
import { ensure } from '../../support/checks.ts';
import { cloneAsJson } from '../../support/json.ts';
import type { Row } from '../../support/rows.ts';
import { isBuiltIn } from '../built-in-formats.ts';
import type { Fake } from '../fake.ts';
import type { HttpError } from '../http-error.ts';
import { buildDocument } from '../json-api/document.ts';
import { isJsonApi } from '../json-api/resources.ts';
import type { FakePage } from '../options.ts';
import { createDraft, writeToDraft } from './draft.ts';
import { resolveKeyPath } from './key-paths.ts';
import { writePageInfo } from './page-info.ts';

export function renderList(fake: Fake, page: FakePage, url: URL): Response {
  const { model, definition, options } = fake;
  if (options.renderList) return toResponse(fake, 200, options.renderList(page));

  const draft = createDraft();
  if (model.paging) writePageInfo(fake, model.paging, page, draft);
  if (isJsonApi(model)) {
    return toResponse(fake, 200, { ...draft.body, ...buildDocument(fake, page.rows, url) }, draft.headers);
  }

  ensure(
    isBuiltIn(fake, 'readList'),
    "The fake cannot write a list in the model's own format. Give stub.model a renderList option.",
  );
  const items = page.rows.map((row) => wrapRow(fake, row));
  const isBareArray = definition.itemsKey === undefined && Object.keys(draft.body).length === 0;
  if (isBareArray) return toResponse(fake, 200, items, draft.headers);
  writeToDraft(draft, resolveKeyPath(fake, 'itemsKey', definition.itemsKey ?? 'items', []), items);
  return toResponse(fake, 200, draft.body, draft.headers);
}

/** Puts a row of a list where `rowKey` reads it, as in `{ node: row }`. */
function wrapRow(fake: Fake, row: Row): Row {
  const { rowKey } = fake.definition;
  if (rowKey === undefined) return row;
  const wrapper = createDraft();
  writeToDraft(wrapper, resolveKeyPath(fake, 'rowKey', rowKey, {}), row);
  return wrapper.body;
}

export function renderRecord(fake: Fake, row: Readonly<Row>, url: URL, status: 200 | 201): Response {
  const { model, definition, options } = fake;
  if (options.renderRecord) return toResponse(fake, status, options.renderRecord(cloneAsJson(row)));
  if (isJsonApi(model)) return toResponse(fake, status, buildDocument(fake, row, url));

  ensure(
    isBuiltIn(fake, 'readRecord'),
    "The fake cannot write a record in the model's own format. Give stub.model a renderRecord option.",
  );
  const usesCreatedKey = status === 201 && definition.itemCreatedKey !== undefined;
  const setting = usesCreatedKey ? 'itemCreatedKey' : 'itemKey';
  const key = definition[setting];
  if (key === undefined) return toResponse(fake, status, row);

  const draft = createDraft();
  writeToDraft(draft, resolveKeyPath(fake, setting, key, {}), row);
  return toResponse(fake, status, draft.body);
}

export function renderError(fake: Fake, { status, message }: HttpError): Response {
  if (isJsonApi(fake.model)) return toResponse(fake, status, { errors: [{ status: String(status), title: message }] });
  return toResponse(fake, status, { message });
}

function toResponse({ model }: Fake, status: number, body: unknown, headers: Headers = new Headers()): Response {
  // The `renderList` and `renderRecord` options may give a whole response.
  if (body instanceof Response) return body;
  if (model.format.mediaType) headers.set('content-type', model.format.mediaType);
  return createResponse(status, body, headers);
}
