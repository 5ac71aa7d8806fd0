import { readFileSync } from 'node:fs';
import { createClient, EndpointError, op, presets } from '@restchain/core';
import { expect, test } from 'vitest';

// The table of docs/presets.md that says which preset can say which operator.

const page = readFileSync(new URL('../../docs/presets.md', import.meta.url), 'utf8');
const table = page.split('\n\n').find((block) => block.startsWith('| Preset | Plain values |')) ?? '';
const [head = [], , ...rows] = table.split('\n').map((line) => line.split(/ *\| */).slice(1, -1));

const namesIn = (cell = '') => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name as string);

const ARGUMENTS = { in: [['x', 'y']], notIn: [['x', 'y']], between: ['x', 'y'] };

const modelOf = (preset: string): any =>
  createClient({ baseUrl: 'https://shop.example', ...presets[preset] }).model({ path: 'books' });

function canSay(preset: string, name: string): 'yes' | 'no' {
  const Book = modelOf(preset);
  try {
    if (name === 'whereAny') Book.whereAny({ a: 'x' }, { b: 'y' }).toUrl();
    else Book.where({ a: op[name](...(ARGUMENTS[name] ?? ['x'])) }).toUrl();
    return 'yes';
  } catch (error) {
    if (error instanceof EndpointError) return 'no';
    throw error;
  }
}

function plainValuesUnder(preset: string): string {
  const url = new URL(modelOf(preset).where({ a: 'x' }).toUrl());
  return url.searchParams.get('a') === 'x' ? 'as written' : 'translated';
}

test('the table has every preset and every operator once', () => {
  expect(rows.flatMap(([names]) => namesIn(names)).sort()).toEqual(Object.keys(presets).sort());
  expect(head.flatMap(namesIn).sort()).toEqual([...Object.keys(op), 'whereAny'].sort());
});

test.each(rows.flatMap((cells) => namesIn(cells[0]).map((preset) => ({ preset, cells }))))(
  'what the table says of $preset is true',
  ({ preset, cells }) => {
    const stated = head.flatMap((cell, column) => namesIn(cell).map((name) => [name, cells[column]] as const));
    expect(stated.map(([name]) => [name, canSay(preset, name)])).toEqual(stated);
    expect(plainValuesUnder(preset)).toBe(cells[1]);
  },
);
