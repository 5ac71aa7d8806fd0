import type { Change, Habits } from './habits.ts';

/** The part of the list that one request gets. */
interface Cut {
  /** The number of rows before it. */
  skip: number;
  size: number;
  /** The number of rows on it, hidden ones included. */
  length: number;
  /** The number of rows in the list, now and at the first request. */
  count: number;
  firstCount: number;
}

const DEFAULT_SIZE = 25;

const TOTALS: Record<Required<Habits>['total'], (cut: Cut) => object> = {
  right: ({ count }) => ({ total: count }),
  none: () => ({}),
  pages: ({ count, size }) => ({ pages: Math.ceil(count / size) }),
  rowsAndPages: ({ count, size }) => ({ total: count, pages: Math.ceil(count / size) }),
  firstPageOnly: ({ count, skip }) => (skip === 0 ? { total: count } : {}),
  // A cached count, which misses inserts and deletes.
  stale: ({ firstCount }) => ({ total: firstCount }),
  high: ({ count }) => ({ total: count + 37 }),
  low: ({ count }) => ({ total: Math.floor(count / 2) }),
  zero: () => ({ total: 0 }),
  // It counts from this page on, so it shrinks during a walk.
  remaining: ({ count, skip }) => ({ total: Math.max(0, count - skip) }),
  // It looks just one row ahead, so it grows during a walk.
  oneMore: ({ count, skip, size }) => ({ total: Math.min(count, skip + size + 1) }),
  thisPage: ({ length }) => ({ total: length }),
};

const hasMore = ({ skip, size, count }: Cut) => skip + size < count;

/** Each gives the number of rows before the page that it points at, or nothing at the end. */
const NEXT_POINTERS: Record<Required<Habits>['next'], (cut: Cut) => number | undefined> = {
  honest: (cut) => (hasMore(cut) ? cut.skip + cut.size : undefined),
  // It does not look ahead, so its last page is an empty one.
  untilEmpty: (cut) => (cut.length > 0 ? cut.skip + cut.size : undefined),
  current: (cut) => cut.skip,
  circle: (cut) => (hasMore(cut) ? cut.skip + cut.size : 0),
  // It is honest, but under a key that the client does not read.
  misnamed: (cut) => NEXT_POINTERS.honest(cut),
};

export const isLinked = ({ strategy }: Habits) => strategy === 'link' || strategy === 'cursor';

function sizeOfPage({ unpaged, fixedSize, cap = Infinity, laterCap = cap, after = Infinity }: Habits, asked, answered) {
  if (unpaged) return Number.MAX_SAFE_INTEGER;
  return fixedSize ?? Math.min(asked, answered < after ? cap : laterCap);
}

function firstPosition({ strategy, firstPage = 1 }: Habits) {
  if (strategy === 'page') return firstPage;
  return strategy === 'start' ? 1 : 0;
}

function rowsPerPosition({ strategy }: Habits, size) {
  return strategy === 'page' ? size : 1;
}

function rowsToSkip(habits: Habits, position, size) {
  if (habits.ignoresPosition || habits.unpaged) return 0;
  return Math.max(0, position - firstPosition(habits)) * rowsPerPosition(habits, size);
}

function isPastEnd({ reach = Infinity }: Habits, skip, count) {
  return skip > 0 && skip >= Math.min(count, reach);
}

/** Where the page begins that the server gives in place of one past the end, if it gives one. */
function substitutePage({ past, reach = Infinity }: Habits, size, count) {
  if (past === 'restart') return 0;
  if (past === 'last') return Math.max(0, Math.ceil(Math.min(count, reach) / size) - 1) * size;
  return undefined;
}

function refusalStatus(habits: Habits, skip, size, count) {
  const { hole, past } = habits;
  if (isPastEnd(habits, skip, count)) return Number(past) || undefined;
  if (hole && skip < hole.row && hole.row <= skip + size) return hole.status;
  return undefined;
}

function statedLimit({ echo = 'honest' }: Habits, size, asked, items) {
  return { honest: size, counted: items.length, asked, none: undefined }[echo];
}

function statedPosition(habits: Habits, { skip, size }: Cut, asked) {
  const { strategy = 'offset', echo, position = echo === 'none' ? 'none' : 'served' } = habits;
  const served = firstPosition(habits) + skip / rowsPerPosition(habits, size);
  return { [strategy]: { served, asked, none: undefined }[position] };
}

function pointers({ strategy, next = 'honest', namesPrevious }: Habits, cut: Cut, path, limit) {
  const pointAt = (skip) => (strategy === 'link' ? `${path}?link=${skip}&limit=${limit}` : skip);
  const nextSkip = NEXT_POINTERS[next](cut);
  return {
    [next === 'misnamed' ? 'next_page' : 'next']: nextSkip === undefined ? undefined : pointAt(nextSkip),
    previous: namesPrevious && cut.skip > 0 ? pointAt(Math.max(0, cut.skip - cut.size)) : undefined,
  };
}

