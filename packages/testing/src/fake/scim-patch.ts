import { ensure } from '../support/checks.ts';
import { getOwn, isRow, mergeNested, omit, type Row } from '../support/rows.ts';
import { HttpError } from './http-error.ts';

/** An attribute such as `title` or `name.givenName`, after the URN of its schema if that is an extension. */
const PATH = /^(?:(urn:[^[\]]+):)?([\w$-]+(?:\.[\w$-]+)*)$/;

/** Applies one operation of a SCIM PATCH (RFC 7644, section 3.5.2). `value` holds attributes if there is no path. */
export function applyScimOperation(row: Readonly<Row>, { op, path, value }: Row): Row {
  if (typeof path !== 'string' && !isRow(value)) throw new HttpError(400, 'An operation has no path');
  const keys = typeof path === 'string' ? splitPath(row, path, value) : [];
  return applyAt(row, keys, String(op).toLowerCase(), value) as Row;
}

function splitPath(row: Readonly<Row>, path: string, value: unknown): string[] {
  const isWholeExtension = /^urn:.*:[A-Z]\w*$/.test(path) && isRow(value);
  if (Object.hasOwn(row, path) || isWholeExtension) return [path];
  const [, urn, attribute] = PATH.exec(path) ?? [];
  ensure(attribute, `The fake patches attributes and their sub-attributes, and not "${path}". Use stub.on() for it.`);
  return [...(urn ? [urn] : []), ...attribute.split('.')];
}

function applyAt(
  current: unknown,
  [key, ...deeperKeys]: readonly string[],
  operation: string,
  value: unknown,
): unknown {
  if (key === undefined) {
    if (operation === 'add' && Array.isArray(current)) return current.concat(value);
    return isRow(current) && isRow(value) ? mergeNested(current, value) : value;
  }
  const parent = isRow(current) ? current : {};
  if (operation === 'remove' && deeperKeys.length === 0) return omit(parent, [key]);
  return { ...parent, [key]: applyAt(getOwn(parent, key), deeperKeys, operation, value) };
}
