import type { Reply } from '../http/reply.ts';
import { type Collection, wholeList } from '../pagination/collection.ts';
import { COMPILED, type ModelClass } from '../record/compiled-model.ts';
import { instantiate } from '../record/hydrate.ts';
import type { RecordInstance } from '../record/state.ts';
import { readPage } from '../request/read-page.ts';
import type { RequestTarget } from '../request/target.ts';
import { isObject } from '../support/objects.ts';
import { collectionOf } from './listing.ts';
import { recordsOf } from './records.ts';

/** A collection for a list, a record for an object, and `null` for any other answer. */
export async function recordsIn(
  Model: ModelClass,
  target: RequestTarget,
  reply: Reply,
): Promise<RecordInstance | Collection<RecordInstance> | null> {
  const model = Model[COMPILED];
  if (!isObject(reply.data) && !Array.isArray(reply.data)) return null;
  const page = readPage(model, { ...target, member: false }, reply, 'link');
  const { rows, source, stated } = page;
  const [row] = rows;
  if (!source.single) {
    const records = await recordsOf(Model, [page]);
    const figures = { ...wholeList(records.length), count: stated.total };
    return collectionOf({ records, details: { figures, meta: source.meta, response: source.response } });
  }
  if (!row) return null;
  // An action may answer with a receipt, such as { queued: true }, which is no record that the schema knows.
  return model.idKey in row
    ? ((await recordsOf(Model, [page]))[0] as RecordInstance)
    : instantiate(Model, row, { source, unchecked: true });
}
