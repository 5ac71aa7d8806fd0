import { lastSegment, resolveLink } from '../endpoints/url.ts';
import { percentDecode } from '../http/body/form-text.ts';
import type { Reply } from '../http/reply.ts';
import type { Rows, Source } from '../pagination/page.ts';
import { keyOfRow } from '../pagination/rows.ts';
import { keyInAddress } from '../record/address.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import { modelOf, type RecordInstance, resourceTypeOf, stateOf } from '../record/state.ts';
import { readContext } from '../request/payload.ts';
import { readPage } from '../request/read-page.ts';
import { ParseError } from '../support/errors.ts';
import { kindOfId, sameId } from '../support/ids.ts';
import { EMPTY, isObject, ownValue, type Row } from '../support/objects.ts';
import { redact, requestLine } from '../support/redact.ts';
import { NotFound } from '../support/status-errors.ts';
import { deepEqual } from '../support/values.ts';
import { fieldErrorsIn } from './failures.ts';
import type { PlannedWrite } from './plan-write.ts';

/** What the answer to a write is. Only a record is merged. */
export type Answer =
  | { readonly kind: 'record'; readonly row: Row; readonly source: Source }
  /** Something else than the record, such as a job or an acknowledgement. It is in `source.meta`. */
  | { readonly kind: 'receipt'; readonly source: Source }
  | { readonly kind: 'empty'; readonly source: Source }
  | { readonly kind: 'rejected'; readonly error: Error };

export type AcceptedAnswer = Exclude<Answer, { kind: 'rejected' }>;

const ACCEPTED = 202;

/** The members by which an answer only says that all went well, as CouchDB's `ok` and Elasticsearch's `result` do. */
const ACKNOWLEDGING = ['ok', 'success', 'message', 'msg', 'status', 'result', 'acknowledged'];

/** Tells what an answer with a status of success is. It changes nothing. */
export function classifyAnswer(record: RecordInstance, write: PlannedWrite, reply: Reply): Answer {
  const model = modelOf(record);
  const error = fieldErrorsIn(model, write.method, reply) ?? missingRecordIn(model, write, reply);
  if (error) return { kind: 'rejected', error };

  const { rows, source } = readAnswer(model, write, reply);
  if (write.action === 'create' && isPageOfRows(model, write, reply, rows)) {
    const problem = `${write.method} ${redact(reply.url)} was answered with a page of rows, and not with the new record. The server may have read it as a search: check the endpoint and itemCreatedKey.`;
    return { kind: 'rejected', error: new ParseError(problem, { body: reply.data }) };
  }
  const [row] = rows;
  if (!row) return { kind: 'empty', source };
  if (rows.length === 1 && isTheRecord(record, write, reply, { row, source })) return { kind: 'record', row, source };
  return { kind: 'receipt', source: { ...source, meta: reply.data as Row } };
}

/** PostgREST has no URL for a row, and answers a write that matches none with an empty list. */
function missingRecordIn(
  { format }: CompiledModel,
  { method, target }: PlannedWrite,
  { data, url }: Reply,
): NotFound | undefined {
  const changedNothing = format.listsWrittenRows && target.member && Array.isArray(data) && data.length === 0;
  return changedNothing
    ? new NotFound({ ...requestLine({ method, url }), status: 404 }, 'has no record that matches.')
    : undefined;
}

function readAnswer(model: CompiledModel, { action, target }: PlannedWrite, reply: Reply): Rows {
  const itemKey = action === 'create' ? model.settings.itemCreatedKey : undefined;
  const read = (data: unknown): Rows =>
    readPage(model, { ...target, member: true }, { ...reply, data }, 'answer', itemKey);
  // Some servers answer with a list of the one row that they wrote, as PostgREST does.
  const data = Array.isArray(reply.data) && reply.data.length === 1 ? reply.data[0] : reply.data;
  try {
    const { rows, source } = read(isObject(data) ? data : null);
    return { rows, source: { ...source, body: reply.data } };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // The write has succeeded, whatever its answer holds.
    return { rows: [], source: { ...read(null).source, meta: data } };
  }
}

function isPageOfRows(model: CompiledModel, { outgoing }: PlannedWrite, reply: Reply, rows: readonly Row[]): boolean {
  if (rows.length > 1) return true;
  const [row] = rows;
  if (!row || row !== reply.data || ownValue(row, model.idKey) !== undefined) return false;
  // A new order may come back without its key, and with the items that it was sent with.
  const repeatsSomething = Object.keys(outgoing?.row ?? EMPTY).some((key) => Object.hasOwn(row, key));
  const list = model.format.readList(row, readContext(model, undefined, reply.headers));
  return !repeatsSomething && list !== undefined && list.items.length > 1;
}

