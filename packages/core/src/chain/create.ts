import type { RequestOptions } from '../http/options.ts';
import { collectForCreation } from '../persistence/outgoing.ts';
import { throwIfFailed } from '../persistence/perform-write.ts';
import { writeRecord } from '../persistence/write-record.ts';
import { readAttribute, writeAttribute } from '../record/attributes.ts';
import { buildNew } from '../record/build.ts';
import { COMPILED } from '../record/compiled-model.ts';
import { creationTarget } from '../record/own-url.ts';
import type { RecordInstance } from '../record/state.ts';
import { targetBelow } from '../request/locate.ts';
import { readPage } from '../request/read-page.ts';
import { sendRequest, startScope } from '../request/send.ts';
import { EMPTY, filterKeys, type Row } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';
import type { ChainParts } from './chain-steps.ts';
import type { Need } from './finders.ts';
import { optionsOf, writeOptionsOf } from './step-arguments.ts';

export async function create(
  { Model, query }: ChainParts,
  attributes: Row | undefined,
  given: RequestOptions | undefined,
  need: Need,
): Promise<RecordInstance> {
  const record = buildNew(Model, attributes, query);
  const result = await writeRecord(record, { kind: 'save' }, writeOptionsOf(query, given));
  if (result.ok) query.owner?.created(record);
  if (need === 'required') throwIfFailed(record, result);
  return record;
}

export async function requestNew(
  { Model, query }: ChainParts,
  attributes: Row = EMPTY,
  given?: RequestOptions,
): Promise<RecordInstance> {
  const model = Model[COMPILED];
  const record = buildNew(Model, attributes, query);
  const list = creationTarget(record);
  const target = { ...targetBelow(list, 'new'), params: collectForCreation(record, list).row };
  const options = optionsOf(query, given);
  const reply = await sendRequest(model, target, { options }, startScope(model, options));
  const [defaults = EMPTY] = readPage(model, target, reply, 'record').rows;
  // What the caller gave wins, and a null id is the server's way to say that the record is new.
  const offered = filterKeys(
    model.mapping.rename(defaults),
    (name, value) => !(name === model.idName && value === null),
  );
  const modelDefaults = model.mapping.defaults({ ...query.where, ...attributes });
  for (const [name, value] of Object.entries(offered)) {
    const open = readAttribute(record, name) === undefined || Object.hasOwn(modelDefaults, name);
    if (open && !model.relationNames.has(name)) writeAttribute(record, name, deepCopy(value));
  }
  return record;
}
