import { expect, test } from 'vitest';
import { COMPILERS, compileModule } from './compilers.ts';

const MISTAKES = [
  { call: "Book.includes('autor')", meant: 'author' },
  { call: "Book.per(1).includesAll('author', ['revews'])", meant: 'reviews' },
  { call: "Book.includes({ author: 'boks' })", meant: 'books' },
  { call: "Book.includes({ autor: 'books' })", meant: 'author' },
  { call: "Book.includes('writer')", meant: 'author' },
  { call: "Book.from({}).$load('autor')", meant: 'author' },
  { call: "Book.extend({ scopes: { full() { return this.includes('autor'); } } })", meant: 'author' },
];

const CODE = `
import { belongsTo, createClient, hasMany, shape } from '@restchain/core';
const api = createClient();
class Author extends api.model({ schema: shape<{ id: number }>(), relations: { books: hasMany(() => Book) } }) {}
class Book extends api.model({
  schema: shape<{ id: number; title: string; year: number; genre: string }>(),
  relations: { author: belongsTo(() => Author), reviews: hasMany(() => api.model({})) },
}) {}
${MISTAKES.map(({ call }) => `${call};`).join('\n')}
`;

test.each(COMPILERS)(
  'under TypeScript %s a misspelt include gets a short error with the right name',
  { timeout: 120_000 },
  (_, tsc) => {
    const errors = compileModule(tsc, CODE)
      .output.trim()
      .split(/\n(?=\S)/);
    const facts = errors.map((error, at) => ({
      isShort: error.replace(/^.*?TS\d+: /, '').length <= 250,
      hasName: error.includes(MISTAKES[at]?.meant),
    }));
    expect(facts, errors.join('\n')).toEqual(MISTAKES.map(() => ({ isShort: true, hasName: true })));
  },
);
