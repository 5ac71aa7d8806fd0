import type { AnyModel } from '../api/any.ts';
import type { Resource } from '../api/resource.ts';
import { requestBelowRecord } from '../chain/request.ts';
import { addIncludes } from '../chain/step-arguments.ts';
import type { FieldErrors } from '../formats/field-errors.ts';
import { acceptOptions } from '../http/accept-options.ts';
import type { RequestOptions } from '../http/options.ts';
import type { ResponseInfo } from '../http/reply.ts';
import { throwIfFailed, type WriteResult } from '../persistence/perform-write.ts';
import { reread } from '../persistence/reread.ts';
import { unknownAttributesOf, validate } from '../persistence/validate.ts';
import { updateRecord, writeRecord } from '../persistence/write-record.ts';
import { assign, attributesOf, edit } from '../record/attributes.ts';
import { becomes } from '../record/becomes.ts';
import { ATTRIBUTES_FOLLOW, initialize } from '../record/build.ts';
import { changesOf } from '../record/changes.ts';
import { COMPILED, MODEL_CLASS, type ModelClass } from '../record/compiled-model.ts';
import { change, changeLater, watched, watchedDeeply, watchedWithRelations } from '../record/proxies.ts';
import {
  isRecord,
  modelOf,
  propertiesOf,
  RecordInstance,
  resourceTypeOf,
  stateOf,
  withoutProxy,
} from '../record/state.ts';
import { createRelated } from '../relations/create.ts';
import { include, includeAgain } from '../relations/include.ts';
import { toPlain, withJsonIntegers } from '../relations/to-json.ts';
import type { CustomRequestOptions } from '../request/custom-request.ts';
import { startScope } from '../request/send.ts';
import { check } from '../support/check.ts';
import { EMPTY, filterKeys, type Row } from '../support/objects.ts';
import type { OpenAttributes, Untyped } from '../support/untyped.ts';
import { deepCopy } from '../support/values.ts';

/** What every record can do. The members are documented in the `Resource` interface. `this` may be a proxy. */
export class BaseRecord extends RecordInstance implements Resource<OpenAttributes> {
  constructor(attributes?: Row) {
    super((new.target as unknown as ModelClass)[COMPILED]);
    if (attributes !== ATTRIBUTES_FOLLOW) initialize(this, attributes ?? EMPTY);
  }

  async save(options?: RequestOptions): Promise<boolean> {
    return (await write(this, 'save', options)).ok;
  }

  async saveOrThrow(options?: RequestOptions): Promise<true> {
    return throwIfFailed(this, await write(this, 'save', options));
  }

  async update(attributes: object, options?: RequestOptions): Promise<boolean> {
    return (await update(this, attributes, 'whole', options)).ok;
  }

  async updateOrThrow(attributes: object, options?: RequestOptions): Promise<true> {
    return throwIfFailed(this, await update(this, attributes, 'whole', options));
  }

  async partialUpdate(attributes: object, options?: RequestOptions): Promise<boolean> {
    return (await update(this, attributes, 'partial', options)).ok;
  }

  async partialUpdateOrThrow(attributes: object, options?: RequestOptions): Promise<true> {
    return throwIfFailed(this, await update(this, attributes, 'partial', options));
  }

  async destroy(options?: RequestOptions): Promise<this> {
    throwIfFailed(this, await write(this, 'destroy', options));
    return this;
  }

  async reload(options?: RequestOptions): Promise<this> {
    await changeLater(this, (record) => reload(record, acceptOptions(options)));
    return this;
  }

  validate(options?: RequestOptions): Promise<boolean> {
    return changeLater(this, (record) => validate(record, acceptOptions(options)));
  }

  get errors(): FieldErrors {
    return stateOf(watched(this)).writes.errors;
  }

  /** `JSON.stringify` passes a key. */
  toJSON(key?: string): Row {
    const data = isRecord(this) ? toPlain(watchedWithRelations(this)) : { ...propertiesOf(this) };
    return key === undefined ? data : (withJsonIntegers(data) as Row);
  }

  get $attributes(): Row {
    const record = watchedDeeply(this);
    const { snapshot, model } = stateOf(record);
    const embedded = filterKeys(snapshot.attributes, (name) => model.relationNames.has(name));
    return { ...deepCopy(embedded), ...attributesOf(record) };
  }

  $assign(attributes: object): this {
    change(this, (record) => assign(record, attributes));
    return this;
  }

  $edit(recipe: (draft: Row) => unknown): this {
    change(this, (record) => edit(record, recipe));
    return this;
  }

  get $changes(): Record<string, [unknown, unknown]> {
    return changesOf(watchedDeeply(this));
  }

  get $dirty(): boolean {
    return Object.keys(changesOf(watchedDeeply(this))).length > 0;
  }

  get $persisted(): boolean {
    return stateOf(watched(this)).identity.persisted;
  }

  get $parent(): unknown {
    return stateOf(this).parent;
  }

  get $response(): ResponseInfo | undefined {
    const { writes, snapshot } = stateOf(watched(this));
    return writes.response ?? snapshot.source?.response;
  }

  get $meta(): Row {
    const { writes, snapshot } = stateOf(watched(this));
    return deepCopy(writes.meta ?? snapshot.source?.meta ?? {});
  }

  get $warnings(): FieldErrors {
    return stateOf(watched(this)).writes.warnings;
  }

  get $type(): string | undefined {
    return resourceTypeOf(this);
  }

  get $unknown(): string[] {
    return unknownAttributesOf(watchedDeeply(this));
  }

  $becomes<M extends AnyModel>(Model: M): InstanceType<M> {
    check('The argument of $becomes', Model, MODEL_CLASS);
    return becomes(withoutProxy(this), Model as AnyModel as ModelClass) as InstanceType<M>;
  }

  $request<T>(method: string, path: string, options?: CustomRequestOptions): Promise<T> {
    return changeLater(this, (record) => requestBelowRecord(record, method, path, options)) as Promise<T>;
  }

  /** Which relations the result has is known only to the caller's types. */
  async $load(...names: readonly unknown[]): Promise<Untyped> {
    const wanted = { includes: addIncludes(EMPTY, names, false), references: EMPTY };
    await changeLater(this, (record) => include([record], wanted, startScope(modelOf(record))));
    return this;
  }

  $create(name: string, attributes?: Row, options?: RequestOptions): Promise<Untyped> {
    return changeLater(this, (record) => createRelated(record, name, attributes, acceptOptions(options)));
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    let data: Row;
    try {
      data = toPlain(withoutProxy(this));
    } catch {
      // Embedded data may not fit its schema, and a log line must not throw.
      data = { ...propertiesOf(this) };
    }
    return `${this.constructor.name} ${inspect(data, { ...options, depth })}`;
  }
}

function write(
  given: RecordInstance,
  kind: 'save' | 'destroy',
  options: RequestOptions | undefined,
): Promise<WriteResult> {
  return changeLater(given, (record) => writeRecord(record, { kind }, acceptOptions(options)));
}

function update(
  given: RecordInstance,
  attributes: object,
  extent: 'whole' | 'partial',
  options: RequestOptions | undefined,
): Promise<WriteResult> {
  return changeLater(given, (record) => updateRecord(record, attributes, extent, acceptOptions(options)));
}

async function reload(record: RecordInstance, options: RequestOptions): Promise<void> {
  const { model, relations } = stateOf(record);
  await reread(record, Object.fromEntries(relations.included.map(([name, { node }]) => [name, node])), options);
  await model.settings.callbacks?.afterFind?.(record);
  await includeAgain(record, startScope(model, options));
}
