import { NumberText, parseKeepingSpellings } from './json.ts';
import { getOrCreate, isPlain, mapValues, ownValue, type Row } from './objects.ts';

// A JavaScript number cannot tell 1.10 from 1.1, nor hold 98765432109876.5432. So that a save does not change such a
// value, the text of each body is kept, and is looked at again only if something from that body is written.

/** The text of each parsed body whose numbers have not been looked at yet. */
const texts = new WeakMap<object, string>();
/** For an object or array: the same with a `NumberText` for each number that JavaScript would spell otherwise. */
const twins = new WeakMap<object, object>();

export function keepText(body: unknown, text: string): void {
  if (typeof body === 'object' && body !== null) texts.set(body, text);
}

/** Finds the twins of a body and of everything in it. */
export function learnSpellings(body: unknown): void {
  const text = texts.get(body as object);
  if (text === undefined) return;
  texts.delete(body as object);
  const exact = parseKeepingSpellings(text);
  if (exact !== undefined) pairUp(body, exact);
}

function pairUp(value: unknown, exact: unknown): void {
  if (!isPlain(value) && !Array.isArray(value)) return;
  if (typeof exact !== 'object' || exact === null) return;
  twins.set(value, exact);
  for (const [key, item] of Object.entries(value)) pairUp(item, ownValue(exact, key));
}

export function exactTwinOf(row: Row): Row | undefined {
  return twins.get(row) as Row | undefined;
}

export function setExactTwin(row: Row, exact: Row): void {
  twins.set(row, exact);
}

/**
 * `body` with the spellings of the numbers in `exactRow`. A format has wrapped the row in the body in its own way, so
 * numbers are matched by their name, their value and their order.
 */
export function withSpellings(body: unknown, exactRow: Row): unknown {
  const spellings = new Map<string, unknown[]>();
  let hasOddSpelling = false;
  mapNumbers(exactRow, '', (name, number) => {
    hasOddSpelling ||= number instanceof NumberText;
    return getOrCreate(spellings, `${Number(number)} ${name}`, () => []).push(number);
  });
  if (!hasOddSpelling) return body;
  for (const queue of spellings.values()) queue.reverse();
  return mapNumbers(body, '', (name, number) => spellings.get(`${Number(number)} ${name}`)?.pop() ?? number);
}

function mapNumbers(value: unknown, name: string, change: (name: string, number: unknown) => unknown): unknown {
  if (typeof value === 'number' || value instanceof NumberText) return change(name, value);
  if (Array.isArray(value)) return value.map((item) => mapNumbers(item, name, change));
  if (!isPlain(value)) return value;
  return mapValues(exactTwinOf(value) ?? value, (item, key) => mapNumbers(item, key, change));
}
