import { EndpointError } from '../../support/errors.ts';
import type { Row } from '../../support/objects.ts';
import type { ArrayFormat } from '../options.ts';
import { toPairs } from './pairs.ts';

/** The text of a parameter's value. */
export function toText(name: string, value: unknown): string {
  if (value === null) return '';
  if (value instanceof Date) {
    if (!Number.isNaN(+value)) return value.toISOString();
  } else if (typeof value !== 'function' && typeof value !== 'symbol') {
    const text = String(value);
    if (typeof value !== 'object' || !text.startsWith('[object ')) return text;
  }
  throw new EndpointError(
    `The parameter "${name}" cannot be written as text. Give a string, number, boolean or valid date.`,
  );
}

export function percentEncode(name: string, value: unknown): string {
  const text = toText(name, value);
  try {
    return encodeURIComponent(text);
  } catch {
    throw new EndpointError(`The parameter "${name}" holds half of a surrogate pair. Mend it with toWellFormed().`);
  }
}

/** A query string or form body. A space is `%20`, since some servers do not read `+`. */
export function toFormText(data: Readonly<Row>, arrayFormat?: ArrayFormat): string {
  const write = (name: string, value: unknown): string => {
    if (Array.isArray(value)) return value.map((item) => percentEncode(name, item)).join(',');
    const text = percentEncode(name, value);
    return arrayFormat === 'comma' ? text : text.replaceAll('%2C', ',');
  };
  return toPairs(data, arrayFormat)
    .map(([name, value]) => `${percentEncode(name, name)}=${write(name, value)}`)
    .join('&');
}

/** Text that is not validly encoded is taken as it stands. */
export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
