import type { AttributeRule, Definition } from '@restchain/core';
import type { ModelDescription } from '@restchain/core/tooling';
import { cloneAsJson } from '../../support/json.ts';
import { getOwn, isRow, type Row, toArray } from '../../support/rows.ts';
import { flattenResource, isJsonApi } from '../json-api/resources.ts';

/** A row that a test gave, under the names in code or the server's, as the server has it. */
export function toServerRow(model: ModelDescription, { attributes = {} }: Readonly<Definition>, given: Row): Row {
  const isJsonApiResource = isJsonApi(model) && typeof given.type === 'string' && isRow(given.attributes);
  if (isJsonApiResource) return cloneAsJson(flattenResource(model, given));

  const serverNames = Object.values(attributes).flatMap((rule) => toArray(getOwn(rule, 'from') ?? []));
  const isOnlyUsedInCode = (name: string): boolean => !serverNames.includes(name) && model.keyOf(name) !== name;
  const isWrittenAsInCode = Object.keys(given).some(isOnlyUsedInCode);

  const isServerField = (name: string, value: unknown): boolean => {
    const rule = getOwn(attributes, name) as AttributeRule | false | undefined;
    if (!rule) return serverNames.includes(name);
    if (isWrittenAsInCode) return false;
    return couldComeFromServer(rule, value);
  };

  const fields = Object.entries(given).flatMap(([name, value]) => {
    if (isServerField(name, value)) return [[name, value]];
    return Object.entries(model.toRow({ [name]: value }));
  });
  return cloneAsJson(Object.fromEntries(fields));
}

/** Where an attribute has one name on both sides, only its value can tell which side it is from. */
function couldComeFromServer({ read }: AttributeRule, value: unknown): boolean {
  if (!read) return false;
  const isPlainData = typeof value !== 'object' || isRow(value) || Array.isArray(value);
  if (!isPlainData) return false;
  try {
    read(value);
    return true;
  } catch {
    return false;
  }
}
