import { html } from 'hono/html';
import { GENRES } from '../models.ts';
import type { Html } from './layout.ts';

export type Choice = readonly [value: string, label: string];

export const GENRE_CHOICES: readonly Choice[] = GENRES.map((genre) => [
  genre,
  genre.charAt(0).toUpperCase() + genre.slice(1),
]);

/** The options of a `<select>`. */
export function options(choices: readonly Choice[], chosen: string | undefined): Html[] {
  return choices.map(
    ([value, label]) => html`<option value="${value}" ${value === chosen && 'selected'}>${label}</option>`,
  );
}
