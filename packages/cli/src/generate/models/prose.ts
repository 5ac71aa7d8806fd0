const ENTITIES: Readonly<Record<string, string>> = {
  quot: '"',
  '#39': "'",
  apos: "'",
  lt: '<',
  gt: '>',
  amp: '&',
  nbsp: ' ',
};

/** A description without the HTML that some documents put in their Markdown. */
export function plainText(description: string | undefined): string | undefined {
  const text = description
    ?.replace(/\r\n?/g, '\n')
    .replace(/<\/p>\s*|<br ?\/?>/gi, '\n\n')
    .replace(/<\/?code>/gi, '`')
    .replace(/<\/?(p|b|strong|em|i|a( [^<>]*)?)>/gi, '')
    .replace(/&(quot|#39|apos|lt|gt|amp|nbsp);/g, (_, name: string) => ENTITIES[name] as string)
    .trim();
  return text || undefined;
}

export function firstParagraph(description: string | undefined): string | undefined {
  return plainText(description)?.split(/\n\s*\n/)[0];
}
