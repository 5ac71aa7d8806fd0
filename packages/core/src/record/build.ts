import { equalitiesIn } from '../conditions/equalities.ts';
import { EMPTY_QUERY } from '../request/query-state.ts';
import type { Row } from '../support/objects.ts';
import { assign, attributesOf } from './attributes.ts';
import type { ChainState, ModelClass } from './compiled-model.ts';
import { propertiesOf, type RecordInstance, stateOf } from './state.ts';

/** Given to a constructor by the library, which sets the attributes afterwards, when the class's fields are in place. */
export const ATTRIBUTES_FOLLOW: Readonly<Row> = Object.freeze({});

export function construct(Model: ModelClass): RecordInstance {
  const record = new Model(ATTRIBUTES_FOLLOW);
  const properties = propertiesOf(record);
  // A field that is only declared, as `title!: string`, would hide a relation or a setter.
  for (const name in properties) if (properties[name] === undefined) delete properties[name];
  return record;
}

/** Gives a new record its defaults, the conditions of the chain that builds it, and its attributes. */
export function initialize(record: RecordInstance, attributes: Row, query: ChainState = EMPTY_QUERY): void {
  const { model, identity } = stateOf(record);
  const { mapping, settings, placeholders, idName } = model;
  const conditions = equalitiesIn(query.where);
  assign(record, mapping.defaults({ ...attributesOf(record), ...conditions, ...attributes }));
  assign(record, conditions);
  assign(record, attributes);
  const unset = Object.keys(attributes).filter(
    (name) => attributes[name] === undefined && name !== idName && placeholders.has(mapping.names.toWire(name)),
  );
  identity.markBuilt({ ...query, unset: [...query.unset, ...unset] });
  query.owner?.built(record);
  settings.callbacks?.afterInitialize?.(record);
}

export function buildNew(Model: ModelClass, attributes: Row = {}, query?: ChainState): RecordInstance {
  const record = construct(Model);
  initialize(record, attributes, query);
  return record;
}
