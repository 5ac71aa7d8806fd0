import { type FlatParams, flattenParams } from '../../support/params.ts';
import type { Row } from '../../support/rows.ts';
import type { Fake } from '../fake.ts';
import { escapeRegExp } from './patterns.ts';

export interface Order {
  /** Such as `'-year'`, under the server's names. */
  readonly fields: readonly string[];
  /** The query parameters that say so. */
  readonly paramNames: readonly string[];
}

type OrderKeyFunction = (fields: readonly string[]) => Row;
type TextParam = readonly [name: string, text: string];
/** The parameters that `orderKey` gives for these fields, as far as the request has parameters of those names. */
type OrderWriter = (fields: readonly string[]) => TextParam[];

const UNORDERED: Order = { fields: [], paramNames: [] };
/** No row has this field. What `orderKey` gives for it and for a real field too, such as `_order=asc`, names none. */
const UNUSED_FIELD = 'zqfieldqz';
/** Each candidate triples the work. */
const MAX_CANDIDATE_FIELDS = 10;
const FIELD_LIKE_WORD = /[\p{L}\p{N}_$@][\p{L}\p{N}_$@./-]*/gu;

export function readOrder({ definition: { orderKey = 'sort' }, table }: Fake, sent: FlatParams): Order {
  if (sent.size === 0) return UNORDERED;
  if (typeof orderKey === 'function') return inferOrder(orderKey, table.columns, sent);
  const text = sent.get(orderKey);
  if (text === undefined) return UNORDERED;
  return { fields: text.split(',').filter(Boolean), paramNames: [orderKey] };
}

/**
 * A function cannot be run backwards. So this calls it with each order of the fields that the request seems to name,
 * and keeps the one that best explains what was sent. That serves every preset and a user's own function alike.
 */
function inferOrder(orderKey: OrderKeyFunction, columns: readonly string[], sent: FlatParams): Order {
  const writeOrder = createOrderWriter(orderKey, sent);
  const candidates = findCandidateFields(writeOrder, columns, sent);

  let best = UNORDERED;
  for (const fields of listPossibleOrders(sortAsSent(candidates, writeOrder, sent))) {
    if (fields.length === 0) continue;
    const params = writeOrder(fields);
    const wasSent = params.length > 0 && params.every(([name, text]) => sent.get(name) === text);
    if (!wasSent) continue;
    const order: Order = { fields, paramNames: params.map(([name]) => name) };
    if (explainsMore(order, best, columns)) best = order;
  }
  return best;
}

function createOrderWriter(orderKey: OrderKeyFunction, sent: FlatParams): OrderWriter {
  return (fields) => {
    try {
      const params = flattenParams(Object.entries(orderKey(fields)));
      return [...params].filter(([name]) => sent.has(name));
    } catch {
      // It may refuse a field, or more than one, as those for SCIM and GitHub do.
      return [];
    }
  };
}

/** The columns, and the words in the request, that leave a trace in what was sent when one orders by them. */
function findCandidateFields(writeOrder: OrderWriter, columns: readonly string[], sent: FlatParams): string[] {
  const writeBothDirections = (field: string): TextParam[] => [...writeOrder([field]), ...writeOrder([`-${field}`])];
  const fixedParams = new Set(writeBothDirections(UNUSED_FIELD).map(String));
  const showsInRequest = (param: TextParam): boolean => {
    if (fixedParams.has(String(param))) return false;
    const [name, text] = param;
    return sent.get(name)?.includes(text) ?? false;
  };

  const words = joinParams([...sent]).match(FIELD_LIKE_WORD) ?? [];
  const fields = [...new Set([...columns, ...words])];
  return fields.filter((field) => writeBothDirections(field).some(showsInRequest)).slice(0, MAX_CANDIDATE_FIELDS);
}

/** Puts the fields in the sequence in which the request's order parameters mention them. */
function sortAsSent(fields: readonly string[], writeOrder: OrderWriter, sent: FlatParams): string[] {
  const orderParamNames = new Set(fields.flatMap((field) => writeOrder([field]).map(([name]) => name)));
  const text = joinParams([...sent].filter(([name]) => orderParamNames.has(name)));
  return fields.toSorted((left, right) => findFieldIndex(text, left) - findFieldIndex(text, right));
}

function joinParams(params: readonly TextParam[]): string {
  return params.flat().join(',');
}

/** Where a text first has a field: as a word of its own, or else as part of one, as in `year_desc`. */
function findFieldIndex(text: string, field: string): number {
  const wholeWord = new RegExp(`(?<![\\w.])${escapeRegExp(field)}(?![\\w.])`, 'i').exec(text);
  if (wholeWord) return wholeWord.index;
  return text.toLowerCase().indexOf(field.toLowerCase());
}

/** Every choice among the fields that keeps their sequence, each ascending or descending. */
function* listPossibleOrders([field, ...laterFields]: readonly string[]): Generator<string[]> {
  if (field === undefined) {
    yield [];
    return;
  }
  for (const laterOrder of listPossibleOrders(laterFields)) {
    yield laterOrder;
    yield [field, ...laterOrder];
    yield [`-${field}`, ...laterOrder];
  }
}

/** The better order accounts for more parameters, or for as many with more fields that the rows have. */
function explainsMore(order: Order, other: Order, columns: readonly string[]): boolean {
  if (order.paramNames.length !== other.paramNames.length) return order.paramNames.length > other.paramNames.length;
  return countColumns(order, columns) > countColumns(other, columns);
}

function countColumns({ fields }: Order, columns: readonly string[]): number {
  return fields.filter((field) => columns.includes(field.replace(/^-/, ''))).length;
}
