// A target, a parameter with its value, or the comma that ends a link. Commas may stand inside the first two.
const TOKEN = /<([^<>]*)>|;\s*([\w*-]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;,]*)))?|,/g;

/** The first target in a `Link` header (RFC 8288) that has one of `relations`. */
export function linkFor(header: string, relations: readonly string[]): string | undefined {
  let target: string | undefined;
  for (const [token, url, name, quoted, bare] of header.matchAll(TOKEN)) {
    if (url !== undefined || token === ',') {
      target = url?.trim();
    } else if (target !== undefined && name?.toLowerCase() === 'rel') {
      const held = (quoted ?? bare ?? '').toLowerCase().split(/[\s']+/);
      if (held.some((relation) => relations.includes(relation))) return target;
      target = undefined;
    }
  }
  return undefined;
}
