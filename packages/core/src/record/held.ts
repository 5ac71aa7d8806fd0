import { dig, isPlain, own } from '../data/plain.ts';
import type { Relation } from '../query/spec.ts';
import type { State } from './state.ts';

/** What a row holds for a relation, and in which of HAL's sections if not under the key itself. */
export interface Held {
  readonly value: unknown;
  readonly section?: '_embedded' | '_links';
}

export function heldFor({ raw }: State, { key }: Relation): Held | undefined {
  if (own(raw, key) !== undefined) return { value: raw[key] };
  for (const section of ['_embedded', '_links'] as const) {
    const value = dig(raw, [section, key]);
    if (value !== undefined) return { value, section };
  }
  return undefined;
}

/** The URL of a link: a string that is no mere id, or `{ href }` with at most the primary key beside it. */
export function hrefOfLink(value: unknown, primaryKey: string): string | undefined {
  if (typeof value === 'string') return value.includes('/') ? value : undefined;
  if (!isPlain(value) || typeof value.href !== 'string') return undefined;
  return Object.keys(value).every((key) => key === 'href' || key === primaryKey) ? value.href : undefined;
}
