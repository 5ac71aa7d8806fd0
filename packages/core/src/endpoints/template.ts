import { percentDecode } from '../http/body/form-text.ts';
import { ConfigurationError, EndpointError } from '../support/errors.ts';
import { ownValue, type Row } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import { isAbsolute, joinPath, parseUrl } from './url.ts';

/** The client's settings that templates begin with. */
export interface Roots {
  readonly placeholders: Readonly<Record<string, string | URL | (() => string | URL)>>;
  readonly baseUrl: string | undefined;
}

// A colon inside a word, as in `books:search` or `user:password@`, starts no placeholder.
const PLACEHOLDER = /(\{\+?[A-Za-z_][\w-]*\}|(?<![\w}\]]):[A-Za-z_]\w*)/;
/** Stands for a parameter while a template is parsed as a URL, whose rules leave it as it is. */
const HOLE = 'zqholeqz';

type Part = string | { readonly name: string; readonly ofClient: boolean };

interface Pattern {
  readonly text: string;
  readonly url: URL;
  readonly path: RegExp;
}

/** A URL with placeholders, which can be filled, or matched against a link. */
export class Template {
  readonly text: string;
  /** The parameters that it needs, in order; the client's placeholders are not among them. */
  readonly names: readonly string[];
  readonly #parts: readonly Part[];
  readonly #roots: Roots;
  #pattern: Pattern | undefined;

  /** `rename` gives the name of the parameter that fills a placeholder. */
  constructor(text: string, roots: Roots, rename: (name: string) => string = String) {
    const refuse = (problem: string): never => {
      throw new ConfigurationError(`The endpoint "${redact(text)}" ${problem}`);
    };
    const pieces = text.split(PLACEHOLDER);
    this.#parts = pieces.map((piece, at): Part => {
      if (at % 2 === 0) {
        return /[{}#]/.test(piece) ? refuse('has a stray "{", "}" or "#". Write a placeholder as :id or {id}.') : piece;
      }
      const name = piece.replace(/[:{+}]/g, '');
      const ofClient = Object.hasOwn(roots.placeholders, name);
      if (!ofClient && at === 1 && !pieces[0] && (piece.startsWith('{+') || !roots.baseUrl)) {
        refuse(`begins with "${name}", which the client does not know. Add it to the client's placeholders.`);
      }
      return { name: ofClient ? name : rename(name), ofClient };
    });
    this.text = text;
    this.names = this.#parts.flatMap((part) => (typeof part === 'string' || part.ofClient ? [] : part.name));
    this.#roots = roots;
  }

  /** The absolute URL, with what `segment` gives for each parameter. */
  fill(segment: (name: string) => string): string {
    let url = '';
    let afterRoot = false;
    for (const part of this.#parts) {
      if (typeof part === 'string') {
        url += afterRoot && url.endsWith('/') && part.startsWith('/') ? part.slice(1) : part;
      } else {
        url += part.ofClient ? rootOf(this.#roots, part.name) : segment(part.name);
      }
      afterRoot = typeof part !== 'string' && part.ofClient;
    }
    return toAbsoluteUrl(url, this.#roots);
  }

  /** The template as a URL, or `undefined` while it cannot be one, as when a placeholder's function has no value. */
  get url(): URL | undefined {
    try {
      const text = this.fill(() => HOLE);
      if (this.#pattern?.text !== text) {
        const url = new URL(text);
        const source = placeOf(url)
          .replace(/\/$/, '')
          .replace(/[^\w/]/g, '\\$&')
          .replaceAll(HOLE, '([^/]+)');
        this.#pattern = { text, url, path: new RegExp(`^${source}/?$`) };
      }
      return this.#pattern.url;
    } catch {
      return undefined;
    }
  }

  /** Whether it can give URLs on the origin of `url`. */
  isAt({ origin }: URL): boolean {
    const [head = '', ...rest] = this.url?.origin.split(HOLE) ?? [];
    return rest.length === 0 ? head === origin : origin.startsWith(head) && origin.endsWith(rest.at(-1) as string);
  }

  /** The parameters in `url` if it fits, whatever its scheme and query. */
  match(url: URL): Row | undefined {
    const mine = this.url;
    // A parameter in the host would let a link choose where the endpoint's credentials go.
    if (mine?.host !== url.host) return undefined;
    const values = this.#pattern?.path.exec(placeOf(url))?.slice(1);
    if (values?.length !== this.names.length) return undefined;
    return Object.fromEntries(this.names.map((name, at) => [name, percentDecode(values[at] as string)]));
  }

  /** The same for templates that differ only in how they name and write their parameters. */
  get outline(): string {
    return this.#parts
      .map((part) => (typeof part === 'string' ? part : `{${part.ofClient ? part.name : ''}}`))
      .join('')
      .replace(/^\//, '');
  }

  /** The last segment that is no placeholder, such as `books`. */
  get resourceName(): string {
    const words =
      this.#parts
        .filter((part) => typeof part === 'string')
        .join('')
        .split('?')[0]
        ?.split('/') ?? [];
    return words.map((word) => word.replace(/\.\w+$/, '')).findLast(Boolean) ?? '';
  }
}

/** The host and path, with the marks that a path may hold either way, such as `@` and `%40`, spelled one way. */
function placeOf({ host, pathname }: URL): string {
  return host + pathname.replace(/%(2[46BC]|3[ABD]|40)/gi, percentDecode);
}

/** The URLs that `baseUrl` and the placeholders stand for at the moment. Each is read only when it is reached. */
export function* urlsOf(roots: Roots): Generator<URL> {
  const names = Object.keys(roots.placeholders);
  for (const name of roots.baseUrl ? [undefined, ...names] : names) {
    let url: URL | undefined;
    try {
      url = parseUrl(toAbsoluteUrl(name === undefined ? '' : rootOf(roots, name), roots));
    } catch {
      // A placeholder that has no URL at the moment names no origin.
    }
    if (url) yield url;
  }
}

function rootOf({ placeholders }: Roots, name: string): string {
  const given = ownValue(placeholders, name);
  const value: unknown = typeof given === 'function' ? given() : given;
  if (value instanceof URL || (typeof value === 'string' && value)) return String(value);
  throw new EndpointError(
    `The client's placeholder "${name}" has no value. Its function must return a string, at once.`,
  );
}

/** Puts `baseUrl` before a relative URL. In a browser, a path that is still relative belongs to the page's origin. */
export function toAbsoluteUrl(url: string, { baseUrl }: Roots): string {
  if (isAbsolute(url)) return url;
  const joined = baseUrl ? joinPath(baseUrl, url) : url;
  if (isAbsolute(joined)) return joined;
  const onPage = joined.startsWith('/') && parseUrl(joined, globalThis.location?.href)?.href;
  if (onPage) return onPage;
  throw new ConfigurationError(
    `"${redact(joined)}" is no absolute URL. Give the client a baseUrl, or a placeholder that begins with https://.`,
  );
}
