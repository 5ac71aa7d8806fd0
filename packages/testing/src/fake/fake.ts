import type { AnyModel, Definition } from '@restchain/core';
import { describeModel, type ModelDescription, type Translation } from '@restchain/core/tooling';
import { ensure } from '../support/checks.ts';
import type { Param } from '../support/params.ts';
import { isRow } from '../support/rows.ts';
import { checkOptions, type FakeOptions } from './options.ts';
import { toServerRow } from './store/seed.ts';
import { type StoredRow, Table } from './store/table.ts';

/** What the fakes of one stub have in common. */
export interface SharedState {
  /** All of them, latest first. */
  readonly allFakes: readonly Fake[];
  /** What the client's dialects have made of filters, latest last. */
  readonly translations: ReadonlyMap<string, Translation>;
}

/** What the fake server of one model knows. */
export interface Fake extends SharedState {
  readonly Model: AnyModel;
  readonly model: ModelDescription;
  readonly definition: Readonly<Definition>;
  readonly options: FakeOptions;
  readonly table: Table;
  /** For each cursor that was handed out, the last row before its page. */
  readonly cursors: Map<string, StoredRow>;
  /** Under `cursorAlone`, the parameters that its cursors stand for. */
  readonly cursorQueries: (readonly Param[])[];
}

export function createFake(Model: AnyModel, rows: readonly object[], options: FakeOptions, shared: SharedState): Fake {
  const model = describeModel(Model);
  ensure(
    Array.isArray(rows) && rows.every(isRow),
    'The rows of stub.model must be an array of objects. For a URL that gives one record, use stub.on().',
  );
  checkOptions(options);
  const definition = getDefinition(Model);
  const serverRows = rows.map((row) => toServerRow(model, definition, row));
  const table = new Table(model.primaryKey, serverRows, options.generateId);
  return { Model, model, definition, options, table, cursors: new Map(), cursorQueries: [], ...shared };
}

/** The fake of a model in the same stub, or else that of a parent or subclass with the same endpoints. */
export function findFake({ allFakes }: Fake, Model: AnyModel): Fake | undefined {
  return allFakes.find((fake) => fake.Model === Model) ?? allFakes.find((fake) => servesRelative(fake, Model));
}

function servesRelative(fake: Fake, Model: AnyModel): boolean {
  const isParentOrSubclass = fake.Model.prototype instanceof Model || Model.prototype instanceof fake.Model;
  if (!isParentOrSubclass) return false;
  return describeEndpoints(fake.definition) === describeEndpoints(getDefinition(Model));
}

/** The endpoints as they were declared. */
export function describeEndpoints({ endpoints, path, name }: Readonly<Definition>): string {
  if (!endpoints) return path ?? name ?? 'a model without endpoints';
  return endpoints.map((endpoint) => (typeof endpoint === 'string' ? endpoint : endpoint.url)).join(', ');
}

function getDefinition(Model: AnyModel): Readonly<Definition> {
  return (Model as AnyModel & { readonly definition: Readonly<Definition> }).definition;
}
