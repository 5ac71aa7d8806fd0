import type { RequestOptions } from '../http/options.ts';
import { addressOfRecord, keyInAddress } from '../record/address.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import type { Address } from '../record/identity.ts';
import { creationTarget, ownTarget } from '../record/own-url.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import type { RequestTarget } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { withIfMatch } from './entity-tags.ts';
import { collectForCreation, collectOutgoing, type Outgoing } from './outgoing.ts';

/** One request that writes a record, in full. Planning sends nothing and changes nothing. */
export interface PlannedWrite {
  readonly action: 'create' | 'update' | 'destroy' | 'validate';
  readonly target: RequestTarget;
  readonly method: string;
  readonly options: RequestOptions;
  /** Absent for a destroy. */
  readonly outgoing?: Outgoing;
  /** Where the record was taken to be. */
  readonly address: Address;
  /** Set for `Book.update(id)` and `Book.destroy(id)`, whose record has only its key. */
  readonly unread?: boolean;
}

/** What the program has asked for. */
export type WriteIntent =
  | { readonly kind: 'save' | 'destroy' }
  | {
      readonly kind: 'update';
      /** For a partial update: the attributes to send. */
      readonly only?: ReadonlySet<string>;
      /** What a record that was never saved said of itself before the update's attributes were assigned. */
      readonly addressBefore: Address;
    };

export function actionFor(record: RecordInstance, { kind }: WriteIntent): 'create' | 'update' | 'destroy' {
  if (kind !== 'save') return kind;
  return stateOf(record).identity.persisted ? 'update' : 'create';
}

/** Decides the URL, the verb and the body of a write. `ownTarget` and `creationTarget` decide the URL. */
export function planWrite(record: RecordInstance, intent: WriteIntent, options: RequestOptions): PlannedWrite {
  const action = actionFor(record, intent);
  const claimed = intent.kind === 'update' ? intent.addressBefore : addressOfRecord(record);
  const address = stateOf(record).identity.address ?? claimed;
  if (action === 'create') {
    const target = creationTarget(record);
    const outgoing = collectForCreation(record, target);
    return { action, target, method: options.method ?? 'POST', options, outgoing, address };
  }

  const planned = { action, target: ownTarget(record, 'write', address), address };
  const guarded = withIfMatch(record, planned.target, options);
  if (action === 'destroy') return { ...planned, method: options.method ?? 'DELETE', options: guarded };
  const only = intent.kind === 'update' ? intent.only : undefined;
  const method = (options.method ?? updateMethodFor(record, only !== undefined)).toUpperCase();
  return { ...planned, method, options: guarded, outgoing: collectForUpdate(record, address, method, only) };
}

function updateMethodFor(record: RecordInstance, isPartial: boolean): string {
  const { model, snapshot } = stateOf(record);
  const { updateMethod = 'PUT', sendChangesOnly } = model.settings;
  const wouldDropFields = snapshot.incomplete && updateMethod.toUpperCase() === 'PUT' && !sendChangesOnly;
  return isPartial || wouldDropFields ? partialMethod(model) : updateMethod;
}

/** The verb for sending only some attributes. */
export function partialMethod({ settings }: CompiledModel): string {
  const { partialUpdateMethod, sendChangesOnly, updateMethod } = settings;
  if (partialUpdateMethod) return partialUpdateMethod;
  // A server that takes changes by POST, as Stripe does, knows no PATCH.
  return sendChangesOnly && updateMethod?.toUpperCase() === 'POST' ? 'POST' : 'PATCH';
}

function collectForUpdate(
  record: RecordInstance,
  address: Address,
  method: string,
  only: ReadonlySet<string> | undefined,
): Outgoing {
  const { model, snapshot } = stateOf(record);
  const { sendChangesOnly, rootKey, partialUpdateMethod } = model.settings;
  const mustBePartial = snapshot.incomplete && method === partialUpdateMethod?.toUpperCase();
  const sendsChanges = method === 'PATCH' || sendChangesOnly || mustBePartial;
  const outgoing = collectOutgoing(record, only ?? (sendsChanges ? 'changes' : 'whole'));
  // Rails refuses an update without any attribute, and passes over the id.
  const needsAnAttribute = (rootKey || method === 'PUT') && Object.keys(outgoing.row).length === 0;
  return needsAnAttribute ? { ...outgoing, row: { [model.idKey]: keyInAddress(model, address) } } : outgoing;
}

export function refuseIfReadOnly({ settings, label }: CompiledModel): void {
  if (!settings.readOnly) return;
  throw new ConfigurationError(
    `Nothing was written, since ${label} has readOnly: true. Take that out to allow writes.`,
  );
}
