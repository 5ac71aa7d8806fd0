import { percentDecode } from '../http/body/form-text.ts';
import { firstText } from '../support/error-message.ts';
import { isObject, ownValue, type Row, toArray } from '../support/objects.ts';

/** One complaint about a record. */
export interface FieldError {
  /** The dotted path of an attribute, or `base` for the record as a whole. */
  readonly path: string;
  readonly code?: string;
  readonly message?: string;
}

/** A `FieldError` as `parseErrors` may give it. */
export interface ParsedError {
  readonly path?: string | readonly (string | number)[];
  readonly code?: string;
  readonly message?: string;
}

export const BASE = 'base';
/** Django's names for the record, or for a nested object, as a whole. */
const WHOLE_OBJECT = /(^|\.)(non_field_errors|__all__)$/;
/** Keys that describe a failure as a whole, in a body that may otherwise be a map of fields. */
const ENVELOPE = ['error', 'errors', 'message', 'messages', 'schemas', 'stack', 'trace', 'backtrace', 'field_warnings'];

/** The complaints in an error body of any known format. Bodies of no known format have none. */
export function readErrorBody(body: unknown): FieldError[] {
  if (!isObject(body)) return readEntries(body);
  const readers = [
    () => readEntries(body.field_errors),
    () => readFields(body.fields),
    () => (isObject(body.errors) ? readFieldMap(body.errors, []) : readEntries(body.errors)),
    () => readEntries(body['invalid-params']),
    // Feathers puts the list of its validator under `data`.
    () => (body.className ? readEntries(body.data) : []),
    // OData, Stripe and LoopBack wrap theirs in `error`, and WordPress has them in `data`.
    () => readWrapped(body.error),
    () => readWordPress(body.data),
    // FastAPI lists them under `detail`, and zod under `issues`.
    () => readEntries(body.detail ?? body.issues).filter(namesField),
    // NestJS has sentences without fields.
    () => (body.statusCode ? readEntries(body.message) : []),
    // GitLab has a map of fields under `message`, or there an `error` that is one sentence.
    () => (isObject(body.message) && !firstText(body.message.error) ? readFieldMap(body.message, []) : []),
    // CouchDB has a code and its explanation.
    () => (typeof body.error === 'string' && typeof body.reason === 'string' ? readEntry(body, []) : []),
    // In Django's map every complaint is in an array. Beside a summary, arrays are mere data.
    () => (firstText(body.detail, body.title, body.message) ? [] : readFieldMap(body, [], true)),
  ];
  for (const read of readers) {
    const entries = read();
    if (entries.length > 0) return entries;
  }
  return [];
}

/** A list of complaints, each an object or a sentence. */
export function readEntries(list: unknown): FieldError[] {
  if (!Array.isArray(list)) return [];
  return list.flatMap((entry) => readEntry(entry, isObject(entry) ? pathOf(entry) : []));
}

/** `lines[0].qty` as `lines.0.qty`. */
export function dotted(path: string): string {
  return path.replace(/\[([^[\]]+)]/g, '.$1');
}

function readEntry(entry: unknown, path: readonly unknown[]): FieldError[] {
  const joined = dotted(path.map((segment) => firstText(segment)).join('.')).replace(WHOLE_OBJECT, '');
  const fields: Row = isObject(entry) ? entry : { message: entry };
  const code = firstText(fields.code, fields.error, fields.keyword, fields.loc && fields.type);
  const message = firstText(
    fields.message,
    fields.detail,
    fields.reason,
    fields.msg,
    fields.defaultMessage,
    fields.title,
  );
  if (code === undefined && message === undefined && !joined) return [];
  return [{ path: joined || BASE, ...(code && { code }), ...(message && { message }) }];
}

function pathOf(entry: Row): readonly unknown[] {
  const pointer = firstText(ownValue(entry.source, 'pointer'), entry.pointer, entry.instancePath);
  if (pointer !== undefined || entry.instancePath === '') {
    const property = ownValue(entry.params, 'missingProperty') ?? ownValue(entry.params, 'additionalProperty');
    return [...readPointer(pointer ?? ''), ...(property === undefined ? [] : [property])];
  }
  // FastAPI begins with the part of the request, such as "body".
  if (Array.isArray(entry.loc)) return entry.loc.slice(1);
  // LoopBack names a missing or unknown property in `info`, below the pointer of its object.
  const property = ownValue(entry.info, 'missingProperty') ?? ownValue(entry.info, 'additionalProperty');
  if (property !== undefined && typeof entry.path === 'string') return [...readPointer(entry.path), property];
  // Spring Data REST has `property`, OData `target`, and Stripe `param`.
  const path = entry.path ?? entry.field ?? entry.name ?? entry.target ?? entry.param ?? entry.property ?? [];
  return typeof path === 'string' && path.startsWith('/') ? readPointer(path) : toArray(path);
}

function namesField({ path }: FieldError): boolean {
  return path !== BASE;
}

function readWrapped(error: unknown): FieldError[] {
  if (!isObject(error)) return [];
  const { details, target, param } = error;
  const byField = ownValue(details, 'messages');
  const entries = isObject(byField) ? readFieldMap(byField, []) : readEntries(details);
  if (entries.some(namesField)) return entries;
  return firstText(target, param) ? readEntry(error, [target ?? param]) : [];
}

/** Invalid fields have `details`, and missing ones are only listed. */
function readWordPress(data: unknown): FieldError[] {
  if (!isObject(data) || !data.status) return [];
  const { params, details } = data;
  if (Array.isArray(params)) return params.flatMap((name) => readEntry({ code: 'required' }, [name]));
  return isObject(params) ? readFieldMap({ ...params, ...(isObject(details) && details) }, []) : [];
}

/** A JSON Pointer, plain or as a URL fragment, without the envelope of JSON:API. */
function readPointer(pointer: string): string[] {
  const plain = pointer.startsWith('#') ? percentDecode(pointer.slice(1)) : pointer;
  return plain
    .replace(/^\/data\/relationships(\/[^/]+).*|^\/data(\/attributes(?=\/|$)|(?=\/(id|type)$)|$)/, '$1')
    .split('/')
    .filter(Boolean)
    .map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function readFields(fields: unknown): FieldError[] {
  if (!Array.isArray(fields)) return [];
  return fields
    .filter(isObject)
    .flatMap((field) => toArray(field.details ?? field).flatMap((detail) => readEntry(detail, [field.name])));
}

function readFieldMap(map: Row, path: readonly unknown[], onlyArrays = false): FieldError[] {
  return Object.entries(map).flatMap(([name, value]) => {
    if (onlyArrays && path.length === 0 && ENVELOPE.includes(name) && isRemark(map, name)) return [];
    const here = [...path, name];
    if (isObject(value)) {
      return !onlyArrays && isComplaint(value) ? readEntry(value, here) : readFieldMap(value, here, onlyArrays);
    }
    if (!Array.isArray(value)) return onlyArrays ? [] : readEntry(value, here);
    return value.flatMap((item, at) =>
      isObject(item) && !isComplaint(item) ? readFieldMap(item, [...here, at], onlyArrays) : readEntry(item, here),
    );
  });
}

/** A model may have a field named `message`; then every value of the map is a list of complaints. */
function isRemark(map: Row, name: string): boolean {
  return name !== 'message' || !Object.values(map).every(Array.isArray);
}

function isComplaint({ code, error, message }: Row): boolean {
  return firstText(code, error, message) !== undefined;
}
