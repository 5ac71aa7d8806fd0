// biome-ignore-all lint/complexity/noThisInStatic: `this` is the subclass that a method is called on
import type { Model, Starters } from '../api/model.ts';
import type { BaseChain } from '../chain/chain.ts';
import { partsOf } from '../chain/chain-steps.ts';
import { find } from '../chain/finders.ts';
import { fromBody } from '../loading/from-body.ts';
import { type AnyChain, CREATE_CHAIN, type ModelClass } from '../record/compiled-model.ts';
import type { RecordInstance } from '../record/state.ts';
import { EMPTY_QUERY } from '../request/query-state.ts';
import { withCallerStack } from '../support/caller-stack.ts';
import { BaseRecord } from './base-record.ts';

type Args<Name extends keyof Starters | 'includes' | 'includesAll' | 'handle' | 'ignore'> = Parameters<BaseChain[Name]>;
type Result<Name extends keyof Starters> = ReturnType<AnyChain[Name]>;

export function startChain(Model: ModelClass): BaseChain {
  return Model[CREATE_CHAIN](EMPTY_QUERY) as BaseChain;
}

/** The parent of every model class. Its static methods begin a chain, and are documented with the chain's. */
export class BaseModel extends BaseRecord {
  declare static readonly '~types': ModelClass['~types'];

  static from(this: ModelClass, body: unknown): RecordInstance {
    return fromBody(this, body);
  }

  static find(this: ModelClass, ...args: unknown[]): ReturnType<typeof find> {
    return withCallerStack(find(partsOf(startChain(this)), args));
  }

  static where(this: ModelClass, ...args: Args<'where'>): AnyChain {
    return startChain(this).where(...args);
  }

  static whereAny(this: ModelClass, ...args: Args<'whereAny'>): AnyChain {
    return startChain(this).whereAny(...args);
  }

  static unwhere(this: ModelClass, ...args: Args<'unwhere'>): AnyChain {
    return startChain(this).unwhere(...args);
  }

  static order(this: ModelClass, ...args: Args<'order'>): AnyChain {
    return startChain(this).order(...args);
  }

  static page(this: ModelClass, ...args: Args<'page'>): AnyChain {
    return startChain(this).page(...args);
  }

  static per(this: ModelClass, ...args: Args<'per'>): AnyChain {
    return startChain(this).per(...args);
  }

  static limit(this: ModelClass, ...args: Args<'limit'>): AnyChain {
    return startChain(this).limit(...args);
  }

  static after(this: ModelClass, ...args: Args<'after'>): AnyChain {
    return startChain(this).after(...args);
  }

  static all(this: ModelClass, ...args: Args<'all'>): AnyChain {
    return startChain(this).all(...args);
  }

  static includes(this: ModelClass, ...args: Args<'includes'>): AnyChain {
    return startChain(this).includes(...args);
  }

  static includesAll(this: ModelClass, ...args: Args<'includesAll'>): AnyChain {
    return startChain(this).includesAll(...args);
  }

  static references(this: ModelClass, ...args: Args<'references'>): AnyChain {
    return startChain(this).references(...args);
  }

  static expanded(this: ModelClass, ...args: Args<'expanded'>): AnyChain {
    return startChain(this).expanded(...args);
  }

  static options(this: ModelClass, ...args: Args<'options'>): AnyChain {
    return startChain(this).options(...args);
  }

  static handle(this: ModelClass, ...args: Args<'handle'>): AnyChain {
    return startChain(this).handle(...args);
  }

  static ignore(this: ModelClass, ...args: Args<'ignore'>): AnyChain {
    return startChain(this).ignore(...args);
  }

  static at(this: ModelClass, ...args: Args<'at'>): AnyChain {
    return startChain(this).at(...args);
  }

  static fetch(this: ModelClass, ...args: Args<'fetch'>): Result<'fetch'> {
    return startChain(this).fetch(...args);
  }

  static findEach(this: ModelClass, ...args: Args<'findEach'>): Result<'findEach'> {
    return startChain(this).findEach(...args);
  }

  static findInBatches(this: ModelClass, ...args: Args<'findInBatches'>): Result<'findInBatches'> {
    return startChain(this).findInBatches(...args);
  }

  static findBy(this: ModelClass, ...args: Args<'findBy'>): Result<'findBy'> {
    return startChain(this).findBy(...args);
  }

  static findByOrThrow(this: ModelClass, ...args: Args<'findByOrThrow'>): Result<'findByOrThrow'> {
    return startChain(this).findByOrThrow(...args);
  }

  static first(this: ModelClass, ...args: Args<'first'>): Result<'first'> {
    return startChain(this).first(...args);
  }

  static firstOrThrow(this: ModelClass, ...args: Args<'firstOrThrow'>): Result<'firstOrThrow'> {
    return startChain(this).firstOrThrow(...args);
  }

  static last(this: ModelClass, ...args: Args<'last'>): Result<'last'> {
    return startChain(this).last(...args);
  }

  static lastOrThrow(this: ModelClass, ...args: Args<'lastOrThrow'>): Result<'lastOrThrow'> {
    return startChain(this).lastOrThrow(...args);
  }

  static count(this: ModelClass, ...args: Args<'count'>): Result<'count'> {
    return startChain(this).count(...args);
  }

  static exists(this: ModelClass, ...args: Args<'exists'>): Result<'exists'> {
    return startChain(this).exists(...args);
  }

  static build(this: ModelClass, ...args: Args<'build'>): Result<'build'> {
    return startChain(this).build(...args);
  }

  static create(this: ModelClass, ...args: Args<'create'>): Result<'create'> {
    return startChain(this).create(...args);
  }

  static createOrThrow(this: ModelClass, ...args: Args<'createOrThrow'>): Result<'createOrThrow'> {
    return startChain(this).createOrThrow(...args);
  }

  static requestNew(this: ModelClass, ...args: Args<'requestNew'>): Result<'requestNew'> {
    return startChain(this).requestNew(...args);
  }

  static update(this: ModelClass, ...args: Args<'update'>): Result<'update'> {
    return startChain(this).update(...args);
  }

  static destroy(this: ModelClass, ...args: Args<'destroy'>): Result<'destroy'> {
    return startChain(this).destroy(...args);
  }

  static destroyAll(this: ModelClass, ...args: Args<'destroyAll'>): Result<'destroyAll'> {
    return startChain(this).destroyAll(...args);
  }

  static request(this: ModelClass, ...args: Args<'request'>): Result<'request'> {
    return startChain(this).request(...args);
  }

  static hrefFor(this: ModelClass, ...args: Args<'hrefFor'>): Result<'hrefFor'> {
    return startChain(this).hrefFor(...args);
  }
}

// A member that the public types promise and this class lacks does not compile.
BaseModel satisfies Pick<AnyChain, keyof Starters> & Record<Exclude<keyof Model, 'definition' | 'extend'>, unknown>;
