import { isBlank } from '../endpoints/best-match.ts';
import { isAbort } from '../http/aborts.ts';
import { isMultipart } from '../http/body/request-body.ts';
import type { Reply } from '../http/reply.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { isList } from '../record/own-url.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { readPage } from '../request/read-page.ts';
import { optionsInScope, sendRequest } from '../request/send.ts';
import { linkTarget } from '../request/target.ts';
import { EMPTY, ownValue } from '../support/objects.ts';
import { type AcceptedAnswer, locationBelowCollection } from './classify-answer.ts';
import { entityTagOf } from './entity-tags.ts';
import { warnOfIgnoredKeys } from './ignored-keys.ts';
import { markSaved, mergeAnswer } from './merge-answer.ts';
import { addressAfterCreate, addressAfterUpdate } from './next-address.ts';
import type { PlannedWrite } from './plan-write.ts';

/** Brings a record up to date after a write that has succeeded. */
export async function applyAnswer(
  record: RecordInstance,
  write: PlannedWrite,
  answer: AcceptedAnswer,
  reply: Reply,
  scope: RequestScope,
): Promise<void> {
  const { model, identity, writes } = stateOf(record);
  const { action, outgoing } = write;
  const row = answer.kind === 'record' ? answer.row : undefined;
  if (action === 'validate') return;
  if (action === 'destroy') {
    if (write.unread && row) await mergeAnswer(record, row, answer.source, true);
    identity.markDestroyed();
    return;
  }

  if (outgoing) {
    const options = optionsInScope(write.target, write.options, scope);
    markSaved(record, outgoing, isMultipart(outgoing.row, options));
    warnOfIgnoredKeys(model, outgoing.row, row);
  }
  // The tag of a job is not the record's.
  const tag = reply.status === 202 && !row ? null : entityTagOf(model, row, { ...answer.source, single: true });
  writes.noteSaved(answer.source.meta, tag);
  if (action === 'create') return applyCreation(record, write, answer, reply, scope);
  identity.markStoredAt(addressAfterUpdate(model, write, row));
  if (row) await mergeAnswer(record, row, answer.source, stateOf(record).snapshot.incomplete);
}

async function applyCreation(
  record: RecordInstance,
  write: PlannedWrite,
  answer: AcceptedAnswer,
  reply: Reply,
  scope: RequestScope,
): Promise<void> {
  const { model, identity } = stateOf(record);
  const row = answer.kind === 'record' ? answer.row : undefined;
  // Under 202, a Location elsewhere is that of a job.
  const location = reply.status === 202 ? locationBelowCollection(write, reply)?.href : reply.headers.get('location');
  const mustReadBack = Boolean(location) && isBlank(ownValue(row, model.idKey));
  // First, so that links in the answer have their base; and again when the answer has given the key.
  identity.markStoredAt(addressAfterCreate(record, write, answer.source));
  if (row) await mergeAnswer(record, row, answer.source, mustReadBack);
  const link = location && mustReadBack ? await readBack(record, location, scope) : undefined;
  identity.markStoredAt({ ...addressAfterCreate(record, write, answer.source), link });
}

/** Reads a new record at its `Location`, and gives that URL unless it is a list's. The create stands if this fails. */
async function readBack(record: RecordInstance, location: string, scope: RequestScope): Promise<string | undefined> {
  const { model, identity, writes } = stateOf(record);
  const warn = (problem: unknown): undefined =>
    void model.client.transport.events.warn(
      'location-unread',
      `A record of ${model.label} was created, but could not be read back. ${problem}`,
    );
  const ofList = 'Its Location is that of a list.';
  let link: string | undefined;
  try {
    const target = linkTarget(model, location, identity.source);
    if (isList(model, target)) return warn(ofList);
    link = target.url;
    identity.markReachedThrough({ link });
    const reply = await sendRequest(model, target, { options: EMPTY }, scope.resume());
    const { rows, source } = readPage(model, target, reply, 'link');
    if (!source.single) return warn(ofList);
    const [row] = rows;
    if (row) await mergeAnswer(record, row, source, false);
    writes.noteSaved(writes.meta ?? {}, entityTagOf(model, row, source));
  } catch (error) {
    if (isAbort(error)) throw error;
    warn(error);
  }
  return link;
}
