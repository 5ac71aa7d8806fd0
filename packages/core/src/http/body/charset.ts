const UTF8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true });
const LENIENT_UTF8 = /* @__PURE__ */ new TextDecoder();
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * Decodes by the byte-order mark, else the declared charset, else as UTF-8.
 * Throws on bytes that do not fit, which would otherwise be read, and later saved, as `�`.
 */
export function decodeText(bytes: Uint8Array, contentType: string | null): string {
  const charset = markedCharset(bytes) ?? /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType ?? '')?.[1];
  if (!charset || /^utf-?8$/i.test(charset)) return decodeUtf8(bytes);
  if (/^utf-32[bl]e$/.test(charset)) return decodeUtf32(bytes, charset === 'utf-32le');
  const decoder = decoderFor(charset);
  const text = decoder.decode(bytes);
  // Some releases of Node decode windows-1252 as Latin-1, which has control characters in this range.
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** Node's strict decoder is several times slower, so it sees only bodies that may have a fault. */
function decodeUtf8(bytes: Uint8Array): string {
  const text = LENIENT_UTF8.decode(bytes);
  return text.includes('\uFFFD') ? UTF8.decode(bytes) : text;
}

/** Without a mark, zeros give UTF-16 and UTF-32 away, since JSON begins with an ASCII character. */
function markedCharset(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0 && b === 0) return 'utf-32be';
  if (a === 0 || (a === 0xfe && b === 0xff)) return 'utf-16be';
  if (b === 0 || (a === 0xff && b === 0xfe)) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return undefined;
}

function decoderFor(charset: string): TextDecoder {
  try {
    return new TextDecoder(charset, { fatal: true });
  } catch {
    return UTF8; // Labels such as "utf8mb4" and "binary" name no encoding of the web.
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text.replace(/^\uFEFF/, '');
}

/** One character for each byte, as `btoa` wants and as JSON can carry. */
export function toBinaryString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}
