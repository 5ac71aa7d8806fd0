import type { RequestOptions } from '../http/options.ts';
import { addressOfRecord } from '../record/address.ts';
import { assignAndName } from '../record/changes.ts';
import { modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { NotFound } from '../support/status-errors.ts';
import { performWrite, type WriteResult } from './perform-write.ts';
import { actionFor, planWrite, refuseIfReadOnly, type WriteIntent } from './plan-write.ts';

const CALLBACKS = {
  create: { before: ['beforeSave', 'beforeCreate'], after: ['afterCreate', 'afterSave'] },
  update: { before: ['beforeSave', 'beforeUpdate'], after: ['afterUpdate', 'afterSave'] },
  destroy: { before: ['beforeDestroy'], after: ['afterDestroy'] },
} as const;

/** Saves, updates or destroys a record: in its turn, and between its callbacks. */
export async function writeRecord(
  record: RecordInstance,
  intent: WriteIntent,
  options: RequestOptions,
): Promise<WriteResult> {
  const { model, writes } = stateOf(record);
  const { callbacks } = model.settings;
  refuseIfReadOnly(model);
  let action = actionFor(record, intent);
  const prepare = async (): Promise<void> => {
    // No callback runs for a record that cannot be destroyed.
    if (intent.kind === 'destroy') planWrite(record, intent, options);
    for (const name of CALLBACKS[actionFor(record, intent)].before) {
      await writes.runCallback(() => callbacks?.[name]?.(record));
    }
  };
  const result = await inTurn(record, prepare, () => {
    // An earlier write may have created the record meanwhile.
    action = actionFor(record, intent);
    return planAndPerform(record, intent, options);
  });
  if (result.ok) for (const name of CALLBACKS[action].after) await callbacks?.[name]?.(record);
  return result;
}

/** `record.update` and `record.partialUpdate`. */
export function updateRecord(
  record: RecordInstance,
  attributes: unknown,
  extent: 'whole' | 'partial',
  options: RequestOptions,
): Promise<WriteResult> {
  refuseIfReadOnly(modelOf(record));
  const addressBefore = addressOfRecord(record);
  const assigned = assignAndName(record, attributes);
  return writeRecord(
    record,
    { kind: 'update', addressBefore, only: extent === 'partial' ? assigned : undefined },
    options,
  );
}

async function planAndPerform(
  record: RecordInstance,
  intent: WriteIntent,
  options: RequestOptions,
): Promise<WriteResult> {
  const { identity, writes } = stateOf(record);
  writes.clearErrors();
  if (actionFor(record, intent) === 'create') identity.builtBy?.owner?.creating(record);
  const write = planWrite(record, intent, options);
  const result = await performWrite(record, write);
  const isGone = !result.ok && result.error instanceof NotFound && write.action !== 'create';
  if (isGone && identity.moveAfterNotFound()) return planAndPerform(record, intent, options);
  // Even a destroy that seems to have failed may be the reason for a later 404.
  if (write.action === 'destroy') identity.ruleOutMove();
  return result;
}

/** Runs `prepare`, and then `request`, after the record's earlier writes. */
export function inTurn<T>(record: RecordInstance, prepare: () => Promise<void>, request: () => Promise<T>): Promise<T> {
  const { model, identity, writes } = stateOf(record);
  // Without callbacks nothing is awaited, so what is sent is the record as it is now.
  if (!model.settings.callbacks) return writes.request(request);
  const write = async (): Promise<T> => {
    await prepare();
    return writes.request(request);
  };
  // A callback may write the record itself, and would then wait for the write that waits for it.
  return writes.isInCallback && identity.persisted ? write() : writes.takeTurn(write);
}
