import { presets } from '@restchain/core';
import { isFormType, type RecordedRequest } from '../request.ts';
import { ensure } from '../support/checks.ts';
import { getOwn, isRow, mapValues, mergeNested, omit, type Row } from '../support/rows.ts';
import { isBuiltIn } from './built-in-formats.ts';
import type { Fake } from './fake.ts';
import { HttpError } from './http-error.ts';
import { flattenResource, isJsonApi } from './json-api/resources.ts';
import { applyScimOperation } from './scim-patch.ts';
import type { Table } from './store/table.ts';

/** Gives `base` with the attributes in the body of a write laid over it. */
export function applyRequestBody(fake: Fake, request: RecordedRequest, base: Readonly<Row>): Row {
  const { model, options } = fake;
  if (options.parseBody) return { ...base, ...requireRow(options.parseBody(request)) };
  if (isJsonApi(model)) return { ...base, ...readJsonApiBody(fake, request.body) };

  ensure(
    isBuiltIn(fake, 'write'),
    "The fake cannot read what the model's own format writes. Give stub.model a parseBody option.",
  );
  const body = requireRow(request.body ?? {});
  const operations = body.Operations;
  const isScimPatch = model.format.write === presets.scim.format?.write && Array.isArray(operations);
  if (isScimPatch) return operations.map(requireRow).reduce(applyScimOperation, base);

  const fields = unwrapRootKey(fake, body);
  const isForm = isFormType(request.headers['content-type']);
  const changes = isForm ? castFormFields(fake.table, fields) : fields;
  if (!model.format.mergesNested) return { ...base, ...changes };
  const merged = mergeNested(base, changes);
  return isForm ? mapValues(merged, (value, key) => removeBlankKeys(value, getOwn(fields, key))) : merged;
}

/** Stripe deletes a key of a nested object, such as `metadata`, that is sent with no text. */
function removeBlankKeys(value: unknown, sent: unknown): unknown {
  if (!isRow(value) || !isRow(sent)) return value;
  const blankKeys = Object.keys(sent).filter((key) => sent[key] === '');
  return mapValues(omit(value, blankKeys), (item, key) => removeBlankKeys(item, getOwn(sent, key)));
}

/** Rails takes `{ book: { title } }`, and also the bare attributes. */
function unwrapRootKey({ definition: { rootKey } }: Fake, body: Row): Row {
  const wrapped = rootKey && getOwn(body, rootKey);
  return requireRow(wrapped ?? body);
}

/** A form has only text and files. Text takes the type that other rows have, and a file is stored as a description. */
function castFormFields(table: Table, fields: Row): Row {
  return mapValues(fields, (value, key) => {
    if (value instanceof File) return { name: value.name, type: value.type, size: value.size };
    return table.castField(key, value);
  });
}

/** In JSON:API every id is text, so the foreign keys get back the type that they have in other rows. */
function readJsonApiBody({ model, table }: Fake, body: unknown): Row {
  const row = flattenResource(model, requireRow(getOwn(body, 'data')));
  for (const { kind, foreignKey } of model.relations()) {
    const wasSent = kind === 'belongsTo' && Object.hasOwn(row, foreignKey);
    if (wasSent) row[foreignKey] = table.castField(foreignKey, row[foreignKey]);
  }
  return row;
}

function requireRow(value: unknown): Row {
  if (!isRow(value)) throw new HttpError(400, 'The body holds no record');
  return value;
}
