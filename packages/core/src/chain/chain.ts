import type { BatchOptions, Id, LooseInclude, PaginationValues } from '../api/arguments.ts';
import { withParams } from '../endpoints/url.ts';
import { acceptOptions } from '../http/accept-options.ts';
import type { RequestOptions } from '../http/options.ts';
import type { Collection } from '../pagination/collection.ts';
import { buildNew } from '../record/build.ts';
import { type AnyChain, COMPILED } from '../record/compiled-model.ts';
import type { RecordInstance } from '../record/state.ts';
import type { CustomRequestOptions } from '../request/custom-request.ts';
import { withCallerStack } from '../support/caller-stack.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import { withoutLogin } from '../support/redact.ts';
import type { OpenAttributes } from '../support/untyped.ts';
import { frozenCopy } from '../support/values.ts';
import { ChainSteps, partsOf } from './chain-steps.ts';
import { create, requestNew } from './create.ts';
import { describeAsData, describeForLog, firstUrlOf, includesValues, paginationValues } from './describe.ts';
import { count, exists, find, findBy, findFirstOrLast, listWithoutEndpoint } from './finders.ts';
import { eachOf, fetchList, findInBatches, pagesOf } from './lists.ts';
import { request } from './request.ts';
import { destroyAll, memberTarget, writeUnread } from './writes.ts';

/** A frozen query on a model: its steps, and what reads and writes. Each model has a subclass with its scopes. */
export class BaseChain extends ChainSteps implements AnyChain {
  fetch(): Promise<Collection<RecordInstance>> {
    const { Model, query, list } = partsOf(this);
    return list?.load() ?? withCallerStack(fetchList(Model, query));
  }

  // biome-ignore lint/suspicious/noThenProperty: awaiting a chain is what sends it
  then<A = Collection<RecordInstance>, B = never>(
    resolve?: ((value: Collection<RecordInstance>) => A | PromiseLike<A>) | null,
    reject?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.fetch().then(resolve, reject);
  }

  catch<B = never>(reject?: ((error: unknown) => B | PromiseLike<B>) | null): Promise<Collection<RecordInstance> | B> {
    return this.fetch().catch(reject);
  }

  finally(end?: (() => void) | null): Promise<Collection<RecordInstance>> {
    return this.fetch().finally(end);
  }

  [Symbol.asyncIterator](): AsyncIterator<RecordInstance> {
    const parts = partsOf(this);
    const list = listWithoutEndpoint(parts);
    return eachOf(list ? [list.load()] : pagesOf(parts.Model, parts.query));
  }

  findEach(options?: BatchOptions<OpenAttributes>): AsyncGenerator<RecordInstance, void> {
    return eachOf(findInBatches(partsOf(this), options));
  }

  findInBatches(options?: BatchOptions<OpenAttributes>): AsyncGenerator<Collection<RecordInstance>, void> {
    return findInBatches(partsOf(this), options);
  }

  find(id: Id | URL | Row): Promise<RecordInstance | null>;
  find(ids: readonly Id[]): Promise<(RecordInstance | null)[]>;
  find(first: Id, second: Id, ...more: Id[]): Promise<(RecordInstance | null)[]>;
  find(...args: unknown[]): Promise<RecordInstance | null | (RecordInstance | null)[]> {
    return withCallerStack(find(partsOf(this), args));
  }

  findBy(params: unknown): Promise<RecordInstance | null> {
    return withCallerStack(findBy(partsOf(this), params, 'optional'));
  }

  findByOrThrow(params: unknown): Promise<RecordInstance | null> {
    return withCallerStack(findBy(partsOf(this), params, 'required'));
  }

  first(): Promise<RecordInstance | null> {
    return withCallerStack(findFirstOrLast(partsOf(this), 'first', 'optional'));
  }

  firstOrThrow(): Promise<RecordInstance | null> {
    return withCallerStack(findFirstOrLast(partsOf(this), 'first', 'required'));
  }

  last(): Promise<RecordInstance | null> {
    return withCallerStack(findFirstOrLast(partsOf(this), 'last', 'optional'));
  }

  lastOrThrow(): Promise<RecordInstance | null> {
    return withCallerStack(findFirstOrLast(partsOf(this), 'last', 'required'));
  }

  count(): Promise<number> {
    return withCallerStack(count(partsOf(this)));
  }

  exists(): Promise<boolean> {
    return withCallerStack(exists(partsOf(this)));
  }

  build(attributes?: Row): RecordInstance {
    const { Model, query } = partsOf(this);
    return buildNew(Model, attributes, query);
  }

  create(attributes?: Row, options?: RequestOptions): Promise<RecordInstance> {
    return withCallerStack(create(partsOf(this), attributes, options, 'optional'));
  }

  createOrThrow(attributes?: Row, options?: RequestOptions): Promise<RecordInstance> {
    return withCallerStack(create(partsOf(this), attributes, options, 'required'));
  }

  requestNew(attributes?: Row, options?: RequestOptions): Promise<RecordInstance> {
    return withCallerStack(requestNew(partsOf(this), attributes, options));
  }

  update(id: unknown, attributes?: Row, options?: RequestOptions): Promise<RecordInstance | null> {
    return withCallerStack(
      writeUnread(partsOf(this), id, { action: 'update', attributes: attributes ?? EMPTY }, options),
    );
  }

  destroy(id: unknown, options?: RequestOptions): Promise<RecordInstance | null> {
    return withCallerStack(writeUnread(partsOf(this), id, { action: 'destroy' }, options));
  }

  destroyAll(options?: RequestOptions): Promise<Collection<RecordInstance>> {
    return withCallerStack(destroyAll(partsOf(this), options));
  }

  request(
    method: string,
    path: string,
    options?: CustomRequestOptions,
  ): Promise<RecordInstance | Collection<RecordInstance> | null> {
    return withCallerStack(request(partsOf(this), method, path, options));
  }

  hrefFor(id: unknown): string {
    const { Model, query } = partsOf(this);
    const { url, params, options } = memberTarget(Model[COMPILED], query, id);
    return withoutLogin(withParams(url, params, { ...options, params: undefined }));
  }

  get whereValuesHash(): Readonly<Row> {
    return frozenCopy(partsOf(this).query.where);
  }

  get optionValuesHash(): Readonly<RequestOptions> {
    return Object.freeze(acceptOptions(partsOf(this).query.options));
  }

  get includesValues(): readonly LooseInclude[] {
    return frozenCopy(includesValues(partsOf(this).query.includes));
  }

  get paginationValues(): PaginationValues {
    const { Model, query } = partsOf(this);
    return Object.freeze(paginationValues(Model[COMPILED], query));
  }

  toUrl(): string {
    const { Model, query } = partsOf(this);
    return firstUrlOf(Model[COMPILED], query);
  }

  toJSON(): Row {
    const { Model, query } = partsOf(this);
    return describeAsData(Model[COMPILED], query);
  }

  override toString(): string {
    const { Model, query } = partsOf(this);
    return describeForLog(Model[COMPILED], query);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Chain <${this}>`;
  }
}
