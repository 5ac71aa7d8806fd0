import type { RequestScope } from '../http/request-scope.ts';
import { countRows, firstRow, lastRow } from '../pagination/ends.ts';
import { loadPage } from '../pagination/one-page.ts';
import type { Pager, Rows } from '../pagination/page.ts';
import { COMPILED, type CompiledModel, type ModelClass } from '../record/compiled-model.ts';
import { loadRow, materialize, nothingFound } from '../record/load.ts';
import { stateOf } from '../record/state.ts';
import { include } from '../relations/include.ts';
import { locateTarget } from '../request/locate.ts';
import { pagerOf, positionOf } from '../request/pager.ts';
import type { QueryState } from '../request/query-state.ts';
import { startScope } from '../request/send.ts';
import { linkTarget } from '../request/target.ts';
import { EMPTY, isPlain, ownValue } from '../support/objects.ts';
import { NotFound } from '../support/status-errors.ts';
import { standIn, standIns } from './handlers.ts';
import { withConditions, withId } from './identity.ts';

type Load = (scope: RequestScope) => Promise<Rows | undefined>;

export async function find(Model: ModelClass, query: QueryState, ...args: unknown[]): Promise<unknown> {
  const model = Model[COMPILED];
  const [first] = args;
  if (args.length > 1 || Array.isArray(first)) return findMany(Model, query, args.flat());
  if (first instanceof URL) {
    const linked = {
      ...query,
      at: undefined,
      resolveTarget: () => ({ ...linkTarget(model, first.href, undefined), member: true }),
    };
    const record = await one(Model, linked, (scope) => loadRow(model, linked, scope));
    if (record && stateOf(record).persisted) stateOf(record).href ??= first.href;
    return record;
  }
  const narrowed = isPlain(first) ? withConditions(model, query, first) : withId(model, query, first);
  const singleton = isPlain(first) && Object.keys(first).length === 0 && isSingleton(model, narrowed);
  return one(Model, narrowed, (scope) =>
    loadRow(model, narrowed, scope, singleton ? 'record' : 'found', ownValue(narrowed.where, model.idName)),
  );
}

/** A model with record endpoints has lists at its other ones, unless `at` names the place. */
function isSingleton(model: CompiledModel, query: QueryState): boolean {
  return (
    (query.at !== undefined || !model.placeholders.has(model.idKey)) &&
    Object.keys(locateTarget(model, query).params).length === 0
  );
}

async function findMany(Model: ModelClass, query: QueryState, ids: readonly unknown[]): Promise<unknown[]> {
  const model = Model[COMPILED];
  const queries = ids.map((id) => withId(model, query, id));
  const scope = startScope(model, query.options);
  const found: object[] = [];
  const load = async (narrowed: QueryState, id: unknown, branch: RequestScope): Promise<object | null> => {
    try {
      const [record] = await materialize(Model, query, [await loadRow(model, narrowed, branch, 'found', id)], branch);
      found.push(record as object);
      return record ?? null;
    } catch (error) {
      return standIn(Model, query, error);
    }
  };
  const records = await scope.within((branch) =>
    Promise.all(queries.map((narrowed, at) => load(narrowed, ids[at], branch))),
  );
  await include(found, query, scope);
  return records;
}

/** One record with its includes. `isAbsence` tells whether a 404 means that there is none, which then is `null`. */
async function one(
  Model: ModelClass,
  query: QueryState,
  load: Load,
  isAbsence?: () => boolean,
): Promise<object | null> {
  const model = Model[COMPILED];
  const scope = startScope(model, query.options);
  let records: object[];
  try {
    const found = await load(scope);
    records = found ? await materialize(Model, query, [found], scope) : [];
    if (records.length === 0 && !isAbsence) throw nothingFound(pagerOf(model, query));
  } catch (error) {
    return standIn(Model, isAbsence?.() ? ignoringNotFound(query) : query, error);
  }
  await include(records, query, scope);
  return records[0] ?? null;
}

/** A list in which one row is looked for. Its 404 means that there is none, until it has answered: then it is a hole. */
function watchList(model: CompiledModel, query: QueryState): { pager(): Pager; isAbsence(): boolean } {
  let answered = false;
  const pager = (): Pager => {
    const list = pagerOf(model, query, query.expanded ? 'links' : 'found');
    const load: Pager['load'] = async (address, scope) => {
      const page = await list.load(address, scope);
      answered = true;
      return page;
    };
    return { ...list, load };
  };
  return { pager, isAbsence: () => !answered && !query.hasNoListEndpoint };
}

/** The first or last record: of the list, or after `page(n)` of that page. */
export function edge(
  Model: ModelClass,
  query: QueryState,
  end: 'first' | 'last',
  required: boolean,
): Promise<object | null> {
  const model = Model[COMPILED];
  const list = watchList(model, query);
  const load: Load = async (scope) => {
    const pager = list.pager();
    if (query.page === undefined || (query.all && end === 'last')) {
      return (end === 'first' ? firstRow : lastRow)(pager, scope);
    }
    const { rows, source } = (await loadPage(pager, positionOf(model, query), scope)).page;
    return { rows: end === 'first' ? rows.slice(0, 1) : rows.slice(-1), source };
  };
  return one(Model, query, load, required ? undefined : list.isAbsence);
}

export async function count(Model: ModelClass, query: QueryState): Promise<number> {
  const model = Model[COMPILED];
  try {
    return await countRows(pagerOf(model, { ...query, includes: EMPTY }, 'links'), startScope(model, query.options));
  } catch (error) {
    return (await standIns(Model, query, error)).length;
  }
}

export async function exists(Model: ModelClass, query: QueryState): Promise<boolean> {
  const model = Model[COMPILED];
  const list = watchList(model, { ...query, includes: EMPTY });
  try {
    return Boolean(await firstRow(list.pager(), startScope(model, query.options)));
  } catch (error) {
    return Boolean(await standIn(Model, list.isAbsence() ? ignoringNotFound(query) : query, error));
  }
}

/** The chain's own handlers still come first. */
function ignoringNotFound(query: QueryState): QueryState {
  return { ...query, handlers: [{ errors: [NotFound] }, ...query.handlers] };
}
