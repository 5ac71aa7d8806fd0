import { isSecret, isTracing, redact } from '../support/redact.ts';
import { percentDecode } from './body/form-text.ts';

const LONGEST_REASON = 200;
/** A shorter value of a header with an ordinary name, such as a version, is no credential. */
const SHORTEST_UNNAMED_SECRET = 12;
const NEVER_SECRET = /^(accept|content-|if-|user-agent$|prefer$)/;

/** A server's reason, fit for a message: short, on one line, and without the credentials that servers like to quote. */
export function quoteReason(reason: string | undefined, url: string, sent: Request | undefined): string | undefined {
  if (!reason) return undefined;
  const secrets = [
    ...secretsInUrl(url),
    ...(sent ? [...secretsInUrl(sent.url), ...secretsInHeaders(sent.headers)] : []),
  ];
  let text = redact(reason);
  for (const secret of secrets.filter(Boolean).sort((a, b) => b.length - a.length)) {
    text = text.replaceAll(secret, 'REDACTED').replaceAll(encodeURIComponent(secret), 'REDACTED');
  }
  text = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return `"${text.length > LONGEST_REASON ? `${text.slice(0, LONGEST_REASON)}…` : text}"`;
}

function secretsInUrl(text: string): string[] {
  const { searchParams, username, password } = new URL(text);
  const values = [...searchParams].filter(([name]) => isSecret(name)).map(([, value]) => value);
  return [...values, percentDecode(password || username)];
}

function secretsInHeaders(headers: Headers): string[] {
  return [...headers].flatMap(([name, value]) => {
    if (name === 'cookie') return value.split(';').map((pair) => pair.slice(pair.indexOf('=') + 1).trim());
    if (name.endsWith('authorization')) return secretsInAuthorization(value);
    const mayBeSecret = value.length >= SHORTEST_UNNAMED_SECRET && !NEVER_SECRET.test(name) && !isTracing(name);
    return isSecret(name) || mayBeSecret ? [value] : [];
  });
}

function secretsInAuthorization(value: string): string[] {
  const token = value.slice(value.indexOf(' ') + 1);
  if (!/^basic [\w+/]+=*$/i.test(value)) return [token];
  try {
    const login = new TextDecoder().decode(Uint8Array.from(atob(token), (byte) => byte.charCodeAt(0)));
    const colon = login.indexOf(':');
    // Stripe takes its key as the user name, with no password.
    return [token, login.slice(colon + 1) || login.slice(0, colon)];
  } catch {
    return [token];
  }
}
