import { filterKeys, NOTHING, type Row } from '../data/plain.ts';
import { copy } from '../data/values.ts';
import type { RequestOptions } from '../http/options.ts';
import { descend } from '../query/locate.ts';
import type { Query } from '../query/query.ts';
import { readPage } from '../query/read-page.ts';
import { send, startRun } from '../query/send.ts';
import { type ModelClass, SPEC } from '../query/spec.ts';
import { creationBody } from '../record/attempt.ts';
import { readAttribute, writeAttribute } from '../record/attributes.ts';
import { buildNew } from '../record/build.ts';
import { creationTarget } from '../record/own-url.ts';
import { orThrow, save } from '../record/persist.ts';

import { optionsOf } from './steps.ts';

export async function create(
  Model: ModelClass,
  query: Query,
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
  query: Query,
  attributes: Row = NOTHING,
  given?: RequestOptions,
): Promise<object> {
  const spec = Model[SPEC];
  const record = buildNew(Model, attributes, query);
  const list = creationTarget(record);
  const target = { ...descend(list, 'new'), params: creationBody(record, list).row };
  const options = optionsOf(query, given);
  const reply = await send(spec, target, { options }, startRun(spec, options));
  const [defaults = NOTHING] = readPage(spec, target, reply, 'record').rows;
  // What the caller gave wins, and a null id is the server's way to say that the record is new.
  const offered = filterKeys(spec.mapping.rename(defaults), (name, value) => !(name === spec.idName && value === null));
  const modelDefaults = spec.mapping.defaults({ ...query.where, ...attributes });
  for (const [name, value] of Object.entries(offered)) {
    const open = readAttribute(record, name) === undefined || Object.hasOwn(modelDefaults, name);
    if (open && !spec.relationNames.has(name)) writeAttribute(record, name, copy(value));
  }
  return record;
}
