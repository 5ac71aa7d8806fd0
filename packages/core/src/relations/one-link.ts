import { lastSegment, withoutQuery } from '../endpoints/url.ts';
import type { Source } from '../pagination/page.ts';
import { COMPILED, type Relation } from '../record/compiled-model.ts';
import { linkQuery, loadListing, loadRows, recordsOf } from '../record/load.ts';
import { stateOf } from '../record/state.ts';
import { linkTarget } from '../request/target.ts';
import type { LoadPlan } from './loader.ts';
import { ancestryOf } from './scope.ts';
import { fromFirstPage } from './whole-list.ts';

/** What one of a relation's links leads to: a record, or for a to-many perhaps a list. */
export async function loadLink(
  owner: object,
  relation: Relation,
  { href, source }: { readonly href: string; readonly source: Source },
  { scope, reference, whole, turn }: LoadPlan,
): Promise<{ records: object[] }> {
  const Target = relation.target();
  const model = Target[COMPILED];
  const member = relation.kind !== 'hasMany' || linkTarget(model, href, source).member;
  const query = { ...linkQuery(model, href, source, reference, member), parentPathParams: ancestryOf(owner, relation) };
  const { pages, details } = await loadRows(
    model,
    query,
    scope,
    (next) => turn(Target, next),
    member ? undefined : 'link',
  );
  // The records of several links make one collection, which cannot turn the pages of each.
  if (details.next && (whole || details.figures?.totalPages)) {
    return loadListing(Target, fromFirstPage(model, query), scope);
  }
  const records = await recordsOf(Target, pages);
  if (!member && !pages[0]?.source.single) return { records };

  for (const record of records) stateOf(record)[isPlaceOf(relation, href) ? 'via' : 'href'] = href;
  return { records: records.slice(0, 1) };
}

/** Whether a link ends in the relation's name, however that is spelled, as `/books/1/main-author` does. */
function isPlaceOf({ name, key, path }: Relation, href: string): boolean {
  const letters = (text: string): string => text.replace(/\.json$|[-_]/g, '').toLowerCase();
  return [name, key, path].map(letters).includes(letters(lastSegment(withoutQuery(href))));
}
