import { GENRES } from '../models.ts';

const LONGEST_TITLE = 120;
const FIRST_YEAR = 1450;
const LAST_YEAR = 1929;

/** What is wrong with a book, by field. */
export function bookErrors(
  { title, author_id, genre, year }: Record<string, unknown>,
  authors: readonly { id: number }[],
): Record<string, string[]> {
  const errors: Record<string, string[]> = {};
  if (typeof title !== 'string' || !title.trim()) errors.title = ['must be given'];
  else if (title.length > LONGEST_TITLE) errors.title = [`must have at most ${LONGEST_TITLE} characters`];
  if (!authors.some(({ id }) => id === author_id)) errors.author_id = ['must be chosen from the list'];
  if (!GENRES.some((known) => known === genre)) errors.genre = ['must be chosen from the list'];
  if (typeof year !== 'number' || year < FIRST_YEAR || year > LAST_YEAR) {
    errors.year = [`must be a number from ${FIRST_YEAR} to ${LAST_YEAR}`];
  }
  return errors;
}
