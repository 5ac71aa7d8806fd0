// Where one row of a list has its own URL.

import { keyAttributes } from '../../guess/rows.ts';
import { type Path, ranked } from '../../support/data.ts';
import { sameNoun, squash } from '../../support/words.ts';
import type { Answer, Route } from '../document/operations.ts';
import {
  endsWithPlaceholder,
  isQualifier,
  listPathOf,
  nounsOf,
  outlineOf,
  placeholdersOf,
  sharedPlaceholders,
  sharedSegments,
} from '../document/paths.ts';
import { isScalar, originalOf, type Schema, type Schemas } from '../document/schemas.ts';
import { keyFor } from './keys.ts';
import { type List, resourceRow } from './lists.ts';

/** Where a response has a record. */
export interface RecordBody {
  readonly path: Path;
  readonly schema: Schema;
  /** From 0 to 1: how much it is like the list's row. */
  readonly likeness: number;
}

export interface RecordRoute {
  readonly route: Route;
  readonly body: RecordBody | undefined;
  /** Missing where the document does not tell which attribute names a record. */
  readonly key: string | undefined;
  /** What fills each placeholder before the last: one of the list's, by its index, or an attribute of the row. */
  readonly parents: readonly (number | string)[];
}

export class RecordRoutes {
  readonly #routes: readonly Route[];
  readonly #schemas: Schemas;

  /** `routes` are those that are no lists. */
  constructor(routes: readonly Route[], schemas: Schemas) {
    this.#routes = routes.filter(({ path }) => endsWithPlaceholder(path));
    this.#schemas = schemas;
  }

  find(list: List): RecordRoute | undefined {
    const outline = outlineOf(list.route.path);
    const below = this.#routes
      .filter(({ path }) => outlineOf(listPathOf(path)) === outline)
      .map((route) => this.#describe(route, list))
      .filter((record) => record !== undefined && !givesSomethingElse(record, list)) as RecordRoute[];
    const keyed = below.filter(({ key }) => key !== undefined);
    const readable = keyed.find(({ route }) => route.get);
    if (readable) return readable;
    // A path below the list that only deletes often takes a row out of the list, which is then what `destroy` means.
    return keyed[0] ?? this.#elsewhere(list) ?? below[0];
  }

  #elsewhere(list: List): RecordRoute | undefined {
    const { path } = list.route;
    const candidates = this.#routes
      .filter((route) => route.get && !isPeerOfOwner(route.path, path) && this.#givesSameKind(route, list))
      .flatMap((route) => this.#describe(route, list) ?? [])
      .filter(({ key }) => key !== undefined);
    const isNamedAlike = (route: Route): boolean =>
      sameNoun(nounsOf(route.path).at(-1) ?? '', nounsOf(path).at(-1) ?? '');
    const score = ({ route }: RecordRoute): number =>
      1 + sharedSegments(route.path, path) + (isNamedAlike(route) ? 10 : 0) + 1 / route.path.length;
    return ranked(candidates, score)[0];
  }

  /** The same type may serve several resources, so the path must name this one too. */
  #givesSameKind(route: Route, list: List): boolean {
    const body = findRecordBody(route.get?.answer, list, this.#schemas);
    if (!body || list.row.properties.size === 0) return false;
    const noun = nounsOf(route.path).at(-1) ?? '';
    const isBeside = outlineOf(list.route.path).startsWith(`${outlineOf(listPathOf(route.path))}/`);
    const isNamedInPath = nounsOf(list.route.path)
      .slice(-1)
      .some((each) => sameNoun(each, noun));
    // The rows of a union are of several kinds, and such a path serves one of them.
    if (list.row.options && !body.schema.options) return false;
    const isSearch = nounsOf(list.route.path).slice(-1).some(isQualifier);
    const isVariant = isBeside && this.#isVariantOfList(route, list);
    if (body.likeness < 1)
      return body.likeness >= 0.6 && (isNamedInPath || (isVariant && (isSearch || body.likeness >= 0.85)));
    const typeName = squash(originalOf(list.row).name ?? '');
    const isHomeOfType =
      placeholdersOf(route.path).length === 1 && typeName.startsWith(squash(noun).slice(0, -3) || squash(noun));
    return isNamedInPath || isHomeOfType || isVariant;
  }

  /** Such as `/books/search` for `/books/{id}`, and unlike `/books/{id}/reviews`. */
  #isVariantOfList(route: Route, list: List): boolean {
    return !outlineOf(list.route.path).startsWith(`${outlineOf(route.path)}/`);
  }

  #describe(route: Route, list: List): RecordRoute | undefined {
    const schemas = this.#schemas;
    const placeholders = placeholdersOf(route.path);
    const placeholder = placeholders.pop() as string;
    const shared = sharedPlaceholders(route.path, list.route.path);
    const parents = placeholders.map((name, index) => (index < shared ? index : attributeFor(name, list.row, schemas)));
    if (parents.includes(undefined)) return undefined;

    const operations = [route.get, route.patch, route.put, route.delete, route.post];
    const parameter = operations
      .flatMap((operation) => operation?.parameters ?? [])
      .find((each) => each.in === 'path' && each.name === placeholder);
    const key = keyFor({ placeholder, parameter, noun: nounsOf(route.path).at(-1) ?? '', row: list.row, schemas });
    const answer = route.get?.answer ?? route.patch?.answer ?? route.put?.answer;
    return { route, key, parents: parents as (number | string)[], body: findRecordBody(answer, list, schemas) };
  }
}

