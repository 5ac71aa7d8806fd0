import { expect, test } from 'vitest';
import { readFilters } from './filters.ts';

test('known filters are kept, and other parameters are not', () => {
  const query = { title: ' moon ', genre: 'crime', sort: 'newest', page: '2', _limit: '1000' };
  expect(readFilters(query)).toEqual({ title: 'moon', genre: 'crime', sort: 'newest', page: '2' });
});

test('an unknown genre or order counts as none', () => {
  expect(readFilters({ genre: 'cookery', sort: 'constructor' })).toEqual({ title: '' });
});

test('a long title is cut between characters', () => {
  expect(readFilters({ title: `a${'📚'.repeat(500)}` }).title).toBe(`a${'📚'.repeat(119)}`);
});
