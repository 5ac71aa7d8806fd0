import { fillsSegment } from '../endpoints/best-match.ts';
import type { Source } from '../pagination/page.ts';
import { keyByFormat, keyInAddress, pathValuesOf, valueInAddress } from '../record/address.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import type { Address } from '../record/identity.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { kindOfId, sameId } from '../support/ids.ts';
import { EMPTY, filterKeys, ownValue, type Row, withoutUndefined } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';
import type { PlannedWrite } from './plan-write.ts';

// A write moves a record only where the server confirms a new key. One that was merely sent is kept in `ifMoved`, and
// counts once the old URL answers 404.

const LINK_KEYS = ['href', '_links'];

/** Where a record is that was just created, and whose answer has been merged. */
export function addressAfterCreate(record: RecordInstance, write: PlannedWrite, source: Source): Address {
  const { row, attributes, resource } = stateOf(record).snapshot;
  const sent = write.outgoing?.row;
  // A link that the server has only repeated came from the program, and perhaps from a visitor.
  const assigned = LINK_KEYS.filter((key) => ownValue(sent, key) !== undefined);
  const isTrusted = (key: string): boolean => !assigned.includes(key) || !deepEqual(row[key], ownValue(sent, key));
  return {
    row: filterKeys(row, isTrusted),
    attributes: filterKeys(attributes, isTrusted),
    source: { ...source, single: false },
    formatLink: resource?.info.href,
    linksWereAssigned: assigned.length > 0,
  };
}

/** Whether an update sends a link of the program's, which the server may store even if the write seems to fail. */
export function sendsOwnLinks(model: CompiledModel, { address, outgoing }: PlannedWrite): boolean {
  return LINK_KEYS.some((key) => isNewTo(model, address, key, ownValue(outgoing?.changedRow, key)));
}

/** Where a record is after an update. `answer` is the row that the server gave, if it is the record. */
export function addressAfterUpdate(model: CompiledModel, write: PlannedWrite, answer: Row = EMPTY): Address {
  const { address } = write;
  const changed = write.outgoing?.changedRow ?? EMPTY;
  const linksWereAssigned = address.linksWereAssigned || sendsOwnLinks(model, write);

  const isInUrl = (key: string, value: unknown): boolean =>
    key === model.idKey || model.placeholders.has(key) || keyByFormat(model, { [key]: value }) !== undefined;
  const moves = (key: string, value: unknown): boolean =>
    fillsSegment(value) && isNewTo(model, address, key, value) && isInUrl(key, value);
  const confirmed = filterKeys(answer, moves);
  // Servers do not renumber a record unasked. GitHub's `id` differs from the number in the URL all along.
  const key = ownValue(confirmed, model.idKey);
  const keepsUrl = !Object.hasOwn(changed, model.idKey) && kindOfId(key) === 'integer';
  // A record that is reached by its key needs no link, and anyone may have stored one in its row.
  const goesBy = (name: string): boolean =>
    Object.hasOwn(address.row, name) || keyInAddress(model, address) === undefined;
  const links = filterKeys(answer, (name) => LINK_KEYS.includes(name) && goesBy(name) && !linksWereAssigned);
  const moved = keepsUrl ? withNewId(model, address, confirmed) : moveTo(model, address, confirmed);
  const next = { ...moved, row: { ...moved.row, ...links }, linksWereAssigned };

  const unconfirmed = filterKeys(changed, (name, value) => moves(name, value) && !Object.hasOwn(answer, name));
  // This write has found the record, so a key that an earlier one sent has not moved it.
  return { ...next, ifMoved: Object.keys(unconfirmed).length > 0 ? moveTo(model, next, unconfirmed) : undefined };
}

function isNewTo(model: CompiledModel, address: Address, key: string, value: unknown): boolean {
  if (value === undefined) return false;
  const known = valueInAddress(model, address, key) ?? ownValue(address.source.pathParams, key);
  return typeof value === 'object' ? !deepEqual(value, known) : !sameId(value, known);
}

/** The address with other values in its URL. Its links named the old URL, so they go if an endpoint can replace them. */
function moveTo(model: CompiledModel, address: Address, values: Row): Address {
  const keys = Object.keys(values);
  if (keys.length === 0) return address;
  const { row, attributes, source } = address;
  const pathParams = filterKeys(source.pathParams, (key) => !keys.includes(key));
  const moved = { ...address, row: { ...row, ...values }, source: { ...source, pathParams }, ifMoved: undefined };
  const hadKey = keyInAddress(model, address) !== undefined;
  if (!hadKey || !keys.includes(model.idKey) || !model.placeholders.has(model.idKey)) return moved;
  const isNoLink = (key: string): boolean => !LINK_KEYS.includes(key);
  return {
    ...moved,
    row: filterKeys(moved.row, isNoLink),
    attributes: filterKeys(attributes, isNoLink),
    link: undefined,
  };
}

/** The address with the server's primary key, while the key that was in its URL stays there. */
function withNewId(model: CompiledModel, address: Address, values: Row): Address {
  const { idKey } = model;
  const moved = moveTo(
    model,
    address,
    filterKeys(values, (key) => key !== idKey),
  );
  const inUrl = pathValuesOf(model, address)[idKey];
  const pathParams = withoutUndefined({ ...moved.source.pathParams, [idKey]: inUrl });
  return { ...moved, row: { ...moved.row, [idKey]: values[idKey] }, source: { ...moved.source, pathParams } };
}
