import { isPlain, NOTHING, own } from '../data/plain.ts';
import { NotFound } from '../errors/statuses.ts';
import type { Run } from '../http/run.ts';
import { countRows, firstRow, lastRow } from '../pagination/ends.ts';
import { loadPage } from '../pagination/one-page.ts';
import type { Pager, Rows } from '../pagination/page.ts';
import { locate } from '../query/locate.ts';
import { pagerOf, positionOf } from '../query/pager.ts';
import type { Query } from '../query/query.ts';
import { startRun } from '../query/send.ts';
import { type ModelClass, SPEC, type Spec } from '../query/spec.ts';
import { linkTarget } from '../query/target.ts';
import { loadRow, materialize, nothingFound } from '../record/load.ts';
import { stateOf } from '../record/state.ts';
import { include } from '../relations/include.ts';
import { standIn, standIns } from './handlers.ts';
import { withConditions, withId } from './identity.ts';

type Load = (run: Run) => Promise<Rows | undefined>;

export async function find(Model: ModelClass, query: Query, ...args: unknown[]): Promise<unknown> {
  const spec = Model[SPEC];
  const [first] = args;
  if (args.length > 1 || Array.isArray(first)) return findMany(Model, query, args.flat());
  if (first instanceof URL) {
    const linked = {
      ...query,
      at: undefined,
      preset: () => ({ ...linkTarget(spec, first.href, undefined), member: true }),
    };
    const record = await one(Model, linked, (run) => loadRow(spec, linked, run));
    if (record && stateOf(record).persisted) stateOf(record).href ??= first.href;
    return record;
  }
  const narrowed = isPlain(first) ? withConditions(spec, query, first) : withId(spec, query, first);
  const singleton = isPlain(first) && Object.keys(first).length === 0 && isSingleton(spec, narrowed);
  return one(Model, narrowed, (run) =>
    loadRow(spec, narrowed, run, singleton ? 'record' : 'found', own(narrowed.where, spec.idName)),
  );
}

/** A model with record endpoints has lists at its other ones, unless `at` names the place. */
function isSingleton(spec: Spec, query: Query): boolean {
  return (
    (query.at !== undefined || !spec.placeholders.has(spec.idKey)) &&
    Object.keys(locate(spec, query).params).length === 0
  );
}

async function findMany(Model: ModelClass, query: Query, ids: readonly unknown[]): Promise<unknown[]> {
  const spec = Model[SPEC];
  const queries = ids.map((id) => withId(spec, query, id));
  const run = startRun(spec, query.options);
  const found: object[] = [];
  const load = async (narrowed: Query, id: unknown, branch: Run): Promise<object | null> => {
    try {
      const [record] = await materialize(Model, query, [await loadRow(spec, narrowed, branch, 'found', id)], branch);
      found.push(record as object);
      return record ?? null;
    } catch (error) {
      return standIn(Model, query, error);
    }
  };
  const records = await run.within((branch) =>
    Promise.all(queries.map((narrowed, at) => load(narrowed, ids[at], branch))),
  );
  await include(found, query, run);
  return records;
}

/** One record with its includes. `isAbsence` tells whether a 404 means that there is none, which then is `null`. */
async function one(Model: ModelClass, query: Query, load: Load, isAbsence?: () => boolean): Promise<object | null> {
  const spec = Model[SPEC];
  const run = startRun(spec, query.options);
  let records: object[];
  try {
    const found = await load(run);
    records = found ? await materialize(Model, query, [found], run) : [];
    if (records.length === 0 && !isAbsence) throw nothingFound(pagerOf(spec, query));
  } catch (error) {
    return standIn(Model, isAbsence?.() ? ignoringNotFound(query) : query, error);
  }
  await include(records, query, run);
  return records[0] ?? null;
}

/** A list in which one row is looked for. Its 404 means that there is none, until it has answered: then it is a hole. */
function watchList(spec: Spec, query: Query): { pager(): Pager; isAbsence(): boolean } {
  let answered = false;
  const pager = (): Pager => {
    const list = pagerOf(spec, query, query.expanded ? 'links' : 'found');
    const load: Pager['load'] = async (address, run) => {
      const page = await list.load(address, run);
      answered = true;
      return page;
    };
    return { ...list, load };
  };
  return { pager, isAbsence: () => !answered && !query.unlisted };
}

/** The first or last record: of the list, or after `page(n)` of that page. */
export function edge(
  Model: ModelClass,
  query: Query,
  end: 'first' | 'last',
  required: boolean,
): Promise<object | null> {
  const spec = Model[SPEC];
  const list = watchList(spec, query);
  const load: Load = async (run) => {
    const pager = list.pager();
    if (query.page === undefined || (query.all && end === 'last')) {
      return (end === 'first' ? firstRow : lastRow)(pager, run);
    }
    const { rows, page } = await loadPage(pager, positionOf(spec, query), run);
    return { rows: end === 'first' ? rows.slice(0, 1) : rows.slice(-1), source: page.source };
  };
  return one(Model, query, load, required ? undefined : list.isAbsence);
}

export async function count(Model: ModelClass, query: Query): Promise<number> {
  const spec = Model[SPEC];
  try {
    return await countRows(pagerOf(spec, { ...query, includes: NOTHING }, 'links'), startRun(spec, query.options));
  } catch (error) {
    return (await standIns(Model, query, error)).length;
  }
}

export async function exists(Model: ModelClass, query: Query): Promise<boolean> {
  const spec = Model[SPEC];
  const list = watchList(spec, { ...query, includes: NOTHING });
  try {
    return Boolean(await firstRow(list.pager(), startRun(spec, query.options)));
  } catch (error) {
    return Boolean(await standIn(Model, list.isAbsence() ? ignoringNotFound(query) : query, error));
  }
}

/** The chain's own handlers still come first. */
function ignoringNotFound(query: Query): Query {
  return { ...query, handlers: [{ errors: [NotFound] }, ...query.handlers] };
}
