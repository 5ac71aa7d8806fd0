import { fillsSegment } from '../endpoints/best-match.ts';
import { idOfRecord } from '../record/address.ts';
import { COMPILED, type CompiledModel, type RecordRelation } from '../record/compiled-model.ts';
import type { RelationState } from '../record/relation-states.ts';
import { relationStateOf } from '../record/relation-values.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import type { QueryState } from '../request/query-state.ts';
import { linkUrl } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { stringifyJson } from '../support/json.ts';
import { EMPTY, filterKeys, getOrCreate, type Row } from '../support/objects.ts';
import { locateRelation } from './locate.ts';
import { inheritedPathParams, otherKeysOf, ownerKeyOf, relationQuery, restOfListQuery } from './relation-query.ts';
import { type ItemAtHand, isAtHand, type LinkItem, type RelatedItem, type RelationSource } from './source.ts';
import { fromFirstPage } from './whole-list.ts';

// The second step of loading a relation: which requests its owners need, each distinct one once. Nothing is sent.

/** Ids that are asked for together. */
export interface Batch {
  /** The attribute of the target that holds them. */
  readonly key: string;
  /** The primary key of the owners, if the ids are theirs. */
  readonly ownerKey?: string;
  readonly parentPathParams: Readonly<Row>;
  /** By their text. */
  readonly ids: Map<string, unknown>;
}

/** Something to ask the server or the user's loader for. Owners that need the same share one object. */
export type Load =
  | { readonly kind: 'link'; readonly owner: RecordInstance; readonly link: LinkItem }
  | { readonly kind: 'id'; readonly id: unknown; readonly parentPathParams: Readonly<Row> }
  | { readonly kind: 'inBatch'; readonly id: unknown; readonly batch: Batch }
  | { readonly kind: 'loader'; readonly owner: RecordInstance }
  | { readonly kind: 'list' | 'one'; readonly query: QueryState };

/** What makes up the relation of one owner. */
export interface OwnerPlan {
  readonly owner: RecordInstance;
  readonly state: RelationState;
  /** `null` if the relation's value is null. */
  readonly parts: readonly (Load | ItemAtHand)[] | null;
  /** Whether the one part is the whole value, so that a list keeps its figures and pages. */
  readonly isOneLoad?: boolean;
  /** Whether the parts are only the first of an embedded list. */
  readonly partial?: boolean;
}

export interface PlanOptions {
  /** Whether every page of a list is wanted. */
  readonly whole: boolean;
  /** Whether ids may be gathered into batches. One record that awaits its relation asks for it plainly. */
  readonly batching: boolean;
}

/** The plans of those owners that have not loaded the relation yet. */
export function planRelation(
  owners: readonly RecordInstance[],
  relation: RecordRelation,
  options: PlanOptions,
): OwnerPlan[] {
  const planner = new Planner(relation, options);
  return owners.flatMap((owner) => planner.planFor(owner) ?? []);
}

export class Planner {
  readonly #relation: RecordRelation;
  readonly #target: CompiledModel;
  readonly #whole: boolean;
  readonly #batches: Map<string, Batch> | undefined;
  readonly #loads = new Map<string, Load>();

  constructor(relation: RecordRelation, { whole, batching }: PlanOptions) {
    const { batch } = relation;
    this.#relation = relation;
    this.#target = relation.target()[COMPILED];
    this.#whole = whole;
    this.#batches = typeof batch === 'function' || (batch && batching) ? new Map() : undefined;
  }