function figures(habits: Habits, cut: Cut, path, asked: { size: number; position: number }, items) {
  const { total = 'right', totalCap = Infinity } = habits;
  const totals = TOTALS[total]({ ...cut, count: Math.min(cut.count, totalCap) });
  if (habits.unpaged) return totals;
  return {
    ...totals,
    limit: statedLimit(habits, cut.size, asked.size, items),
    ...(isLinked(habits) ? pointers(habits, cut, path, asked.size) : statedPosition(habits, cut, asked.position)),
  };
}

/** What it says, beside its figures, about a further page. */
function signsOfMore(habits: Habits, cut: Cut, path) {
  const { strategy = 'offset', flag, namesNext } = habits;
  const position = firstPosition(habits) + (cut.skip + cut.size) / rowsPerPosition(habits, cut.size);
  const next = hasMore(cut) && !isLinked(habits) && `${path}?${strategy}=${position}&limit=${cut.size}`;
  const headers: Record<string, string> = {};
  if (flag === 'header') headers['x-more'] = String(hasMore(cut));
  if (namesNext === 'header' && next) headers.link = `<${next}>; rel="next"`;
  const body = { ...(flag === 'body' && { more: hasMore(cut) }), ...(namesNext === 'body' && next && { next }) };
  return { body, headers };
}

/** The settings of a client that knows the server's strategy and keys. */
export function paginationFor({ strategy, flag, unpaged }: Habits) {
  const hasMoreKey = flag && { body: 'more', header: { header: 'x-more' } }[flag];
  return { strategy, totalPagesKey: 'pages', hasMoreKey, optional: unpaged };
}

function insertRows(rows, { count, at }: Change) {
  const keyed = rows.length === 0 || 'id' in rows[0];
  const added = Array.from({ length: count }, (_, index) => {
    const n = 101 + index;
    return keyed ? { id: n, n } : { n };
  });
  return at === 'start' ? [...added, ...rows] : [...rows, ...added];
}

function deleteRows(rows, { count, at }: Change) {
  return at === 'start' ? rows.slice(count) : rows.slice(0, -count);
}

function changeRows({ inserts, deletes }: Habits, rows, answered) {
  const kept = deletes?.after === answered ? deleteRows(rows, deletes) : rows;
  return inserts?.after === answered ? insertRows(kept, inserts) : kept;
}

function showRows({ countsViews }: Habits, rows, hidden: Set<unknown>, answered) {
  const visible = rows.filter((row) => !hidden.has(row));
  return countsViews ? visible.map((row) => ({ ...row, views: answered })) : visible;
}

/** Ways to make row `n`, counted from 1. */
const ROW_SHAPES = {
  numberKeys: (n) => ({ id: n, n }),
  textKeys: (n) => ({ id: `row${n}`, n }),
  noKeys: (n) => ({ n }),
  // Like readings of a sensor, some of which are equal by chance.
  lookAlikes: (n) => ({ n: n % 3 }),
  // The field `id` is no primary key here: it names a parent, say.
  sharedKeys: (n) => ({ id: 7, n }),
};

export type RowShape = keyof typeof ROW_SHAPES;

export function makeRows(count: number, shape: RowShape = 'numberKeys') {
  return Array.from({ length: count }, (_, index) => ROW_SHAPES[shape](index + 1));
}

/** A paginated list with any of the habits that real servers have. Inserted rows are numbered from 101. */
export function list(firstRows, habits: Habits = {}) {
  const { strategy = 'offset' } = habits;
  const hidden = new Set(habits.hidden?.map((number) => firstRows[number - 1]));
  const firstCount = firstRows.length;
  let rows = firstRows;
  let requests = 0;

  return ({ query, path }): Response => {
    const answered = requests++;
    rows = changeRows(habits, rows, answered);
    if (habits.requiresPosition && query[strategy] === undefined) return new Response(null, { status: 400 });

    const count = rows.length;
    const askedSize = Number(query.limit ?? DEFAULT_SIZE);
    const askedPosition = Number(query[strategy] ?? firstPosition(habits));
    const size = sizeOfPage(habits, askedSize, answered);
    const askedSkip = rowsToSkip(habits, askedPosition, size);
    const status = refusalStatus(habits, askedSkip, size, count);
    if (status) return new Response(null, { status });

    const skip = isPastEnd(habits, askedSkip, count) ? substitutePage(habits, size, count) : askedSkip;
    const page = skip === undefined ? [] : rows.slice(skip, skip + size);
    const cut = { skip: skip ?? askedSkip, size, length: page.length, count, firstCount };
    const items = showRows(habits, page, hidden, answered);
    const stated = figures(habits, cut, path, { size: askedSize, position: askedPosition }, items);
    const { body, headers } = signsOfMore(habits, cut, path);
    return Response.json({ items, ...stated, ...body }, { headers });
  };
}
