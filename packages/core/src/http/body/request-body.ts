import { rejectCircularData } from '../../support/check.ts';
import { ConfigurationError } from '../../support/errors.ts';
import { stringifyJson } from '../../support/json.ts';
import { isPlain } from '../../support/objects.ts';
import type { RequestOptions } from '../options.ts';
import { toFormText, toText } from './form-text.ts';
import { toPairs } from './pairs.ts';

export interface EncodedBody {
  readonly body: BodyInit;
  /** Absent where `fetch` knows better, as for the boundary of a multipart body. */
  readonly type?: string;
}

export function encodeBody(data: unknown, options: RequestOptions, mediaType: string): EncodedBody {
  return rejectCircularData('The body', () => encode(data, options, mediaType));
}

function encode(data: unknown, { encoding, arrayFormat }: RequestOptions, mediaType: string): EncodedBody {
  if (isReady(data)) return { body: data };
  const multipart = encoding === 'multipart' || holdsBlob(data);
  if (!multipart && encoding !== 'form') return { body: stringifyJson(data), type: mediaType };
  if (!isPlain(data)) throw new ConfigurationError('A form or multipart body must be an object of fields.');
  if (!multipart) return { body: toFormText(data, arrayFormat), type: 'application/x-www-form-urlencoded' };
  const form = new FormData();
  for (const [name, value] of toPairs(data, arrayFormat === 'comma' ? 'repeat' : arrayFormat)) {
    form.append(name, value instanceof Blob ? value : toText(name, value));
  }
  return { body: form };
}

function isReady(data: unknown): data is BodyInit {
  return (
    typeof data === 'string' ||
    ArrayBuffer.isView(data) ||
    [Blob, FormData, URLSearchParams, ArrayBuffer, ReadableStream].some((Type) => data instanceof Type)
  );
}

export function holdsBlob(data: unknown): boolean {
  return data instanceof Blob || ((isPlain(data) || Array.isArray(data)) && Object.values(data).some(holdsBlob));
}
