import { entryOf, filterKeys, NOTHING, type Row } from '../data/plain.ts';
import { fillsSegment } from '../endpoints/best-match.ts';
import { ConfigurationError } from '../errors/errors.ts';
import { stringifyJson } from '../http/json.ts';
import type { Run } from '../http/run.ts';
import type { Collection } from '../pagination/collection.ts';
import { firstRow } from '../pagination/ends.ts';
import { pagerOf } from '../query/pager.ts';
import { EMPTY_QUERY, type Query, type Reference } from '../query/query.ts';
import { type ModelClass, type Relation, SPEC } from '../query/spec.ts';
import { linkUrl } from '../query/target.ts';
import { type Listing, linkQuery, loadListing, loadRow, recordsOf, tolerate } from '../record/load.ts';
import { idOfRecord } from '../record/own-url.ts';
import { stateOf } from '../record/state.ts';
import { loadBatch, loadOwn } from './batch.ts';
import { fromFirstPage } from './first-page.ts';
import { ancestryOf, ownerKeyOf, relationQuery } from './scope.ts';
import { recordAtHand, settle } from './settle.ts';
import { slotOf } from './slots.ts';
import { type Part, type Whereabouts, whereaboutsOf } from './whereabouts.ts';

export interface LoadPlan {
  readonly run: Run;
  /** Whether every page of a list is wanted. */
  readonly whole: boolean;
  readonly reference: Reference;
  /** Whether ids may be gathered into batches. One record that awaits its relation asks for it plainly. */
  readonly batching: boolean;
  turn(Target: ModelClass, query: Query): Promise<Collection<object>>;
}

type Loaded = Partial<Listing> | undefined;

/** Loads one relation of many owners, with each distinct request made once. */
export class RelationLoader {
  readonly #relation: Relation;
  readonly #Target: ModelClass;
  readonly #plan: LoadPlan;
  readonly #results = new Map<string, Promise<Loaded>>();
  readonly #batches = new Map<string, { ids: Map<string, unknown>; groups: Promise<Map<string, object[]>> }>();

  constructor(relation: Relation, plan: LoadPlan) {
    this.#relation = relation;
    this.#Target = relation.target();
    this.#plan = plan;
  }

  /** Loads the relation onto `owner`, and gives its value. Calls in one tick share their batches. */
  async load(owner: object): Promise<unknown> {
    const relation = this.#relation;
    const slot = slotOf(owner, relation);
    if (slot.value !== undefined && !(slot.partial && this.#plan.whole)) return slot.value;
    const whereabouts = whereaboutsOf(owner, relation);
    if (whereabouts.by !== 'parts') {
      const loaded = await this.#list(owner, whereabouts);
      return settle(owner, relation, slot, loaded?.records ?? [], loaded?.details);
    }
    const found = whereabouts.parts && (await Promise.all(whereabouts.parts.map((part) => this.#part(owner, part))));
    return settle(owner, relation, slot, found?.flatMap((loaded) => loaded?.records?.[0] ?? []) ?? null);
  }

  #part(owner: object, part: Part): Loaded | Promise<Loaded> {
    const relation = this.#relation;
    const spec = this.#Target[SPEC];
    const { reference, batching } = this.#plan;
    if ('href' in part) {
      const href = linkUrl(spec, part.href, part.source)?.href ?? part.href;
      return this.#once(`link ${href}`, async () => {
        const query = { ...linkQuery(spec, href, part.source, reference, true), known: ancestryOf(owner, relation) };
        const loaded = await this.#one(query);
        for (const record of loaded.records) stateOf(record).href = href;
        return loaded;
      });
    }
    if (!('id' in part)) return { records: [recordAtHand(owner, relation, part) as object] };
    const { id } = part;
    const known = this.#usable(ancestryOf(owner, relation, false));
    if (typeof relation.batch === 'function' || (relation.batch && batching))
      return this.#batched(spec.idName, id, known);
    return this.#once(`id ${stringifyJson([String(id), known])}`, async () => {
      const query = { ...EMPTY_QUERY, where: { [spec.idName]: id }, known, options: reference.options };
      return { records: await recordsOf(this.#Target, [await loadRow(spec, query, this.#plan.run, 'found', id)]) };
    });
  }

  async #list(owner: object, whereabouts: Exclude<Whereabouts, { by: 'parts' }>): Promise<Loaded> {
    const relation = this.#relation;
    const Target = this.#Target;
    const { run, reference, batching, whole, turn } = this.#plan;
    const { kind, batch, load } = relation;
    if (whereabouts.by === 'loader')
      return { records: await loadOwn(Target, () => load?.(owner), reference, run, ancestryOf(owner, relation)) };

    const { spec, persisted } = stateOf(owner);
    const id = idOfRecord(owner);
    if (whereabouts.by === 'owner') {
      if (!persisted && !fillsSegment(id)) return undefined;
      if (fillsSegment(id) && (typeof batch === 'function' || (batch && batching))) {
        const key =
          ownerKeyOf(spec, relation) ?? (typeof batch === 'object' ? batch.param?.replace(/\[.*/, '') : undefined);
        if (!key)
          throw new ConfigurationError(
            `A batch of "${relation.name}" must know how to match its records. Give the relation a foreignKey.`,
          );
        return this.#batched(key, id, this.#usable(ancestryOf(owner, relation, false)));
      }
    }
    const query = { ...relationQuery(owner, relation, whereabouts), options: reference.options };
    if (kind === 'hasMany') {
      const list = (): Promise<Listing> =>
        loadListing(Target, whole || batch ? fromFirstPage(Target[SPEC], query) : query, run, (next) =>
          turn(Target, next),
        );
      return whereabouts.by === 'link'
        ? this.#once(`list ${linkUrl(spec, whereabouts.href, whereabouts.source)}`, list)
        : tolerate(reference, list());
    }
    if (query.preset) return tolerate(reference, this.#one(query, 'link'));
    const found = await tolerate(reference, firstRow(pagerOf(Target[SPEC], query, 'found'), run));
    return found && { records: await recordsOf(Target, [found]) };
  }

  /** The record at a URL, which may answer that there is none. */
  async #one(query: Query, expected?: 'link'): Promise<Listing> {
    const { records, details } = await loadListing(this.#Target, query, this.#plan.run, undefined, expected);
    return { records: records.slice(0, 1), details };
  }

  #once(key: string, load: () => Promise<Loaded>): Promise<Loaded> {
    return entryOf(this.#results, key, () => tolerate(this.#plan.reference, load()));
  }

  async #batched(key: string, id: unknown, known: Readonly<Row>): Promise<Loaded> {
    const { ids, groups } = entryOf(this.#batches, known === NOTHING ? key : stringifyJson([key, known]), () => {
      const gathered = new Map<string, unknown>();
      const { run, reference } = this.#plan;
      const request = {
        Target: this.#Target,
        key,
        known,
        reference,
        batch: this.#relation.batch as NonNullable<Relation['batch']>,
      };
      return {
        ids: gathered,
        groups: Promise.resolve().then(() => loadBatch({ ...request, ids: [...gathered.values()] }, run)),
      };
    });
    ids.set(String(id), id);
    return { records: (await groups).get(String(id)) };
  }

  /** Only the path parameters that the target's endpoints have, so that the others split no batch. */
  #usable(known: Readonly<Row>): Readonly<Row> {
    const usable = known === NOTHING ? known : filterKeys(known, (key) => this.#Target[SPEC].placeholders.has(key));
    return Object.keys(usable).length > 0 ? usable : NOTHING;
  }
}
