import type { RequestOptions } from '../http/options.ts';
import { creationBody } from '../record/attempt.ts';
import { readAttribute, writeAttribute } from '../record/attributes.ts';
import { buildNew } from '../record/build.ts';
import { COMPILED, type ModelClass } from '../record/compiled-model.ts';
import { creationTarget } from '../record/own-url.ts';
import { orThrow, save } from '../record/persist.ts';
import { targetBelow } from '../request/locate.ts';
import type { QueryState } from '../request/query-state.ts';
import { readPage } from '../request/read-page.ts';
import { sendRequest, startScope } from '../request/send.ts';
import { EMPTY, filterKeys, type Row } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';
import { optionsOf } from './steps.ts';

export async function create(
  Model: ModelClass,
  query: QueryState,
  required: boolean,
  attributes?: Row,
  given?: RequestOptions,
): Promise<object> {
  const record = buildNew(Model, attributes, query);
  const outcome = save(record, 'save', optionsOf(query, given));
  if (!(await outcome)) query.owner?.created(record);
  else if (required) await orThrow(record, outcome);
  return record;
}

export async function requestNew(
  Model: ModelClass,
  query: QueryState,
  attributes: Row = EMPTY,
  given?: RequestOptions,
): Promise<object> {
  const model = Model[COMPILED];
  const record = buildNew(Model, attributes, query);
  const list = creationTarget(record);
  const target = { ...targetBelow(list, 'new'), params: creationBody(record, list).row };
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
