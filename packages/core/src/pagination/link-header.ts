import { parseUrl } from '../endpoints/url.ts';
import { getOrCreate } from '../support/objects.ts';

// A target, a parameter with its value, or the comma that ends a link. Commas may stand inside the first two.
const TOKEN = /<([^<>]*)>|;\s*([\w!#$%&'*+.^`|~-]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;,]*)))?|,/g;

interface Link {
  readonly target: string;
  /** By their names in lower case. Of two with one name, the first counts. */
  readonly parameters: Map<string, string>;
}

/** The first target in a `Link` header (RFC 8288) that has one of `relations` to the response, which came from `url`. */
export function linkFor(header: string, relations: readonly string[], url?: string): string | undefined {
  const found = readLinks(header).find(({ parameters }) => {
    const held = (parameters.get('rel') ?? '').toLowerCase().split(/[\s']+/);
    // With an anchor, it is a link of another resource.
    const anchor = parameters.get('anchor')?.trim();
    const isOwn = !anchor || (url !== undefined && parseUrl(anchor, url)?.href === url);
    return isOwn && held.some((relation) => relations.includes(relation));
  });
  return found?.target;
}

function readLinks(header: string): Link[] {
  const links: Link[] = [];
  let link: Link | undefined;
  for (const [, target, name, quoted, bare] of header.matchAll(TOKEN)) {
    if (name === undefined) {
      link = target === undefined ? undefined : { target: target.trim(), parameters: new Map() };
      if (link) links.push(link);
    } else if (link) {
      getOrCreate(link.parameters, name.toLowerCase(), () => quoted ?? bare ?? '');
    }
  }
  return links;
}