function isTheRecord(
  record: RecordInstance,
  write: PlannedWrite,
  reply: Reply,
  { row, source }: { row: Row; source: Source },
): boolean {
  const model = modelOf(record);
  const type = source.resources?.get(row)?.type;
  const isOfAnotherType = type !== undefined && type !== (resourceTypeOf(record) ?? type);
  if (reply.status === ACCEPTED && isOfAnotherType) return false;
  if (write.action === 'create') {
    return reply.status !== ACCEPTED || type !== undefined || namesNewRecord(model, write, reply, row);
  }
  const key = keyOfRow(row, model.idKey);
  if (key !== undefined) return isOwnKey(model, write, reply, row);
  return reply.status !== ACCEPTED && !isAcknowledgement(record, write, row);
}

/** Under 202, the answer to a create may be the job that will carry it out, whose id is not the record's. */
function namesNewRecord(model: CompiledModel, write: PlannedWrite, reply: Reply, row: Row): boolean {
  const key = keyOfRow(row, model.idKey);
  if (repeatsEveryChange(write, row)) return true;
  if (key === undefined) return false;
  const location = locationBelowCollection(write, reply);
  const isAtLocation = location !== undefined && percentDecode(lastSegment(location.pathname)) === String(key);
  return isAtLocation || Object.keys(row).length === 1;
}

/** The answer's `Location`, if it lies below the collection that was posted to. */
export function locationBelowCollection({ target }: PlannedWrite, { headers, url }: Reply): URL | undefined {
  const header = headers.get('location');
  const location = header ? resolveLink(header, url) : undefined;
  const collection = new URL(target.url).pathname.replace(/(\.json|\/)$/, '');
  if (!location?.pathname.startsWith(collection)) return undefined;
  // One more segment, or a key as OData writes it. `/books/jobs/7` is no book.
  return /^(\/[^/]+|\([^/]+\))\/?$/.test(location.pathname.slice(collection.length)) ? location : undefined;
}

function isOwnKey(model: CompiledModel, write: PlannedWrite, reply: Reply, row: Row): boolean {
  const key = row[model.idKey];
  const ownKey = keyInAddress(model, write.address);
  if (sameId(key, ownKey)) return true;
  if (reply.status === ACCEPTED) return false;
  if (ownKey === undefined || ownValue(write.outgoing?.changedRow, model.idKey) !== undefined) return true;
  // The program named the record by an alias, such as `me`, and has never seen its real key.
  if (write.unread && kindOfId(key) !== kindOfId(ownKey)) return true;
  // A slug may change with the title.
  return repeatsEveryChange(write, row);
}

function repeatsEveryChange({ outgoing }: PlannedWrite, row: Row): boolean {
  const changes = Object.entries(outgoing?.changedRow ?? EMPTY);
  return changes.length > 0 && changes.every(([key, value]) => isRepeated(value, ownValue(row, key)));
}

/** Whether a value came back, as JSON or a form has carried it. */
function isRepeated(sent: unknown, answered: unknown): boolean {
  if (sent instanceof Date) return +sent === +new Date(answered as string);
  if (typeof sent === 'object' || typeof answered === 'object') return deepEqual(sent, answered);
  return String(sent) === String(answered);
}

/** `{ status: 'ok' }` is one, but not `{ status: 'in review', title: 'Emma' }` for a record that has both. */
function isAcknowledgement(record: RecordInstance, { outgoing }: PlannedWrite, row: Row): boolean {
  const changes = Object.entries(outgoing?.changedRow ?? EMPTY);
  if (changes.some(([key, value]) => isRepeated(value, ownValue(row, key)))) return false;
  const keys = Object.keys(row);
  const acknowledging = keys.filter((key) => ACKNOWLEDGING.includes(key.toLowerCase()));
  if (acknowledging.length === 0) return false;
  const known = { ...stateOf(record).snapshot.row, ...outgoing?.row };
  const isAttribute = (key: string): boolean => Object.hasOwn(known, key);
  const hasOtherAttributes = keys.some((key) => !acknowledging.includes(key) && isAttribute(key));
  return !(hasOtherAttributes && acknowledging.every(isAttribute));
}
