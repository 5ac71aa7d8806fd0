const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Makes text safe between tags and in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** An opening tag with its attributes escaped. Those that are `null` are left out. */
export function renderOpeningTag(name: string, attributes: Readonly<Record<string, string | null>>): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== null) tag += ` ${key}="${escapeHtml(value)}"`;
  }
  return `${tag}>`;
}

/** A link with its attributes and its text escaped. */
export function renderLink(attributes: Readonly<Record<string, string | null>>, text: string): string {
  return `${renderOpeningTag('a', attributes)}${escapeHtml(text)}</a>`;
}
