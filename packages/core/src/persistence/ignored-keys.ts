import type { CompiledModel } from '../record/compiled-model.ts';
import { ownValue, type Row } from '../support/objects.ts';

/** A server that keeps the id under the relation's own name passes over `<relation>_id` without a complaint. */
export function warnOfIgnoredKeys(model: CompiledModel, sent: Row, answer: Row | undefined): void {
  for (const relation of model.relations.values()) {
    if (relation.kind !== 'belongsTo') continue;
    const { name, key } = relation;
    const foreignKey = model.mapping.names.toWire(relation.foreignKey);
    const wasIgnored = ownValue(answer, key) === null && ownValue(answer, foreignKey) === undefined;
    if (!ownValue(sent, foreignKey) || !wasIgnored) continue;
    model.client.transport.events.warn(
      'answer-mismatch',
      `A record of ${model.label} was saved with "${foreignKey}", but the server says that its "${key}" is null. If it takes the id there, give the relation foreignKey: '${name}'.`,
    );
  }
}