  planFor(owner: RecordInstance): OwnerPlan | undefined {
    const state = relationStateOf(owner, this.#relation);
    const lacksPages = state.partial && this.#whole;
    if (state.value !== undefined && !lacksPages) return undefined;
    let source = locateRelation(owner, this.#relation);
    if (source.kind === 'none') return { owner, state, parts: null };
    this.#noteOtherKeys(owner, state, source);
    if (source.kind === 'items') {
      const { items, partial, rest } = source;
      const planItems = (): (Load | ItemAtHand)[] => items.map((item) => this.#planItem(owner, item));
      if (!partial || !this.#whole) return { owner, state, parts: planItems(), partial };
      if (rest?.continues)
        return {
          owner,
          state,
          parts: [...planItems(), { kind: 'list', query: restOfListQuery(owner, this.#relation, rest) }],
        };
      source = rest ? { ...rest, kind: 'listLink' } : { kind: 'owner' };
    }
    const load = this.#planWhole(owner, source);
    return { owner, state, parts: load ? [load] : [], isOneLoad: true };
  }

  #noteOtherKeys(owner: RecordInstance, state: RelationState, source: RelationSource): void {
    const mayHaveCompositeKey = this.#target.placeholders.size > 1;
    const isHeldByOwner = state.assigned || (source.kind === 'items' && source.items.every(isAtHand));
    if (mayHaveCompositeKey && !isHeldByOwner) state.otherKeys = otherKeysOf(owner, this.#relation);
  }

  #planItem(owner: RecordInstance, item: RelatedItem): Load | ItemAtHand {
    if (isAtHand(item)) return item;
    if (item.kind === 'link') {
      const href = linkUrl(this.#target, item.href, item.source)?.href ?? item.href;
      return this.#once(`link ${href}`, { kind: 'link', owner, link: { ...item, href } });
    }
    const { id } = item;
    const parentPathParams = this.#pathParamsFor(owner);
    if (this.#batches) return this.#addToBatch(this.#batches, id, { key: this.#target.idName, parentPathParams });
    return this.#once(`id ${textOfParams(parentPathParams)} ${id}`, { kind: 'id', id, parentPathParams });
  }

  /** `undefined` for a new owner, which has nothing on the server yet. */
  #planWhole(owner: RecordInstance, source: RelationSource): Load | undefined {
    const relation = this.#relation;
    if (source.kind === 'loader') return { kind: 'loader', owner };
    const { model, identity } = stateOf(owner);
    const id = idOfRecord(owner);
    if (source.kind === 'owner' && !fillsSegment(id) && !identity.persisted) return undefined;
    if (source.kind === 'owner' && fillsSegment(id) && this.#batches && relation.kind !== 'belongsTo') {
      const key = batchKeyOf(model, relation);
      return this.#addToBatch(this.#batches, id, {
        key,
        ownerKey: model.idKey,
        parentPathParams: this.#pathParamsFor(owner),
      });
    }
    const query = relationQuery(owner, relation, source);
    if (relation.kind !== 'hasMany') return { kind: 'one', query };
    const load: Load = {
      kind: 'list',
      query: this.#whole || relation.batch ? fromFirstPage(this.#target, query) : query,
    };
    return source.kind === 'listLink' ? this.#once(`list ${linkUrl(model, source.href, source.source)}`, load) : load;
  }

  #once(key: string, load: Load): Load {
    return getOrCreate(this.#loads, key, () => load);
  }

  #addToBatch(batches: Map<string, Batch>, id: unknown, place: Omit<Batch, 'ids'>): Load {
    const name = `${place.key} ${textOfParams(place.parentPathParams)}`;
    const batch = getOrCreate(batches, name, () => ({ ...place, ids: new Map() }));
    getOrCreate(batch.ids, String(id), () => id);
    return this.#once(`batch ${name} ${id}`, { kind: 'inBatch', id, batch });
  }

  /** Only those of the owner's path parameters that the target's endpoints have, so that the others split no batch. */
  #pathParamsFor(owner: RecordInstance): Readonly<Row> {
    const inherited = inheritedPathParams(owner, this.#relation);
    if (inherited === EMPTY) return EMPTY;
    const usable = filterKeys(inherited, (key) => this.#target.placeholders.has(key));
    return Object.keys(usable).length > 0 ? usable : EMPTY;
  }
}

function textOfParams(pathParams: Readonly<Row>): string {
  return pathParams === EMPTY ? '' : stringifyJson(pathParams);
}

/** The attribute by which the records of a batch are matched to their owners. */
function batchKeyOf(owner: CompiledModel, relation: RecordRelation): string {
  const { batch, name } = relation;
  const key = ownerKeyOf(owner, relation) ?? (typeof batch === 'object' ? batch.param?.replace(/\[.*/, '') : undefined);
  if (key) return key;
  throw new ConfigurationError(
    `A batch of "${name}" must know how to match its records. Give the relation a foreignKey.`,
  );
}
