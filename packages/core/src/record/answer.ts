import type { BodyKey } from '../formats/format.ts';
import type { Reply } from '../http/reply.ts';
import type { Page } from '../pagination/page.ts';
import type { Outgoing } from '../persistence/outgoing.ts';
import { readPage } from '../request/read-page.ts';
import type { RequestTarget } from '../request/target.ts';
import { ParseError } from '../support/errors.ts';
import { isObject, ownValue } from '../support/objects.ts';
import type { CompiledModel } from './compiled-model.ts';
import { stateOf } from './state.ts';

/** The answer to a write, which has succeeded whether or not it holds a record. */
export function readAnswer(record: object, target: RequestTarget, reply: Reply, itemKey?: BodyKey): Page {
  const { model, resource } = stateOf(record);
  const read = (data: unknown): Page =>
    readPage(model, { ...target, member: true }, { ...reply, data }, 'record', itemKey);
  // Some servers answer with a list of the one row that they wrote.
  const data = Array.isArray(reply.data) && reply.data.length === 1 ? reply.data[0] : reply.data;
  try {
    const page = read(isObject(data) ? data : null);
    if (!isJob(page, resource?.info.type ?? model.format.type)) return page;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  const page = read(null);
  return { ...page, source: { ...page.source, meta: data } };
}

/** A write that was only accepted may be answered with the job that will carry it out, whose id is not the record's. */
function isJob({ rows: [row], source }: Page, ownType: string | undefined): boolean {
  const type = row && source.resources?.get(row)?.type;
  return source.response?.status === 202 && type !== undefined && type !== (ownType ?? type);
}

/** A server that keeps the id under the relation's own name passes over `<relation>_id` without a complaint. */
export function warnOfIgnoredKeys(
  { relations, mapping, client, label }: CompiledModel,
  { row }: Outgoing,
  { rows: [answer] }: Page,
): void {
  for (const { kind, name, key, foreignKey = '' } of relations.values()) {
    const sent = mapping.names.toWire(foreignKey);
    if (
      kind !== 'belongsTo' ||
      !ownValue(row, sent) ||
      ownValue(answer, key) !== null ||
      ownValue(answer, sent) !== undefined
    ) {
      continue;
    }
    client.transport.events.warn(
      'answer-mismatch',
      `A record of ${label} was saved with "${sent}", but the server says that its "${key}" is null. If it takes the id there, give the relation foreignKey: '${name}'.`,
    );
  }
}
