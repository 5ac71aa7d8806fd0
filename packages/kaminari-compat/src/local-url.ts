/** The parts of a URL that a link to the same site may keep. `path` and `fragment` hold only URI characters. */
export interface LocalUrl {
  /** Empty, which means the current path, or begins with exactly one slash. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly fragment: string;
}

const BASE: string = 'http://site.invalid/';
const NOT_URI: RegExp = /[^\w\-.~!$&'()*+,;=:@/?%]|%(?![\da-f]{2})/gi;

/** Takes a URL apart and drops its origin. It never throws, since a visitor chooses the URL. */
export function localUrl(url: string): LocalUrl {
  const end = url.search(/[?#]|$/);
  const { searchParams, hash } = new URL(url.slice(end), BASE);
  return {
    path: localPath(url.slice(0, end)),
    query: searchParams,
    fragment: hash && `#${encodeRest(hash.slice(1))}`,
  };
}

function localPath(reference: string): string {
  if (reference === '' || !URL.canParse(reference, BASE)) return '';
  const { protocol, pathname } = new URL(reference, BASE);
  if (protocol !== 'http:' && protocol !== 'https:') return '';
  // Parsing turns `/.//host` into the path `//host`, which a browser would read as another site.
  return encodeRest(pathname.replace(/^\/+/, '/'));
}

function encodeRest(text: string): string {
  return text.replace(NOT_URI, (character) => encodeURIComponent(character));
}
