import { plainJson, presets } from '@restchain/core';
import { demand } from '../errors.ts';
import { isForm, type RecordedRequest } from '../request.ts';
import { isRow, omit, own, type Row } from '../rows.ts';
import type { Fake } from './fake.ts';
import { Refusal } from './refusal.ts';
import { isJsonApi, rowOfResource } from './resources.ts';

/** `base`, with what the body of a write brings laid over it. */
export function attributesIn(fake: Fake, request: RecordedRequest, base: Readonly<Row>): Row {
  const { model, definition, options, table } = fake;
  if (options.parseBody) return { ...base, ...objectIn(options.parseBody(request)) };
  if (isJsonApi(model)) return { ...base, ...resourceIn(fake, request.body) };
  const scim = model.format.write === presets.scim.format?.write;
  demand(
    [plainJson, presets.scim.format, presets.stripe.format].some((format) => format?.write === model.format.write),
    "The fake cannot read what the model's own format writes. Give stub.model a parseBody option.",
  );
  const body = objectIn(request.body ?? {});
  if (scim && Array.isArray(body.Operations)) return body.Operations.map(objectIn).reduce(applyOperation, base);

  const fields = objectIn((definition.rootKey && own(body, definition.rootKey)) ?? body);
  if (!isForm(request.headers['content-type'])) return { ...base, ...fields };
  const cast = Object.entries(fields).map(([key, value]) => [
    key,
    value instanceof File ? { name: value.name, type: value.type, size: value.size } : table.castField(key, value),
  ]);
  return { ...base, ...Object.fromEntries(cast) };
}

/** In JSON:API every id is text, so the foreign keys get back the type that they have in other rows. */
function resourceIn({ model, table }: Fake, body: unknown): Row {
  const row = rowOfResource(model, objectIn(own(body, 'data')));
  for (const { kind, foreignKey } of model.relations()) {
    if (kind === 'belongsTo' && Object.hasOwn(row, foreignKey)) {
      row[foreignKey] = table.castField(foreignKey, row[foreignKey]);
    }
  }
  return row;
}

function objectIn(value: unknown): Row {
  if (isRow(value)) return value;
  throw new Refusal(400, 'The body holds no record');
}

/** One operation of a SCIM patch. */
function applyOperation(row: Readonly<Row>, { op, path, value }: Row): Row {
  if (typeof path !== 'string') return { ...row, ...objectIn(value) };
  demand(/^[\w$-]+$/.test(path), `The fake patches whole attributes only, and not "${path}". Use stub.on() for it.`);
  const action = String(op).toLowerCase();
  if (action === 'remove') return omit(row, [path]);
  const held = own(row, path);
  return { ...row, [path]: action === 'add' && Array.isArray(held) ? held.concat(value) : value };
}
