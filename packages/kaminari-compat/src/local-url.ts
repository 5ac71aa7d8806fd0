/** The parts of a URL that a link to the same site may keep. `path` and `fragment` hold only URI characters. */
export interface LocalUrl {
  /** Empty, which means the current path, or begins with exactly one slash. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly fragment: string;
}

const PLACEHOLDER_ORIGIN: string = 'http://site.invalid/';
const NON_URI_CHARACTER: RegExp = /[^\w\-.~!$&'()*+,;=:@/?%]|%(?![\da-f]{2})/gi;

/** Takes a URL apart and drops its origin. It never throws, since a visitor chooses the URL. */
export function parseLocalUrl(url: string): LocalUrl {
  const pathEnd = url.search(/[?#]|$/);
  const { searchParams, hash } = new URL(url.slice(pathEnd), PLACEHOLDER_ORIGIN);
  return {
    path: toLocalPath(url.slice(0, pathEnd)),
    query: searchParams,
    fragment: hash === '' ? '' : `#${encodeNonUriCharacters(hash.slice(1))}`,
  };
}

function toLocalPath(reference: string): string {
  if (reference === '' || !URL.canParse(reference, PLACEHOLDER_ORIGIN)) return '';
  const { protocol, pathname } = new URL(reference, PLACEHOLDER_ORIGIN);
  if (protocol !== 'http:' && protocol !== 'https:') return '';
  // Parsing turns `/.//host` into the path `//host`, which a browser would read as another site.
  return encodeNonUriCharacters(pathname.replace(/^\/+/, '/'));
}

function encodeNonUriCharacters(text: string): string {
  return text.replace(NON_URI_CHARACTER, (character) => encodeURIComponent(character));
}
