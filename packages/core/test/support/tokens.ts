import { expect } from 'vitest';

// What an outsider can do with a token: read it, change it, and work out its checksum.

function checksum(text: string) {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(36);
}

export const contentOf = (token: string) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString());

export function tokenOf(content: unknown) {
  const text = Buffer.from(JSON.stringify(content)).toString('base64url');
  return `1.${text}.${checksum(text)}`;
}

/** A token for the same list, with another position. */
export function forge(token: string, position: object) {
  // Otherwise every forgery would be refused as damaged, and prove nothing.
  expect(tokenOf(contentOf(token))).toBe(token);
  return tokenOf({ list: contentOf(token).list, offset: 2, ...position });
}