/** The rows of `/repos/{owner}/{repo}/forks` are repos, but need not share the owner in the list's path. */
function isPeerOfOwner(recordPath: string, listPath: string): boolean {
  return placeholdersOf(recordPath).length > 1 && outlineOf(listPath).startsWith(`${outlineOf(recordPath)}/`);
}

function givesSomethingElse({ route, body }: RecordRoute, { row }: List): boolean {
  const answer = route.get?.answer?.schema;
  return answer !== undefined && answer.properties.size > 0 && row.properties.size > 0 && !body;
}

/** The attribute that holds a parent's id, as `shop_id` does for `{shopId}`. */
function attributeFor(placeholder: string, row: Schema, schemas: Schemas): string | undefined {
  const isOwnKey = keyAttributes([placeholder], '').length > 0 || /^(name|key|slug)$/i.test(placeholder);
  if (isOwnKey) return undefined;
  return [...row.properties.keys()].find(
    (name) =>
      /^[A-Za-z_]\w*$/.test(name) && squash(name) === squash(placeholder) && isScalar(schemas.property(row, name)),
  );
}

/** The part of a response that is most like the list's row: the body itself, or a member of its envelope. */
export function findRecordBody(answer: Answer | undefined, list: List, schemas: Schemas): RecordBody | undefined {
  if (!answer) return undefined;
  if (list.isJsonApi) {
    const schema = resourceRow(schemas.property(answer.schema, 'data'), schemas);
    return { path: [], schema, likeness: likenessOf(schema, list.row) };
  }
  const bodies = possibleRecords(answer.schema, [], schemas).map(([path, schema]) => ({
    path,
    schema,
    likeness: likenessOf(schema, list.row),
  }));
  return ranked(bodies, ({ likeness, path }) => likeness - 0.05 * path.length)[0];
}

function possibleRecords(schema: Schema, path: Path, schemas: Schemas): [Path, Schema][] {
  if (schema.properties.size === 0) return [];
  const names = [...schema.properties.keys()];
  // What has a key of its own is a record, and the objects in it are other records.
  const isRecord = path.length === 2 || names.length > 8 || keyAttributes(names, '').length > 0;
  const inner = isRecord
    ? []
    : names.flatMap((name) => possibleRecords(schemas.property(schema, name), [...path, name], schemas));
  return [[path, schema], ...inner];
}

function likenessOf(record: Schema, row: Schema): number {
  if (isKindOf(record, originalOf(row)) || isKindOf(row, originalOf(record))) return 1;
  const shared = [...row.properties.keys()].filter((name) => record.properties.has(name)).length;
  return shared === 0 ? 0 : (0.9 * shared) / Math.min(row.properties.size, record.properties.size);
}

function isKindOf(schema: Schema, base: Schema): boolean {
  if (originalOf(schema) === base) return true;
  return [...schema.parts, ...(schema.options ?? [])].some((part) => isKindOf(part, base));
}
