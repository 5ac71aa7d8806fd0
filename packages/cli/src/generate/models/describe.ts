// Puts together what is known of each list into the description of its model.

import type { ModelDescription } from '../../description/model.ts';
import type { TypeDeclaration } from '../../description/types.ts';
import { keyAttributes } from '../../guess/rows.ts';
import { asList, asRow, asText, unique } from '../../support/data.ts';
import type { Document } from '../document/document.ts';
import { Operations, type Route } from '../document/operations.ts';
import { endsWithPlaceholder, nounsOf } from '../document/paths.ts';
import { descriptionOf, isScalar, originalOf, type Schema, Schemas } from '../document/schemas.ts';
import { withConvention } from '../paging/conventions.ts';
import { type InferredPaging, inferPaging } from '../paging/infer.ts';
import { nameClasses } from './class-names.ts';
import { endpointsOf } from './endpoints.ts';
import { describeQuery, filterMembers, type Query } from './filters.ts';
import { findList, type List, looksPaged, schemaAt } from './lists.ts';
import { firstParagraph } from './prose.ts';
import { type RecordRoute, RecordRoutes } from './records.ts';
import { type Resource, relationsOf } from './relations.ts';
import { TypeBuilder } from './type-builder.ts';
import { describeWrites } from './writes.ts';

export interface DescribedList {
  readonly path: string;
  readonly model: ModelDescription;
  /** What is unsure about its rows and its paging. */
  readonly doubts: readonly string[];
}

/** The lists of a document, from which models are made. */
export class Catalog {
  readonly routes: readonly Route[];
  readonly #schemas: Schemas;
  readonly #types: TypeBuilder;
  readonly #lists: readonly List[];
  readonly #pagings: ReadonlyMap<List, InferredPaging>;
  readonly #apiVersion: string | undefined;
  /** The names of row types that were put together, by the schemas of the row and of the record. */
  readonly #rowTypes = new Map<Schema, Map<Schema | undefined, string>>();

