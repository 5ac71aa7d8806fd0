import { tolerate } from '../loading/ignored-errors.ts';
import { type Listing, loadRows } from '../loading/listing.ts';
import { linkQuery, recordsOf } from '../loading/records.ts';
import { toWireValue } from '../mapping/nested.ts';
import { type Collection, type CollectionDetails, toCollection } from '../pagination/collection.ts';
import type { Rows } from '../pagination/page.ts';
import { attributesOf, includedFor, readAttribute, writeAttribute } from '../record/attributes.ts';
import { plainCopyOf } from '../record/changes.ts';
import { COMPILED, type ModelClass } from '../record/compiled-model.ts';
import { linkSourceOf } from '../record/link-source.ts';
import { isRecord, modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { linkUrl } from '../request/target.ts';
import { getOrCreate, isPlain, ownValue, type Row, setOwn } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';
import type { LoadContext } from './run.ts';
import { fromFirstPage } from './whole-list.ts';

// Includes of an attribute that holds `{ href }`, for which no relation is declared.

/** An object that includes can reach into: a record, or plain data with the record that it lies in. */
export interface Holder {
  readonly object: RecordInstance | Row;
  readonly record: RecordInstance;
}

export function holderOf(record: RecordInstance): Holder {
  return { object: record, record };
}

/** A link, and the record in whose data it lies. */
interface FoundLink {
  readonly href: string;
  readonly link: object;
  readonly record: RecordInstance;
}

/** What a URL gave: the records of a list, or one row, which each link merges into a record of its own. */
interface LinkAnswer extends Listing {
  readonly Model: ModelClass;
  readonly single?: Rows;
}

/** Loads the links in the attribute `name`, lets `descend` include below them, and puts the records in their place. */
export async function includeLinks(
  holders: readonly Holder[],
  name: string,
  context: LoadContext,
  descend: (reached: Holder[]) => Promise<void>,
): Promise<void> {
  const links = new Map<unknown, FoundLink>();
  const reached = new Map<object, Holder>();
  const values = holders.map(({ object }) => (isRecord(object) ? readAttribute(object, name) : ownValue(object, name)));
  for (const [at, { record }] of holders.entries()) findLinks(values[at], record, context.whole, { links, reached });

  const requests = new Map<string, Promise<LinkAnswer | undefined>>();
  const answers = new Map<unknown, LinkAnswer | undefined>();
  const load = async ([value, found]: [unknown, FoundLink]): Promise<void> => {
    const { href, record } = found;
    const url = linkUrl(modelOf(record), href, linkSourceOf(record));
    const shared = await getOrCreate(requests, url?.href ?? href, () =>
      tolerate(context.settings, requestLink(found, url, context)),
    );
    const answer = shared && (await withOwnRecord(shared, found));
    answers.set(value, answer);
    for (const item of answer?.records ?? []) {
      stateOf(item).placeIn(record);
      reached.set(item, holderOf(item));
    }
  };
  await Promise.all(Array.from(links, load));
  // First, because an answer of no known model becomes plain data, which must have its own includes in it.
  await descend([...reached.values()]);

  for (const [at, { object }] of holders.entries()) {
    const value = replaceLinks(values[at], links, answers);
    if (value === values[at]) continue;
    if (isRecord(object)) writeAttribute(object, name, value);
    else setOwn(object, name, value);
  }
}

/** Collects the links in a value, and the objects without one, where the next level goes on. */
function findLinks(
  value: unknown,
  record: RecordInstance,
  whole: boolean,
  found: { links: Map<unknown, FoundLink>; reached: Map<object, Holder> },
): void {
  if (typeof value !== 'object' || value === null) return;
  const link = linkToLoad(value, whole);
  const href = ownValue(link, 'href');
  if (link && typeof href === 'string' && href !== '') found.links.set(value, { href, link, record });
  else if (Array.isArray(value)) for (const item of value) findLinks(item, record, whole, found);
  else if (isRecord(value)) found.reached.set(value, holderOf(value));
  else if (isPlain(value)) found.reached.set(value, { object: value, record });
}

/** What was included before is loaded again only if it lacks pages that are now wanted. */
function linkToLoad(value: object, whole: boolean): object | undefined {
  const original = includedFor.get(value) as object | undefined;
  if (!original) return value;
  return whole && (value as Collection<unknown>).hasNext ? original : undefined;
}

async function requestLink(
  { href, record }: FoundLink,
  url: URL | undefined,
  context: LoadContext,
): Promise<LinkAnswer> {
  const { scope, whole, settings, turn } = context;
  const { client } = modelOf(record);
  const route = url && client.registry.find(url);
  const Model = route?.model ?? client.anonymous;
  const model = Model[COMPILED];
  const query = linkQuery(model, href, linkSourceOf(record), settings, route?.endpoint.member ?? false);
  const { pages, details } = await loadRows(
    model,
    whole ? fromFirstPage(model, query) : query,
    scope,
    (next) => turn(Model, next),
    'link',
  );
  const single = pages.find((page) => page.source.single);
  return { Model, details, single, records: single ? [] : await recordsOf(Model, pages) };
}

/** The record of a link to one row has what the link itself held too. */
async function withOwnRecord(answer: LinkAnswer, { link, record }: FoundLink): Promise<LinkAnswer | undefined> {
  const { Model, single } = answer;
  if (!single) return answer;
  const [row] = single.rows;
  if (!row) return undefined;
  const { casing } = modelOf(record).mapping.names;
  const linkRow = isRecord(link)
    ? stateOf(link).snapshot.row
    : (toWireValue(plainCopyOf(link), undefined, undefined, casing) as Row);
  const rows = [single.source.resources ? row : { ...linkRow, ...row }];
  return { ...answer, records: await recordsOf(Model, [{ ...single, rows }]) };
}

function replaceLinks(
  value: unknown,
  links: ReadonlyMap<unknown, FoundLink>,
  answers: ReadonlyMap<unknown, LinkAnswer | undefined>,
): unknown {
  const found = links.get(value);
  if (found) return toIncluded(answers.get(value), found);
  if (!Array.isArray(value)) return value;
  const items = value.map((item) => replaceLinks(item, links, answers));
  if (items.every((item, at) => item === value[at])) return value;
  // A link whose error was ignored is left out of its array.
  return items.filter((item, at) => item !== null || value[at] === null);
}

function toIncluded(answer: LinkAnswer | undefined, { link }: FoundLink): object | null {
  if (!answer) return null;
  const { Model, records, single, details } = answer;
  const items: object[] = Model === Model[COMPILED].client.anonymous ? records.map(attributesOf) : [...records];
  const value = single ? (items[0] as object) : toCollection(items, details as CollectionDetails<object>);
  includedFor.set(value, plainCopyOf(link));
  return value;
}

/** Runs `include`, and counts the `null` that an ignored link leaves as no edit, so that the link goes back as it came. */
export async function withoutCountingAsEdit(
  holders: readonly Holder[],
  name: string,
  include: () => Promise<void>,
): Promise<void> {
  const currentValue = (record: RecordInstance): unknown => plainCopyOf(readAttribute(record, name));
  const records = holders.map(({ object }) => object).filter(isRecord);
  const unedited = records.filter((record) =>
    deepEqual(currentValue(record), ownValue(stateOf(record).snapshot.attributes, name)),
  );
  await include();
  for (const record of unedited) stateOf(record).snapshot.setBaseline({ [name]: currentValue(record) });
}
