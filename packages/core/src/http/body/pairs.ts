import { isPlain, type Row } from '../../support/objects.ts';

export type Pair = [name: string, value: unknown];

/**
 * Flattens nested data to the names of a query string or a form: `a[b]`, and arrays by `arrayFormat`.
 * Under `'comma'` an array of simple values stays one pair. `undefined` is left out.
 */
export function toPairs(data: Readonly<Row>, arrayFormat = 'brackets'): Pair[] {
  const pairs: Pair[] = [];
  const add = (name: string, value: unknown): void => {
    if (isPlain(value)) {
      for (const [key, item] of Object.entries(value)) add(`${name}[${key}]`, item);
    } else if (Array.isArray(value)) {
      // Only indices tell where one object ends and the next begins.
      const format = value.some((item) => isPlain(item) || Array.isArray(item)) ? 'indices' : arrayFormat;
      if (format === 'comma') {
        pairs.push([name, value]);
      } else {
        for (const [at, item] of value.entries()) {
          add(format === 'repeat' ? name : `${name}[${format === 'indices' ? at : ''}]`, item);
        }
      }
    } else if (value !== undefined) {
      pairs.push([name, value]);
    }
  };
  for (const [name, value] of Object.entries(data)) add(name, value);
  return pairs;
}
