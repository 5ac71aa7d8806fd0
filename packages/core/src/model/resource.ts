import { addIncludes } from '../chain/steps.ts';
import { FieldErrors } from '../formats/field-errors.ts';
import { acceptOptions } from '../http/accept-options.ts';
import type { RequestOptions } from '../http/options.ts';
import type { ResponseInfo } from '../http/reply.ts';
import { assign, attributesOf, edit } from '../record/attributes.ts';
import { initialize, LATER } from '../record/build.ts';
import { changesOf } from '../record/changes.ts';
import { COMPILED, MODEL_CLASS, type ModelClass } from '../record/compiled-model.ts';
import type { CustomRequestOptions } from '../record/custom-request.ts';
import { assignAndName, becomes, memberRequest, reload } from '../record/member-actions.ts';
import { destroy, type Outcome, orThrow, save } from '../record/persist.ts';
import { Stateful, stateOf } from '../record/state.ts';
import { unknownOf, validate } from '../record/validate.ts';
import { createRelated } from '../relations/create.ts';
import { include } from '../relations/include.ts';
import { toPlain, withJsonIntegers } from '../relations/to-json.ts';
import { startScope } from '../request/send.ts';
import { check } from '../support/check.ts';
import { EMPTY, filterKeys, type Row } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';

/** The parent of every model class. Its members are described by the `Resource` interface. */
export class BaseRecord extends Stateful {
  constructor(attributes?: Row) {
    super((new.target as unknown as ModelClass)[COMPILED]);
    if (attributes !== LATER) initialize(this, attributes ?? EMPTY);
  }

  async save(options?: RequestOptions): Promise<boolean> {
    return !(await save(this, 'save', acceptOptions(options)));
  }

  async saveOrThrow(options?: RequestOptions): Promise<true> {
    return orThrow(this, save(this, 'save', acceptOptions(options)));
  }

  async update(attributes: Row, options?: RequestOptions): Promise<boolean> {
    return !(await update(this, attributes, false, options));
  }

  async updateOrThrow(attributes: Row, options?: RequestOptions): Promise<true> {
    return orThrow(this, update(this, attributes, false, options));
  }

  async partialUpdate(attributes: Row, options?: RequestOptions): Promise<boolean> {
    return !(await update(this, attributes, true, options));
  }

  async partialUpdateOrThrow(attributes: Row, options?: RequestOptions): Promise<true> {
    return orThrow(this, update(this, attributes, true, options));
  }

  async destroy(options?: RequestOptions): Promise<this> {
    await destroy(this, acceptOptions(options));
    return this;
  }

  async reload(options?: RequestOptions): Promise<this> {
    await reload(this, acceptOptions(options));
    return this;
  }

  async validate(options?: RequestOptions): Promise<boolean> {
    return validate(this, acceptOptions(options));
  }

  get errors(): FieldErrors {
    const state = stateOf(this);
    state.errors ??= new FieldErrors();
    return state.errors;
  }

  /** `JSON.stringify` passes a key. */
  toJSON(key?: string): unknown {
    return key === undefined ? toPlain(this) : withJsonIntegers(toPlain(this));
  }

  get $attributes(): Row {
    const { base, model } = stateOf(this);
    return { ...deepCopy(filterKeys(base, (name) => model.relationNames.has(name))), ...attributesOf(this) };
  }

  $assign(attributes: Row): this {
    assign(this, attributes);
    return this;
  }

  $edit(recipe: (draft: Row) => unknown): this {
    edit(this, recipe);
    return this;
  }

  get $changes(): Row {
    return changesOf(this);
  }

  get $dirty(): boolean {
    return Object.keys(changesOf(this)).length > 0;
  }

  get $persisted(): boolean {
    return stateOf(this).persisted;
  }

  get $parent(): unknown {
    return stateOf(this).parent;
  }

  get $response(): ResponseInfo | undefined {
    return stateOf(this).source.response;
  }

  get $meta(): Row {
    return deepCopy(stateOf(this).source.meta);
  }

  get $warnings(): FieldErrors {
    const state = stateOf(this);
    state.warnings ??= new FieldErrors();
    return state.warnings;
  }

  get $type(): string | undefined {
    const { resource, model } = stateOf(this);
    return resource?.info.type ?? model.format.type;
  }

  get $unknown(): string[] {
    return unknownOf(this);
  }

  $becomes(Model: ModelClass): object {
    check('The argument of $becomes', Model, MODEL_CLASS);
    return becomes(this, Model);
  }

  async $request(method: string, path: string, options?: CustomRequestOptions): Promise<unknown> {
    return memberRequest(this, method, path, options);
  }

  async $load(...names: unknown[]): Promise<this> {
    await include(
      [this],
      { includes: addIncludes(EMPTY, names, false), references: EMPTY },
      startScope(stateOf(this).model),
    );
    return this;
  }

  async $create(name: string, attributes?: Row, options?: RequestOptions): Promise<object> {
    return createRelated(this, name, attributes, acceptOptions(options));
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

function update(record: object, attributes: Row, partial: boolean, given: RequestOptions | undefined): Outcome {
  const options = acceptOptions(given);
  if (partial) return save(record, assignAndName(record, attributes), options);
  assign(record, attributes);
  return save(record, 'update', options);
}
