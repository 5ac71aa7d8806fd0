import type { AnyModel, Definition } from '@restchain/core';
import { describeModel, type ModelDescription } from '@restchain/core/tooling';
import { demand } from '../errors.ts';
import { isRow } from '../rows.ts';
import { checkOptions, type FakeOptions } from './options.ts';
import { seedRow } from './seed.ts';
import { type Entry, Table } from './table.ts';

/** What the fake server of one model knows. */
export interface Fake {
  readonly Model: AnyModel;
  readonly model: ModelDescription;
  readonly definition: Readonly<Definition>;
  readonly options: FakeOptions;
  readonly table: Table;
  /** For each cursor that was handed out, the row that it follows. */
  readonly bookmarks: Map<string, Entry>;
  /** All the fakes of its stub, latest first. */
  readonly peers: readonly Fake[];
}

export function createFake(Model: AnyModel, rows: readonly object[], options: FakeOptions, peers: Fake[]): Fake {
  const model = describeModel(Model);
  demand(
    Array.isArray(rows) && rows.every(isRow),
    'The rows of stub.model must be an array of objects. For a URL that gives one record, use stub.on().',
  );
  checkOptions(options);
  const definition = definitionOf(Model);
  const seeds = rows.map((row) => seedRow(model, definition, row));
  const table = new Table(model.primaryKey, seeds, options.generateId);
  return { Model, model, definition, options, table, bookmarks: new Map(), peers };
}

/** The fake of a model, or else of a parent or subclass that has the same endpoints. */
export function fakeOf({ peers }: Fake, Model: AnyModel): Fake | undefined {
  const akin = (peer: Fake): boolean =>
    (peer.Model.prototype instanceof Model || Model.prototype instanceof peer.Model) &&
    placesOf(peer.definition) === placesOf(definitionOf(Model));
  return peers.find((peer) => peer.Model === Model) ?? peers.find(akin);
}

/** The endpoints as they were declared, for messages. */
export function placesOf({ endpoints, path, name }: Readonly<Definition>): string {
  const urls = endpoints?.map((endpoint) => (typeof endpoint === 'string' ? endpoint : endpoint.url));
  return urls?.join(', ') ?? path ?? name ?? 'a model without endpoints';
}

function definitionOf(Model: AnyModel): Readonly<Definition> {
  return (Model as AnyModel & { readonly definition: Readonly<Definition> }).definition;
}
