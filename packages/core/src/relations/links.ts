import { toWireValue } from '../mapping/nested.ts';
import { type Collection, toCollection } from '../pagination/collection.ts';
import type { Rows, Source } from '../pagination/page.ts';
import { attributesOf, includedFor, readAttribute, writeAttribute } from '../record/attributes.ts';
import { snapshot } from '../record/changes.ts';
import { COMPILED, type CompiledModel, type ModelClass } from '../record/compiled-model.ts';
import { type Listing, linkQuery, loadRows, recordsOf, tolerate } from '../record/load.ts';
import { isRecord, stateOf } from '../record/state.ts';
import { linkUrl } from '../request/target.ts';
import { getOrCreate, isPlain, ownValue, type Row, setOwn } from '../support/objects.ts';
import type { LoadPlan } from './loader.ts';
import { fromFirstPage } from './whole-list.ts';

/** An object that includes can reach into: a record, or plain data with the record that it lies in. */
export interface Holder {
  readonly object: object;
  readonly record: object;
}

export function holderOf(record: object): Holder {
  return { object: record, record };
}

/** What a link gave: the records of a list, or one row, which each link merges into a record of its own. */
interface Answer extends Listing {
  readonly Model: ModelClass;
  readonly single?: Rows;
}

/** Follows the `href`s in one attribute that no relation declares. */
export class LinkFollower {
  /** Where the next level of includes goes on. */
  readonly reached = new Map<object, Holder>();
  readonly #plan: LoadPlan;
  readonly #answers = new Map<string, Promise<Answer | undefined>>();
  readonly #finishing: (() => void)[] = [];

  constructor(plan: LoadPlan) {
    this.#plan = plan;
  }

  async follow({ object, record }: Holder, name: string): Promise<void> {
    const write = (value: unknown): void =>
      isRecord(object) ? writeAttribute(object, name, value) : setOwn(object as Row, name, value);
    const value = isRecord(object) ? readAttribute(object, name) : ownValue(object, name);
    const resolved = await this.#resolve(value, record);
    if (resolved !== value) this.#finishing.push(() => write(finished(resolved)));
  }

  /** Puts the answers in the place of their links, once the levels below them are loaded too. */
  finish(): void {
    for (const step of this.#finishing) step();
  }

  async #resolve(value: unknown, record: object): Promise<unknown> {
    if (typeof value !== 'object' || value === null) return value;
    const original = includedFor.get(value);
    const link =
      original && this.#plan.whole && (value as Collection<unknown>).hasNext ? original : original ? undefined : value;
    const href = ownValue(link, 'href');
    if (typeof href === 'string' && href !== '') return this.#load(href, link as object, record);
    if (Array.isArray(value)) {
      const items = await Promise.all(value.map((item) => this.#resolve(item, record)));
      if (items.every((item, at) => item === value[at])) return value;
      return items.filter((item, at) => item !== null || value[at] === null);
    }
    if (isRecord(value) || isPlain(value)) {
      this.reached.set(value, isRecord(value) ? holderOf(value) : { object: value, record });
    }
    return value;
  }

  async #load(href: string, link: object, record: object): Promise<unknown> {
    const { model, source } = stateOf(record);
    const url = linkUrl(model, href, source);
    const answer = await getOrCreate(this.#answers, url?.href ?? href, () =>
      tolerate(this.#plan.reference, this.#request(model, href, source)),
    );
    if (!answer) return null;
    const { Model, records, single, details } = answer;
    const original = snapshot(link) as Row;
    let loaded = records;
    if (single) {
      const [row] = single.rows;
      if (!row) return null;
      const linkRow = isRecord(link)
        ? stateOf(link).raw
        : (toWireValue(original, undefined, undefined, model.mapping.names.casing) as Row);
      loaded = await recordsOf(Model, [{ ...single, rows: [single.source.resources ? row : { ...linkRow, ...row }] }]);
    }
    for (const item of loaded) {
      stateOf(item).parent ??= record;
      this.reached.set(item, holderOf(item));
    }
    return new Pending(() => {
      const items = Model === model.client.anonymous ? loaded.map(attributesOf) : [...loaded];
      const value = single ? (items[0] as object) : toCollection(items, details);
      includedFor.set(value, original);
      return value;
    });
  }

  async #request(model: CompiledModel, href: string, source: Source): Promise<Answer> {
    const { scope, whole, reference, turn } = this.#plan;
    const url = linkUrl(model, href, source);
    const route = url && model.client.registry.find(url);
    const Model = route?.model ?? model.client.anonymous;
    const query = linkQuery(Model[COMPILED], href, source, reference, route?.endpoint.member ?? false);
    const { pages, details } = await loadRows(
      Model[COMPILED],
      whole ? fromFirstPage(Model[COMPILED], query) : query,
      scope,
      (next) => turn(Model, next),
      'link',
    );
    const single = pages.find((page) => page.source.single);
    return { Model, details, single, records: single ? [] : await recordsOf(Model, pages) };
  }
}

/** An answer that becomes plain data only when its own includes are in it. */
class Pending {
  readonly make: () => unknown;

  constructor(make: () => unknown) {
    this.make = make;
  }
}

function finished(value: unknown): unknown {
  if (value instanceof Pending) return value.make();
  return Array.isArray(value) && !includedFor.has(value) ? value.map(finished) : value;
}