  constructor(document: Document) {
    this.#schemas = new Schemas(document);
    this.#types = new TypeBuilder(this.#schemas);
    this.#apiVersion = asText(asRow(document.root.info).version);
    this.routes = new Operations(document, this.#schemas).routes();
    this.#lists = this.routes.flatMap((route) => findList(route, this.#schemas, document.root) ?? []);
    this.#pagings = new Map(this.#lists.map((list) => [list, inferPaging(list)]));
  }

  get listPaths(): string[] {
    return this.#lists.map(({ route }) => route.path);
  }

  /** The paths that take a position as a list does, but are not known to give objects. */
  get skippedPaths(): string[] {
    const listPaths = new Set(this.listPaths);
    const others = this.routes.filter(({ path }) => !listPaths.has(path) && !endsWithPlaceholder(path));
    return others.filter((route) => looksPaged(route, this.#schemas)).map(({ path }) => path);
  }

  /** The models of the lists whose path is wanted, and the types that they need. */
  describe(isWanted: (path: string) => boolean): { lists: DescribedList[]; types: TypeDeclaration[] } {
    // All lists are named, so that a class keeps its name whichever others are wanted.
    const classNames = nameClasses(this.#lists);
    const listRoutes = new Set(this.#lists.map(({ route }) => route));
    const records = new RecordRoutes(
      this.routes.filter((route) => !listRoutes.has(route)),
      this.#schemas,
    );
    const resources = this.#lists
      .filter(({ route }) => isWanted(route.path))
      .map((list): Resource => {
        const record = records.find(list);
        const primaryKey = record?.key ?? this.#keyByName(list) ?? 'id';
        return {
          list,
          record,
          primaryKey,
          className: classNames.get(list) as string,
          endpoints: endpointsOf(list, record, primaryKey),
        };
      });
    const lists = resources.map((resource) => this.#describe(resource, resources));
    return { lists, types: this.#types.finish() };
  }

  #keyByName({ row, route }: List): string | undefined {
    const attributes = [...row.properties.keys()].filter((name) => isScalar(this.#schemas.property(row, name)));
    return keyAttributes(attributes, nounsOf(route.path).at(-1) ?? '')[0];
  }

  #describe(resource: Resource, all: readonly Resource[]): DescribedList {
    const { list, className, primaryKey, endpoints } = resource;
    const record = resource.record?.key === undefined ? undefined : resource.record;
    const { settings, input } = describeWrites(list, record, this.#schemas);
    const { reading, doubt, unknownOrder } = this.#reading(resource);
    const [place, ...rivals] = [list.itemsPath, ...list.rivals].map((path) => `"${path.join('.')}"`);
    const rowDoubt =
      rivals.length > 0 ? `they are read from ${place}, but may be those in ${rivals.join(' or ')}` : undefined;
    const notes = [
      rowDoubt && `The rows are unsure: ${rowDoubt}.`,
      doubt && `Paging is unsure: ${doubt}.`,
      unknownOrder && `order() needs an orderKey: it is not known what "${unknownOrder}" takes.`,
      resource.record &&
        !record &&
        `No attribute is known to fill ${resource.record.route.path}, so a record has no endpoint.`,
    ];
    const model: ModelDescription = {
      className,
      doc: docOf(list),
      notes: notes.filter((note) => typeof note === 'string'),
      endpoints: endpoints.templates,
      primaryKey,
      rowType: this.#rowType(list.row, record, className),
      inputType: input && this.#inputType(input, className),
      inputPlaceholders: endpoints.placeholders.filter((name) => !input?.properties.has(name)),
      ...this.#envelopes(list, record),
      ...reading,
      ...settings,
      relations: relationsOf(resource, all, this.#schemas),
    };
    const doubts = [rowDoubt && `its rows are unsure: ${rowDoubt}`, doubt].filter((each) => each !== undefined);
    return { path: list.route.path, model, doubts };
  }

  #reading(resource: Resource): { reading: Partial<ModelDescription>; doubt?: string; unknownOrder?: string } {
    // The preset says conditions on any attribute, so such a model has no `filters`.
    if (takesJsonFilter(resource.list)) return { reading: { preset: 'loopback' } };
    const inferred = this.#pagings.get(resource.list) as InferredPaging;
    const { paging, doubt } = withConvention(inferred, [...this.#pagings.values()]);
    const { conditions, unknownOrder, ...query } = describeQuery(resource, paging, this.#apiVersion);
    const filtersType = this.#filtersType(resource, conditions);
    return { reading: { ...query, paging, filtersType }, doubt, unknownOrder };
  }

  #envelopes(list: List, record: RecordRoute | undefined): Partial<ModelDescription> {
    if (list.isJsonApi) {
      const item = this.#schemas.items(
        schemaAt(list.operation.answer?.schema as Schema, list.itemsPath, this.#schemas),
      );
      const { keywords } = this.#schemas.property(item, 'type');
      return { jsonApi: { type: asText(keywords.const ?? asList(keywords.enum)[0]) } };
    }
    return {
      itemsKey: list.itemsPath,
      rowKey: list.rowKey === undefined ? undefined : [list.rowKey],
      itemKey: record?.body?.path,
      errorKey: reportsErrorsInSuccess(list) ? ['error'] : undefined,
    };
  }

  /** A row's attributes, and as optional ones those that only its own URL gives. */
  #rowType(row: Schema, record: RecordRoute | undefined, className: string): string | undefined {
    const whole = record?.body && originalOf(record.body.schema);
    const hasMore = whole && [...whole.properties.keys()].some((name) => !row.properties.has(name));
    if (row.properties.size === 0) return undefined;

    const known = this.#rowTypes.get(originalOf(row)) ?? new Map<Schema | undefined, string>();
    this.#rowTypes.set(originalOf(row), known);
    const key = hasMore ? whole : undefined;
    const name =
      known.get(key) ??
      (key ? this.#declareBoth(row, key, className) : this.#types.nameOfObject(row, `${className}Row`));
    known.set(key, name);
    return name;
  }

  #declareBoth(row: Schema, whole: Schema, className: string): string {
    const further = this.#types.membersOf(whole).filter(({ name }) => !row.properties.has(name));
    const members = [...this.#types.membersOf(row), ...further.map((member) => ({ ...member, optional: true }))];
    const noun =
      whole.name
        ?.split('.')
        .at(-1)
        ?.replace(/\W*(Response|Full)$/, '') || className;
    return this.#types.declare(`${noun} Row`, members, descriptionOf(row));
  }

  #inputType(input: Schema, className: string): string {
    const keywordsOf = (name: string): Schema['keywords'] => this.#schemas.property(input, name).keywords;
    const names = [...input.properties.keys()];
    const differs = names.some((name) => keywordsOf(name).readOnly === true || keywordsOf(name).writeOnly === true);
    if (!differs) return this.#types.nameOfObject(input, `${className}Input`);
    const members = this.#types
      .membersOf(input)
      .filter(({ name }) => keywordsOf(name).readOnly !== true)
      .map((member) => ({ ...member, optional: !input.required.has(member.name) }));
    return this.#types.declare(`${className}Input`, members);
  }

  #filtersType(resource: Resource, conditions: Query['conditions']): string | undefined {
    const members = filterMembers(resource, conditions, this.#types, this.#schemas);
    return members.length > 0 ? this.#types.declare(`${resource.className}Filters`, members) : undefined;
  }
}

/** Whether conditions, order and paging all go in one JSON `filter`, as the preset `loopback` sends them. */
function takesJsonFilter({ operation }: List): boolean {
  const filter = operation.parameters.find((each) => each.in === 'query' && each.name === 'filter');
  return filter !== undefined && ['where', 'limit', 'skip'].every((name) => filter.schema.properties.has(name));
}

/** A server whose envelope has `ok` answers a failure with 200 too, and the document's other response has its `error`. */
function reportsErrorsInSuccess({ operation, row }: List): boolean {
  const failure = operation.failure?.schema.properties;
  const hasFlag = ['ok', 'success'].some((name) => operation.answer?.schema.properties.has(name) && failure?.has(name));
  return hasFlag && failure?.has('error') === true && !row.properties.has('error');
}

function docOf({ operation, row }: List): string | undefined {
  const { summary, description } = operation.node;
  const texts = [asText(summary) ?? asText(description), descriptionOf(row)].map(firstParagraph);
  return unique(texts.filter(Boolean)).join('\n\n') || undefined;
}
