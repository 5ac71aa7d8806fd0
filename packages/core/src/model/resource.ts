import type { AnyModel } from '../api/any.ts';
import type { Resource } from '../api/records-and-chains.ts';
import { requestBelowRecord } from '../chain/request.ts';
import { addIncludes } from '../chain/step-arguments.ts';
import type { FieldErrors } from '../formats/field-errors.ts';
import { acceptOptions } from '../http/accept-options.ts';
import type { RequestOptions } from '../http/options.ts';
import type { ResponseInfo } from '../http/reply.ts';
import { throwIfFailed } from '../persistence/perform-write.ts';
import { reread } from '../persistence/reread.ts';
import { unknownAttributesOf, validate } from '../persistence/validate.ts';
import { updateRecord, writeRecord } from '../persistence/write-record.ts';
import { assign, attributesOf, edit } from '../record/attributes.ts';
import { becomes } from '../record/becomes.ts';
import { ATTRIBUTES_FOLLOW, initialize } from '../record/build.ts';
import { changesOf } from '../record/changes.ts';
import { COMPILED, MODEL_CLASS, type ModelClass } from '../record/compiled-model.ts';
import { modelOf, RecordInstance, resourceTypeOf, stateOf } from '../record/state.ts';
import { createRelated } from '../relations/create.ts';
import { include, includeAgain } from '../relations/include.ts';
import { toPlain, withJsonIntegers } from '../relations/to-json.ts';
import type { CustomRequestOptions } from '../request/custom-request.ts';
import { startScope } from '../request/send.ts';
import { withCallerStack } from '../support/caller-stack.ts';
import { check } from '../support/check.ts';
import { EMPTY, filterKeys, type Row } from '../support/objects.ts';
import type { OpenAttributes, Untyped } from '../support/untyped.ts';
import { deepCopy } from '../support/values.ts';

/** What every record can do. The members are documented in the `Resource` interface. */
export class BaseRecord extends RecordInstance implements Resource<OpenAttributes> {
  constructor(attributes?: Row) {
    super((new.target as unknown as ModelClass)[COMPILED]);
    if (attributes !== ATTRIBUTES_FOLLOW) initialize(this, attributes ?? EMPTY);
  }

  async save(options?: RequestOptions): Promise<boolean> {
    return (await writeRecord(this, { kind: 'save' }, acceptOptions(options))).ok;
  }

  async saveOrThrow(options?: RequestOptions): Promise<true> {
    return throwIfFailed(this, await writeRecord(this, { kind: 'save' }, acceptOptions(options)));
  }

  async update(attributes: object, options?: RequestOptions): Promise<boolean> {
    return (await updateRecord(this, attributes, 'whole', acceptOptions(options))).ok;
  }

  async updateOrThrow(attributes: object, options?: RequestOptions): Promise<true> {
    return throwIfFailed(this, await updateRecord(this, attributes, 'whole', acceptOptions(options)));
  }

  async partialUpdate(attributes: object, options?: RequestOptions): Promise<boolean> {
    return (await updateRecord(this, attributes, 'partial', acceptOptions(options))).ok;
  }

  async partialUpdateOrThrow(attributes: object, options?: RequestOptions): Promise<true> {
    return throwIfFailed(this, await updateRecord(this, attributes, 'partial', acceptOptions(options)));
  }

  async destroy(options?: RequestOptions): Promise<this> {
    throwIfFailed(this, await writeRecord(this, { kind: 'destroy' }, acceptOptions(options)));
    return this;
  }

  async reload(given?: RequestOptions): Promise<this> {
    const { model, relations } = stateOf(this);
    const options = acceptOptions(given);
    await withCallerStack(
      reread(this, Object.fromEntries(relations.included.map(([name, { node }]) => [name, node])), options),
    );
    await model.settings.callbacks?.afterFind?.(this);
    await withCallerStack(includeAgain(this, startScope(model, options)));
    return this;
  }

  async validate(options?: RequestOptions): Promise<boolean> {
    return validate(this, acceptOptions(options));
  }

  get errors(): FieldErrors {
    return stateOf(this).writes.errors;
  }

  /** `JSON.stringify` passes a key. */
  toJSON(key?: string): Row {
    return key === undefined ? toPlain(this) : (withJsonIntegers(toPlain(this)) as Row);
  }

  get $attributes(): Row {
    const { snapshot, model } = stateOf(this);
    const embedded = filterKeys(snapshot.attributes, (name) => model.relationNames.has(name));
    return { ...deepCopy(embedded), ...attributesOf(this) };
  }

  $assign(attributes: object): this {
    assign(this, attributes);
    return this;
  }

  $edit(recipe: (draft: Row) => unknown): this {
    edit(this, recipe);
    return this;
  }

  get $changes(): Record<string, [unknown, unknown]> {
    return changesOf(this);
  }

  get $dirty(): boolean {
    return Object.keys(changesOf(this)).length > 0;
  }

  get $persisted(): boolean {
    return stateOf(this).identity.persisted;
  }

  get $parent(): unknown {
    return stateOf(this).identity.parent;
  }

  get $response(): ResponseInfo | undefined {
    const { writes, snapshot } = stateOf(this);
    return writes.response ?? snapshot.source?.response;
  }

  get $meta(): Row {
    const { writes, snapshot } = stateOf(this);
    return deepCopy(writes.meta ?? snapshot.source?.meta ?? {});
  }

  get $warnings(): FieldErrors {
    return stateOf(this).writes.warnings;
  }

  get $type(): string | undefined {
    return resourceTypeOf(this);
  }

  get $unknown(): string[] {
    return unknownAttributesOf(this);
  }

  $becomes<M extends AnyModel>(Model: M): InstanceType<M> {
    check('The argument of $becomes', Model, MODEL_CLASS);
    return becomes(this, Model as AnyModel as ModelClass) as InstanceType<M>;
  }

  async $request<T>(method: string, path: string, options?: CustomRequestOptions): Promise<T> {
    return (await withCallerStack(requestBelowRecord(this, method, path, options))) as T;
  }

  /** Which relations the result has is known only to the caller's types. */
  async $load(...names: readonly unknown[]): Promise<Untyped> {
    await withCallerStack(
      include([this], { includes: addIncludes(EMPTY, names, false), references: EMPTY }, startScope(modelOf(this))),
    );
    return this;
  }

  async $create(name: string, attributes?: Row, options?: RequestOptions): Promise<Untyped> {
    return withCallerStack(createRelated(this, name, attributes, acceptOptions(options)));
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    let data: Row;
    try {
      data = toPlain(this);
    } catch {
      // Embedded data may not fit its schema, and a log line must not throw.
      data = attributesOf(this);
    }
    return `${this.constructor.name} ${inspect(data, { ...options, depth })}`;
  }
}
