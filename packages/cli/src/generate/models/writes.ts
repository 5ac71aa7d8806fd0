// How the records of a list are created and updated.

import type { ModelDescription } from '../../description/model.ts';
import { asText, sameItems } from '../../support/data.ts';
import { sameNoun } from '../../support/words.ts';
import type { Operation, Route } from '../document/operations.ts';
import { nounsOf } from '../document/paths.ts';
import type { Schema, Schemas } from '../document/schemas.ts';
import { type List, schemaAt } from './lists.ts';
import { findRecordBody, type RecordRoute } from './records.ts';

type UpdateSettings = Pick<ModelDescription, 'updateMethod' | 'partialUpdateMethod' | 'sendChangesOnly'>;
type WriteSettings = UpdateSettings &
  Pick<ModelDescription, 'readOnlyAttributes' | 'encoding' | 'rootKey' | 'itemCreatedKey'>;

export interface Writes {
  readonly settings: WriteSettings;
  /** What `create` takes. */
  readonly input?: Schema;
}

/** A PUT that is described so keeps what it is not sent. */
const SAYS_MERGE =
  /partial(ly)? update|only (the )?(\w+ ){0,2}(fields|properties|attributes|values) (that are |you )?(provided|specified|supplied|included|sent|set)|(unspecified|omitted) \w+ (will )?(remain|stay|are (left|not))|(remain|left) unchanged/i;

export function describeWrites(list: List, record: RecordRoute | undefined, schemas: Schemas): Writes {
  const create = list.route.post;
  const route = record?.key === undefined ? undefined : record.route;
  const [update, updateSettings] = route ? updateOf(route, list, schemas) : [undefined, {}];
  const body = (create ?? update)?.body;
  const rootKey = body && rootKeyOf(body.schema, list, schemas);
  const createdAt = findRecordBody(create?.answer, list, schemas)?.path ?? [];
  const settings: WriteSettings = {
    ...updateSettings,
    encoding: encodingOf([create, update]),
    rootKey,
    itemCreatedKey: createdAt.length > 0 && !sameItems(createdAt, record?.body?.path ?? []) ? createdAt : undefined,
    readOnlyAttributes: create || update ? readOnlyAttributes(list, record, [create, update], schemas) : undefined,
  };
  const input = create && attributesOf(create, list, schemas);
  return { settings, input: input?.properties.size ? input : undefined };
}

function updateOf({ patch, put, post }: Route, list: List, schemas: Schemas): [Operation | undefined, UpdateSettings] {
  if (patch && takesAttributes(patch)) return [patch, { updateMethod: 'PATCH' }];
  if (put) {
    const merges = SAYS_MERGE.test(`${asText(put.node.summary)} ${asText(put.node.description)}`);
    const takesAnyPart = merges || attributesOf(put, list, schemas)?.required.size === 0;
    return [
      put,
      { updateMethod: 'PUT', partialUpdateMethod: takesAnyPart ? 'PUT' : undefined, sendChangesOnly: merges },
    ];
  }
  // A POST that takes nothing is an action, such as running a job.
  if (!post?.body && !post?.parameters.some((each) => each.in === 'query')) return [undefined, {}];
  return [post, { updateMethod: 'POST', partialUpdateMethod: 'POST', sendChangesOnly: true }];
}

/** A PATCH that takes a list of operations (RFC 6902) cannot take a record's changes. */
function takesAttributes({ body }: Operation): boolean {
  return !body || (body.encoding !== 'other' && !sameItems(body.schema.types, ['array']));
}

/** One encoding serves all of a model's writes. A `Blob` makes any body multipart, so JSON wins over that. */
function encodingOf(operations: readonly (Operation | undefined)[]): WriteSettings['encoding'] {
  const encodings = operations.flatMap((operation) => operation?.body?.encoding ?? []);
  if (encodings.includes('json')) return undefined;
  return (['form', 'multipart'] as const).find((encoding) => encodings.includes(encoding));
}

/** The member in which a body wraps the attributes, as in `{ book: { … } }`. */
function rootKeyOf(body: Schema, { row, route, isJsonApi }: List, schemas: Schemas): string | undefined {
  if (isJsonApi) return undefined;
  const names = [...body.properties.keys()];
  return names.find((name) => {
    const inner = schemas.property(body, name);
    if (row.properties.has(name) || inner.properties.size === 0) return false;
    const isNamedForRecord = name === 'data' || sameNoun(name, nounsOf(route.path).at(-1) ?? '');
    const holdsAttributes = [...inner.properties.keys()].some((attribute) => row.properties.has(attribute));
    if (names.length === 1) return isNamedForRecord || holdsAttributes;
    return isNamedForRecord && holdsAttributes && !names.some((other) => row.properties.has(other));
  });
}

function attributesOf({ body }: Operation, list: List, schemas: Schemas): Schema | undefined {
  if (!body) return undefined;
  if (list.isJsonApi) return schemaAt(body.schema, ['data', 'attributes'], schemas);
  const rootKey = rootKeyOf(body.schema, list, schemas);
  return rootKey === undefined ? body.schema : schemas.property(body.schema, rootKey);
}

/** Those that the document marks so, and those that a PUT of the whole row would be refused for. */
function readOnlyAttributes(
  list: List,
  record: RecordRoute | undefined,
  operations: readonly (Operation | undefined)[],
  schemas: Schemas,
): string[] {
  const bodies = operations.flatMap((operation) => (operation && attributesOf(operation, list, schemas)) ?? []);
  const isMarked = (schema: Schema, name: string): boolean => schemas.property(schema, name).keywords.readOnly === true;
  const isWritten = (name: string): boolean =>
    bodies.some((body) => body.properties.has(name) && !isMarked(body, name));
  const put = record?.route.put;
  const putBody = put && operations.includes(put) ? attributesOf(put, list, schemas) : undefined;
  const refusesOthers = putBody?.keywords.additionalProperties === false && putBody.properties.size > 0;

  const rows = record?.body ? [list.row, record.body.schema] : [list.row];
  const names = rows.flatMap((row) =>
    [...row.properties.keys()].filter((name) => refusesOthers || isMarked(row, name)),
  );
  return [...new Set(names)].filter((name) => !isWritten(name));
}
