import type { RequestLine } from './errors.ts';

const SECRET_NAME =
  /token|secret|passw|signature|credential|(api|access|private).?key|authorization|session|cookie|jwt|(^|[^a-z])(key|auth|sig|pwd|pass|appid)(%5d|])?$/i;

/** Whether a header or a query parameter of this name usually holds a credential. */
export function isSecret(name: string): boolean {
  return SECRET_NAME.test(name) || /[a-z]Key$/.test(name);
}

/** Whether a header only ties a request to a trace, and so names no user. */
export function isTracing(name: string): boolean {
  return /^(trace(parent|state)|b3|sentry-trace|x-(b3-\w+|(request|correlation|amzn-trace)-id))$/i.test(name);
}

export function withoutLogin(url: string): string {
  return url.replace(/\/\/[^/?#]*@/, '//');
}

/** A URL that is fit for a log. */
export function redact(url: string): string {
  if (!url.includes('@') && !url.includes('=')) return url;
  return withoutLogin(url).replace(/([?&#])([^?&#=]*)=[^&#]*/g, (pair, mark, name) =>
    isSecret(name) ? `${mark}${name}=REDACTED` : pair,
  );
}

export function requestLine({ method, url }: RequestLine): RequestLine {
  return { method, url: redact(url) };
}
