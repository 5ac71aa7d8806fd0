import type { AfterOptions, IncludeOptions } from '../api/arguments.ts';
import type { Steps } from '../api/steps.ts';
import { addAlternatives, addConditions, removeConditions } from '../conditions/where.ts';
import type { RequestOptions } from '../http/options.ts';
import {
  type AnyChain,
  type ChainState,
  CREATE_CHAIN,
  type ModelClass,
  type RelationList,
} from '../record/compiled-model.ts';
import type { ErrorClass, QueryState } from '../request/query-state.ts';
import { check, checkKeys, FLAG, FUNCTION, listOf } from '../support/check.ts';
import { derive } from '../support/drafts.ts';
import { EMPTY } from '../support/objects.ts';
import type { OpenAttributes } from '../support/untyped.ts';
import {
  addIncludes,
  addReferences,
  ERROR_CLASS,
  optionsOf,
  toIncludeSettings,
  toOrder,
  toPositive,
} from './step-arguments.ts';

/** What a chain is made of. */
export interface ChainParts {
  readonly Model: ModelClass;
  readonly query: ChainState;
  /** For a relation's own chain, before any step. */
  readonly list?: RelationList;
}

export let partsOf: (chain: ChainSteps) => ChainParts;

type Stepping = Steps<OpenAttributes, AnyChain> & Pick<AnyChain, 'includes' | 'includesAll' | 'handle' | 'ignore'>;

/** The steps of a chain. Each gives a new chain, and sends nothing. They are documented in `api/steps.ts`. */
export class ChainSteps implements Stepping {
  readonly #parts: ChainParts;

  constructor(parts: ChainParts) {
    this.#parts = parts;
    Object.freeze(this);
  }

  static {
    partsOf = (chain) => chain.#parts;
  }

  where(params: unknown = EMPTY): AnyChain {
    return this.#with(addConditions(this.#parts.query, params));
  }

  whereAny(...groups: unknown[]): AnyChain {
    return this.#with(addAlternatives(this.#parts.query, groups));
  }

  unwhere(...keys: string[]): AnyChain {
    return this.#with(removeConditions(this.#parts.query, keys));
  }

  order(...fields: unknown[]): AnyChain {
    return this.#with({ order: toOrder(fields) });
  }

  page(page: unknown): AnyChain {
    return this.#with({ page: toPositive(page) ?? 1 });
  }

  per(size: unknown): AnyChain {
    return this.#with({ per: toPositive(size) ?? null });
  }

  limit(size: unknown): AnyChain {
    return this.per(size);
  }

  after(token: unknown, options: AfterOptions = EMPTY): AnyChain {
    checkKeys('the options of after', options, { trusted: FLAG });
    const startsAtTop = token === null || token === undefined || token === '';
    return this.#with({ after: startsAtTop ? undefined : { token, trusted: options.trusted ?? false } });
  }

  all(params?: unknown): AnyChain {
    const { query, list } = this.#parts;
    if (params === undefined && list?.whole) return this.#with({ all: true }, list.whole);
    // A relation that has no list of its own is whole already.
    if (params === undefined && query.hasNoListEndpoint) return this.#with({ all: true }, list);
    return this.#with({ ...addConditions(query, params === undefined ? EMPTY : params), all: true });
  }

  includes(...names: readonly unknown[]): AnyChain {
    return this.#with({ includes: addIncludes(this.#parts.query.includes, names, false) });
  }

  includesAll(...names: readonly unknown[]): AnyChain {
    return this.#with({ includes: addIncludes(this.#parts.query.includes, names, true) });
  }

  references(given: Record<string, IncludeOptions>): AnyChain {
    return this.#with({ references: addReferences(this.#parts.query.references, given) });
  }

  expanded(options: IncludeOptions = EMPTY): AnyChain {
    return this.#with({ expanded: toIncludeSettings(options, this.#parts.query.expanded) });
  }

  options(options?: RequestOptions): AnyChain {
    return this.#with({ options: optionsOf(this.#parts.query, options) });
  }

  handle<E>(errorClass: ErrorClass<E>, handler: (error: E) => unknown): AnyChain {
    check('The first argument of handle', errorClass, ERROR_CLASS);
    check('The second argument of handle', handler, FUNCTION);
    const added = { errors: [errorClass], handle: handler as (error: unknown) => unknown };
    return this.#with({ handlers: [...this.#parts.query.handlers, added] });
  }

  ignore(...errors: ErrorClass[]): AnyChain {
    check('The arguments of ignore', errors, listOf(ERROR_CLASS));
    return this.#with({ handlers: [...this.#parts.query.handlers, { errors }] });
  }

  at(place: string | URL | undefined): AnyChain {
    // A missing path must not fall back on the collection, so it is kept for the error that it gives.
    return this.#with({ at: place instanceof URL ? place.href : (place ?? '') });
  }

  #with(changes: Partial<QueryState>, list?: RelationList): AnyChain {
    const { Model, query } = this.#parts;
    return Model[CREATE_CHAIN](
      derive(query, (draft) => Object.assign(draft, changes)),
      list,
    );
  }
}
