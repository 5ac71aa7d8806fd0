import { readJson } from '../../support/json.ts';
import { getField, getOwn, isNumeric, isRow, mapValues } from '../../support/rows.ts';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** Gives the text in a value, at any depth, the type that `sample` has in the same place. */
export function castToTypeOf(sample: unknown, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => castToTypeOf(getOwn(sample, 0), item));
  if (isRow(value)) return mapValues(value, (item, key) => castToTypeOf(getField(sample, key), item));
  if (typeof value === 'string') return castText(sample, value);
  return value;
}

function castText(sample: unknown, text: string): unknown {
  const staysText = sample === undefined || typeof sample === 'string';
  if (staysText) return text;
  // A form sends null as empty text.
  if (text === '') return null;
  if (Array.isArray(sample)) return [castText(sample[0], text)];
  if (typeof sample === 'boolean') return castBoolean(text);
  const isNumber = isNumeric(sample) && JSON_NUMBER.test(text);
  return isNumber ? readJson(text) : text;
}

function castBoolean(text: string): boolean | string {
  if (text === 'true') return true;
  if (text === 'false') return false;
  return text;
}
