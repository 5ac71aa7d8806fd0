import { fillsSegment } from '../endpoints/best-match.ts';
import type { RequestScope } from '../http/request-scope.ts';
import type { Collection } from '../pagination/collection.ts';
import { firstRow } from '../pagination/ends.ts';
import { COMPILED, type ModelClass, type Relation } from '../record/compiled-model.ts';
import { type Listing, loadListing, loadRow, recordsOf, tolerate } from '../record/load.ts';
import { idOfRecord } from '../record/own-url.ts';
import { type Slot, stateOf } from '../record/state.ts';
import { pagerOf } from '../request/pager.ts';
import { EMPTY_QUERY, type IncludeSettings, type QueryState } from '../request/query-state.ts';
import { linkUrl } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { stringifyJson } from '../support/json.ts';
import { EMPTY, filterKeys, getOrCreate, type Row } from '../support/objects.ts';
import { type BatchRequest, loadBatch, loadOwn } from './batch.ts';
import { loadLink } from './one-link.ts';
import { ancestryOf, ownerKeyOf, relationQuery } from './scope.ts';
import { recordAtHand, settle } from './settle.ts';
import { slotOf } from './slots.ts';
import { type Part, type Whereabouts, whereaboutsOf } from './whereabouts.ts';
import { fromFirstPage } from './whole-list.ts';

export interface LoadPlan {
  readonly scope: RequestScope;
  /** Whether every page of a list is wanted. */
  readonly whole: boolean;
  readonly reference: IncludeSettings;
  /** Whether ids may be gathered into batches. One record that awaits its relation asks for it plainly. */
  readonly batching: boolean;
  turn(Target: ModelClass, query: QueryState): Promise<Collection<object>>;
}

type Loaded = Partial<Listing> | undefined;

/** Where a result will be. Owners share cells, so that there is a promise for each request and not for each owner. */
interface Cell {
  loaded?: Loaded;
}

/** The cells of a batch, by their id as text. */
type Batch = Map<string, Cell & { readonly id: unknown }>;

/** Loads one relation of many owners, with each distinct request made once. */
export class RelationLoader {
  readonly #relation: Relation;
  readonly #Target: ModelClass;
  readonly #plan: LoadPlan;
  readonly #cells = new Map<string, Cell>();
  readonly #batches = new Map<string, Batch>();
  readonly #tasks: (() => Promise<void>)[] = [];

  constructor(relation: Relation, plan: LoadPlan) {
    this.#relation = relation;
    this.#Target = relation.target();
    this.#plan = plan;
  }

