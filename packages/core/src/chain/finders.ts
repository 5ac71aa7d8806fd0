import type { RequestScope } from '../http/request-scope.ts';
import { loadRow, nothingFound } from '../loading/one-row.ts';
import { materialize } from '../loading/records.ts';
import { countRows, firstRow, lastRow } from '../pagination/ends.ts';
import type { Pager, Rows } from '../pagination/page.ts';
import { COMPILED, type CompiledModel, type ModelClass, type RelationList } from '../record/compiled-model.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { include } from '../relations/include.ts';
import { askForCount } from '../request/count-path.ts';
import { locateTarget } from '../request/locate.ts';
import { pagerOf } from '../request/pager.ts';
import type { QueryState } from '../request/query-state.ts';
import { readOnePage } from '../request/reading.ts';
import { startScope } from '../request/send.ts';
import { linkTarget, type RequestTarget } from '../request/target.ts';
import { EndpointError } from '../support/errors.ts';
import { EMPTY, isPlain, ownValue } from '../support/objects.ts';
import { NotFound } from '../support/status-errors.ts';
import type { ChainParts } from './chain-steps.ts';
import { recordsFromErrorHandler, runErrorHandler } from './handlers.ts';
import { withConditions, withId, withIdOrParams } from './narrowing.ts';

type LoadRows = (scope: RequestScope) => Promise<Rows | undefined>;

/** Whether a call without a result throws, as those that end in `OrThrow` do. */
export type Need = 'required' | 'optional';

export async function find(
  { Model, query }: ChainParts,
  args: readonly unknown[],
): Promise<RecordInstance | null | (RecordInstance | null)[]> {
  const model = Model[COMPILED];
  const [first] = args;
  if (args.length > 1 && args.some(isPlain)) {
    throw new EndpointError(
      'find takes ids or conditions, but not both. For the values of a path, write where({ org_id: 2 }).find(1).',
    );
  }
  if (args.length > 1 || Array.isArray(first)) return findMany(Model, query, args.flat());
  if (first instanceof URL) return findAtUrl(Model, query, first.href);
  const narrowed = withIdOrParams(model, query, first);
  const singleton = isPlain(first) && Object.keys(first).length === 0 && isSingleton(model, narrowed);
  const id = ownValue(narrowed.where, model.idName);
  return findOne(Model, narrowed, (scope) => loadRow(model, narrowed, scope, singleton ? 'record' : 'found', id));
}

async function findAtUrl(Model: ModelClass, query: QueryState, link: string): Promise<RecordInstance | null> {
  const model = Model[COMPILED];
  const resolveTarget = (): RequestTarget => ({ ...linkTarget(model, link, undefined), member: true });
  const linked = { ...query, at: undefined, resolveTarget };
  const record = await findOne(Model, linked, (scope) => loadRow(model, linked, scope));
  // A handler may have given another record in its place.
  const identity = record && stateOf(record).identity;
  if (identity?.persisted && !identity.address?.link) identity.markReachedThrough({ link });
  return record;
}

export async function findBy(
  { Model, query }: ChainParts,
  params: unknown,
  need: Need,
): Promise<RecordInstance | null> {
  return findFirstOrLast({ Model, query: withConditions(Model[COMPILED], query, params) }, 'first', need);
}

/** The records of a relation whose query would not lead to them, such as an embedded list. */
export function listWithoutEndpoint({ query, list }: ChainParts): RelationList | undefined {
  return query.hasNoListEndpoint ? list : undefined;
}

/** A model with record endpoints has lists at its other ones, unless `at` names the place. */
function isSingleton(model: CompiledModel, query: QueryState): boolean {
  return (
    (query.at !== undefined || !model.placeholders.has(model.idKey)) &&
    Object.keys(locateTarget(model, query).params).length === 0
  );
}

