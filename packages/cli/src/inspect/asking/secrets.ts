import { redactUrl } from '@restchain/core/tooling';
import { isRow, unique } from '../../support/data.ts';

/** A shorter value, such as the `2` of a version header, is part of many names by chance. */
const SHORTEST_INSIDE_A_WORD = 6;

/** Whether core masks the query parameter of this name. */
export function isSecretParameter(name: string): boolean {
  const query = `?${new URLSearchParams({ [name]: 'x' })}`;
  return redactUrl(query) !== query;
}

/** The values that must never be printed, in the forms in which a server may repeat them. */
export class Secrets {
  readonly #pattern: RegExp | undefined;

  constructor(values: readonly string[]) {
    const forms = unique(values.flatMap(partsOf).flatMap(formsOf)).filter((form) => form !== '');
    const patterns = forms.sort((a, b) => b.length - a.length).map(patternFor);
    this.#pattern = patterns.length > 0 ? new RegExp(patterns.join('|'), 'gi') : undefined;
  }

  hide(text: string): string {
    return this.#pattern ? text.replace(this.#pattern, '***') : text;
  }

  /** Whether a text holds one that is too long to be there by chance. */
  appearIn(text: string): boolean {
    const matches = (this.#pattern && text.match(this.#pattern)) ?? [];
    return matches.some((match) => match.length >= SHORTEST_INSIDE_A_WORD);
  }

  /** A body without the members whose names hold a secret, since names are printed in types and settings. */
  removeFrom(data: unknown): unknown {
    if (!this.#pattern) return data;
    if (Array.isArray(data)) return data.map((item) => this.removeFrom(item));
    if (!isRow(data)) return data;
    const members = Object.entries(data).filter(([name]) => !this.appearIn(name));
    return Object.fromEntries(members.map(([name, value]) => [name, this.removeFrom(value)]));
  }
}

/** A value, and the credentials within it: a token after its scheme, a login, each cookie. */
function partsOf(value: string): string[] {
  const [, scheme, token = ''] = /^(\w+) +(\S.*)$/.exec(value) ?? [];
  const login = scheme?.toLowerCase() === 'basic' ? Buffer.from(token, 'base64').toString() : '';
  const assigned = [...value.matchAll(/\w="?([^;,"=\s][^;,"\s]*)/g)].map(([, part]) => part as string);
  return [value, token, login, ...login.split(/:(.*)/s), ...assigned];
}

function formsOf(value: string): string[] {
  const inQuery = String(new URLSearchParams({ '': value })).slice(1);
  const bytes = Buffer.from(value);
  const encoded = value.length < SHORTEST_INSIDE_A_WORD ? [] : [bytes.toString('base64'), bytes.toString('base64url')];
  return [value, inQuery, inQuery.replaceAll('+', '%20'), JSON.stringify(value).slice(1, -1), ...encoded];
}

function patternFor(form: string): string {
  const literal = form.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return form.length < SHORTEST_INSIDE_A_WORD ? `(?<![a-z\\d])${literal}(?![a-z\\d])` : literal;
}
