import type { AttributeRule, Definition } from '@restchain/core';
import type { ModelDescription } from '@restchain/core/tooling';
import { isRow, own, type Row, toArray, wireCopy } from '../rows.ts';
import { isJsonApi, rowOfResource } from './resources.ts';

/** A row that a test gave, under the names in code or the server's, as the server has it. */
export function seedRow(model: ModelDescription, { attributes = {} }: Readonly<Definition>, given: Row): Row {
  if (isJsonApi(model) && typeof given.type === 'string' && isRow(given.attributes)) {
    return wireCopy(rowOfResource(model, given));
  }
  const synonyms = Object.values(attributes).flatMap((rule) => toArray(own(rule, 'from') ?? []));
  const renamed = (name: string): boolean => !synonyms.includes(name) && model.keyOf(name) !== name;
  const inCode = Object.keys(given).some(renamed);
  const entries = Object.entries(given).flatMap(([name, value]) => {
    const rule = own(attributes, name) as AttributeRule | false | undefined;
    const asGiven = rule ? !inCode && couldBeSent(rule, value) : synonyms.includes(name);
    return asGiven ? [[name, value]] : Object.entries(model.toRow({ [name]: value }));
  });
  return wireCopy(Object.fromEntries(entries));
}

/** Where an attribute has one name on both sides, only its value can tell which side it is from. */
function couldBeSent({ read }: AttributeRule, value: unknown): boolean {
  if (!read || (typeof value === 'object' && !isRow(value) && !Array.isArray(value))) return false;
  try {
    read(value);
    return true;
  } catch {
    return false;
  }
}
