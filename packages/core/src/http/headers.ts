import { ConfigurationError } from '../support/errors.ts';
import type { HeaderValue, RequestOptions } from './options.ts';

export type HeaderList = Record<string, string>;

/** Lays the `headers` option over `headers`, calling the values that are functions. */
export async function addHeaders(headers: HeaderList, given: NonNullable<RequestOptions['headers']>): Promise<void> {
  for (const [name, value] of Object.entries(given)) {
    setHeader(headers, name, typeof value === 'function' ? await value() : value);
  }
}

/** Checks here, because the error of `Headers` would quote the value, and a final line break would pass unseen. */
export function setHeader(headers: HeaderList, name: string, value: HeaderValue): void {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    throw new ConfigurationError('The name of a header may hold only letters, digits and marks such as "-".');
  }
  if (value === undefined || value === null) {
    delete headers[name.toLowerCase()];
  } else if (typeof value === 'object' || /[^\t\x20-\x7e\x80-\xff]/.test(String(value))) {
    throw new ConfigurationError(
      `The header "${name}" must be text without line breaks, control characters or letters beyond Latin-1. Encode it, as with encodeURIComponent.`,
    );
  } else {
    headers[name.toLowerCase()] = String(value);
  }
}