async function findMany(
  Model: ModelClass,
  query: QueryState,
  ids: readonly unknown[],
): Promise<(RecordInstance | null)[]> {
  const model = Model[COMPILED];
  const queries = ids.map((id) => withId(model, query, id));
  const scope = startScope(model, query.options);
  const found: RecordInstance[] = [];
  const load = async (narrowed: QueryState, id: unknown, branch: RequestScope): Promise<RecordInstance | null> => {
    try {
      const [record] = await materialize(Model, query, [await loadRow(model, narrowed, branch, 'found', id)], branch);
      if (record) found.push(record);
      return record ?? null;
    } catch (error) {
      return runErrorHandler(Model, query, error);
    }
  };
  const records = await scope.within((branch) =>
    Promise.all(queries.map((narrowed, at) => load(narrowed, ids[at], branch))),
  );
  await include(found, query, scope);
  return records;
}

/** One record with its includes. `isAbsence` tells whether a 404 means that there is none, which then is `null`. */
async function findOne(
  Model: ModelClass,
  query: QueryState,
  load: LoadRows,
  isAbsence?: () => boolean,
): Promise<RecordInstance | null> {
  const model = Model[COMPILED];
  const scope = startScope(model, query.options);
  let records: RecordInstance[];
  try {
    const found = await load(scope);
    records = found ? await materialize(Model, query, [found], scope) : [];
    if (records.length === 0 && !isAbsence) throw nothingFound(pagerOf(model, query));
  } catch (error) {
    return runErrorHandler(Model, isAbsence?.() ? ignoringNotFound(query) : query, error);
  }
  await include(records, query, scope);
  return records[0] ?? null;
}

/** A list in which one row is looked for. Its 404 means that there is none, until it has answered: then it is a hole. */
function watchList(model: CompiledModel, query: QueryState): { pager(): Pager; isAbsence(): boolean } {
  const expected = query.finderArguments ? 'found' : 'first';
  let answered = false;
  const pager = (): Pager => {
    const list = pagerOf(model, query, query.expanded ? 'links' : expected);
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
export async function findFirstOrLast(
  parts: ChainParts,
  end: 'first' | 'last',
  need: Need,
): Promise<RecordInstance | null> {
  const { Model, query } = parts;
  const model = Model[COMPILED];
  const loaded = listWithoutEndpoint(parts)?.load();
  if (loaded) {
    const record = (await loaded).at(end === 'first' ? 0 : -1);
    if (!record && need === 'required') throw nothingFound(model);
    return record ?? null;
  }
  const list = watchList(model, query);
  const load: LoadRows = async (scope) => {
    const pager = list.pager();
    if ((query.page === undefined && !query.after) || (query.all && end === 'last')) {
      return (end === 'first' ? firstRow : lastRow)(pager, scope);
    }
    const { rows, source } = (await readOnePage(model, query, scope, pager)).page;
    return { rows: end === 'first' ? rows.slice(0, 1) : rows.slice(-1), source };
  };
  return findOne(Model, query, load, need === 'required' ? undefined : list.isAbsence);
}

export async function count(parts: ChainParts): Promise<number> {
  const list = listWithoutEndpoint(parts);
  if (list) return list.size ?? (await list.load()).length;
  const { Model, query } = parts;
  const model = Model[COMPILED];
  try {
    const counted = { ...query, includes: EMPTY };
    const scope = startScope(model, query.options);
    return (await askForCount(model, counted, scope)) ?? (await countRows(pagerOf(model, counted, 'links'), scope));
  } catch (error) {
    return (await recordsFromErrorHandler(Model, query, error)).length;
  }
}

export async function exists(parts: ChainParts): Promise<boolean> {
  if (listWithoutEndpoint(parts)) return (await count(parts)) > 0;
  const { Model, query } = parts;
  const model = Model[COMPILED];
  const list = watchList(model, { ...query, includes: EMPTY });
  try {
    const scope = startScope(model, query.options);
    if (query.after) return (await readOnePage(model, query, scope, list.pager())).page.rows.length > 0;
    return Boolean(await firstRow(list.pager(), scope));
  } catch (error) {
    return Boolean(await runErrorHandler(Model, list.isAbsence() ? ignoringNotFound(query) : query, error));
  }
}

/** The chain's own handlers still come first. */
function ignoringNotFound(query: QueryState): QueryState {
  return { ...query, handlers: [{ errors: [NotFound] }, ...query.handlers] };
}