  /** Loads the relation onto `owners`, and gives its value for each. */
  async load(owners: readonly object[]): Promise<unknown[]> {
    const relation = this.#relation;
    const slots = owners.map((owner) => slotOf(owner, relation));
    const wanted = owners.map((owner, at) => this.#want(owner, slots[at] as Slot));
    await Promise.all(this.#tasks.map((task) => task()));
    return owners.map((owner, at) => {
      const slot = slots[at] as Slot;
      const cells = wanted[at];
      if (cells === undefined) return slot.value;
      if (cells && !Array.isArray(cells)) {
        return settle(owner, relation, slot, cells.loaded?.records ?? [], cells.loaded?.details);
      }
      return settle(owner, relation, slot, cells?.flatMap(({ loaded }) => loaded?.records ?? []) ?? null);
    });
  }

  /** A cell for the whole value, one for each record, `null`, or `undefined` if it is loaded already. */
  #want(owner: object, slot: Slot): Cell | Cell[] | null | undefined {
    if (slot.value !== undefined && !(slot.partial && this.#plan.whole)) return undefined;
    const whereabouts = whereaboutsOf(owner, this.#relation);
    if (whereabouts.by !== 'parts') return this.#list(owner, whereabouts);
    if (whereabouts.partial && this.#plan.whole) return this.#list(owner, { by: 'owner' });
    const cells = whereabouts.parts?.map((part) => this.#part(owner, part)) ?? null;
    return this.#relation.kind === 'hasMany' ? cells : (cells?.[0] ?? null);
  }

  #part(owner: object, part: Part): Cell {
    const relation = this.#relation;
    const model = this.#Target[COMPILED];
    const { reference } = this.#plan;
    if ('href' in part) {
      const href = linkUrl(model, part.href, part.source)?.href ?? part.href;
      return this.#once(`link ${href}`, () => loadLink(owner, relation, { ...part, href }, this.#plan));
    }
    if (!('id' in part)) return { loaded: { records: [recordAtHand(owner, relation, part) as object] } };
    const { id } = part;
    const parentPathParams = this.#usable(owner);
    if (this.#batching) return this.#batched(model.idName, id, parentPathParams);
    return this.#once(`id ${parentPathParams === EMPTY ? '' : stringifyJson(parentPathParams)} ${id}`, async () => {
      const query = { ...EMPTY_QUERY, where: { [model.idName]: id }, parentPathParams, options: reference.options };
      return { records: await recordsOf(this.#Target, [await loadRow(model, query, this.#plan.scope, 'found', id)]) };
    });
  }

  #list(owner: object, whereabouts: Exclude<Whereabouts, { by: 'parts' }>): Cell {
    const relation = this.#relation;
    const Target = this.#Target;
    const { scope, reference, whole, turn } = this.#plan;
    const { kind, batch, load } = relation;
    if (whereabouts.by === 'loader') {
      return this.#cell(async () => ({
        records: await loadOwn(Target, () => load?.(owner), reference, scope, ancestryOf(owner, relation)),
      }));
    }
    const { model, persisted } = stateOf(owner);
    const id = idOfRecord(owner);
    if (whereabouts.by === 'owner') {
      if (!persisted && !fillsSegment(id)) return {};
      if (fillsSegment(id) && this.#batching && kind !== 'belongsTo') {
        const key =
          ownerKeyOf(model, relation) ?? (typeof batch === 'object' ? batch.param?.replace(/\[.*/, '') : undefined);
        if (key) return this.#batched(key, id, this.#usable(owner), model.idKey);
        throw new ConfigurationError(
          `A batch of "${relation.name}" must know how to match its records. Give the relation a foreignKey.`,
        );
      }
    }
    const query = { ...relationQuery(owner, relation, whereabouts), options: reference.options };
    if (kind === 'hasMany') {
      const list = (): Promise<Listing> =>
        loadListing(Target, whole || batch ? fromFirstPage(Target[COMPILED], query) : query, scope, (next) =>
          turn(Target, next),
        );
      return whereabouts.by === 'link'
        ? this.#once(`list ${linkUrl(model, whereabouts.href, whereabouts.source)}`, list)
        : this.#cell(list);
    }
    return this.#cell(async () => {
      // The URL may answer that there is none.
      if (query.resolveTarget) return loadListing(Target, query, scope, undefined, 'link');
      const found = await firstRow(pagerOf(Target[COMPILED], query, 'found'), scope);
      return found && { records: await recordsOf(Target, [found]) };
    });
  }

  #cell(load: () => Promise<Loaded>): Cell {
    const cell: Cell = {};
    this.#tasks.push(async () => {
      cell.loaded = await tolerate(this.#plan.reference, load());
    });
    return cell;
  }

  #once(key: string, load: () => Promise<Loaded>): Cell {
    return getOrCreate(this.#cells, key, () => this.#cell(load));
  }

  get #batching(): boolean {
    const { batch } = this.#relation;
    return typeof batch === 'function' || (batch !== undefined && this.#plan.batching);
  }

  #batched(key: string, id: unknown, parentPathParams: Readonly<Row>, ownerKey?: string): Cell {
    const cells = getOrCreate(
      this.#batches,
      parentPathParams === EMPTY ? key : stringifyJson([key, parentPathParams]),
      () => {
        const gathered: Batch = new Map();
        this.#tasks.push(async () => {
          const { scope, reference } = this.#plan;
          const batch = this.#relation.batch as BatchRequest['batch'];
          const ids = Array.from(gathered.values(), (cell) => cell.id);
          const groups = await loadBatch(
            { Target: this.#Target, key, parentPathParams, reference, batch, ids, ownerKey },
            scope,
          );
          for (const [text, cell] of gathered) cell.loaded = { records: groups.get(text) };
        });
        return gathered;
      },
    );
    return getOrCreate(cells, String(id), () => ({ id, loaded: undefined }));
  }

  /** Only those of the owner's path parameters that the target's endpoints have, so that the others split no batch. */
  #usable(owner: object): Readonly<Row> {
    const parentPathParams = ancestryOf(owner, this.#relation, false);
    const usable =
      parentPathParams === EMPTY
        ? parentPathParams
        : filterKeys(parentPathParams, (key) => this.#Target[COMPILED].placeholders.has(key));
    return Object.keys(usable).length > 0 ? usable : EMPTY;
  }
}
