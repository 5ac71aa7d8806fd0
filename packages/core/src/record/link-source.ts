import type { Source } from '../pagination/page.ts';
import type { Row } from '../support/objects.ts';
import { type RecordInstance, stateOf } from './state.ts';

/** The source for the links and rows in a record's row. Links keep their base when the record is read again. */
export function linkSourceOf(record: RecordInstance): Source {
  const { identity, snapshot } = stateOf(record);
  const body = snapshot.source?.body;
  return body === identity.source.body ? identity.source : { ...identity.source, body };
}

/** The source of data that lay inside a row of `source`. */
export function nestedSource({ response, home, resources, body }: Source, pathParams: Readonly<Row>): Source {
  return { response, home, resources, body, pathParams, meta: {} };
}
