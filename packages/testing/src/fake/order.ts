import { flatten } from '../params.ts';
import type { Row } from '../rows.ts';
import type { Fake } from './fake.ts';

type Params = ReadonlyMap<string, string>;

export interface Order {
  /** Such as `'-year'`, under the server's names. */
  readonly fields: readonly string[];
  /** The query parameters that say so. */
  readonly parameters: readonly string[];
}

const UNORDERED: Order = { fields: [], parameters: [] };
/** No field has this name, so what `orderKey` gives for it is the fixed part of a dialect. */
const NO_FIELD = 'zqfieldqz';
/** Each candidate triples the work. */
const MOST_CANDIDATES = 10;

export function readOrder({ definition: { orderKey = 'sort' }, table }: Fake, sent: Params): Order {
  if (typeof orderKey === 'function') return sent.size > 0 ? invert(orderKey, table.columns, sent) : UNORDERED;
  const text = sent.get(orderKey);
  return text === undefined ? UNORDERED : { fields: text.split(',').filter(Boolean), parameters: [orderKey] };
}

/** Finds the fields for which `orderKey` gives what was sent, by trying those that the request seems to name. */
function invert(orderKey: (fields: readonly string[]) => Row, columns: readonly string[], sent: Params): Order {
  const probe = (fields: readonly string[]): [string, string][] => {
    try {
      return [...flatten(Object.entries(orderKey(fields)))].filter(([name]) => sent.has(name));
    } catch {
      // It may refuse a field, or more than one.
      return [];
    }
  };
  const fixed = new Set([...probe([NO_FIELD]), ...probe([`-${NO_FIELD}`])].map(String));
  const isNamed = (field: string): boolean =>
    [...probe([field]), ...probe([`-${field}`])].some(
      (pair) => !fixed.has(String(pair)) && sent.get(pair[0])?.includes(pair[1]),
    );
  const words = [...sent].join().match(/[\p{L}\p{N}_$@][\p{L}\p{N}_$@./-]*/gu) ?? [];
  const candidates = [...new Set([...columns, ...words])].filter(isNamed).slice(0, MOST_CANDIDATES);
  const names = new Set(candidates.flatMap((field) => probe([field]).map(([name]) => name)));
  const text = [...sent].filter(([name]) => names.has(name)).join();
  const known = (fields: readonly string[]): number =>
    fields.filter((f) => columns.includes(f.replace(/^-/, ''))).length;

  let best = UNORDERED;
  for (const fields of orderings(candidates.sort((left, right) => placeIn(text, left) - placeIn(text, right)))) {
    const pairs = fields.length > 0 ? probe(fields) : [];
    if (pairs.length === 0 || !pairs.every(([name, value]) => sent.get(name) === value)) continue;
    if ((pairs.length - best.parameters.length || known(fields) - known(best.fields)) > 0) {
      best = { fields, parameters: pairs.map(([name]) => name) };
    }
  }
  return best;
}

/** Where a text first has a field: as a word of its own, or else as part of one. */
function placeIn(text: string, field: string): number {
  const word = new RegExp(`(?<![\\w.])${field.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(?![\\w.])`, 'i');
  return word.exec(text)?.index ?? text.toLowerCase().indexOf(field.toLowerCase());
}

/** Every choice among the fields that keeps their sequence, each ascending or descending. */
function* orderings([field, ...rest]: readonly string[]): Generator<string[]> {
  if (field === undefined) yield [];
  else for (const tail of orderings(rest)) yield* [tail, [field, ...tail], [`-${field}`, ...tail]];
}
