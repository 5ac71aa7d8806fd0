import { COMPILED, type ModelClass } from '../record/compiled-model.ts';
import { instantiate } from '../record/hydrate.ts';
import { NO_SOURCE } from '../record/identity.ts';
import type { RecordInstance } from '../record/state.ts';
import { readContext } from '../request/payload.ts';
import { ParseError } from '../support/errors.ts';
import { tooDeep } from '../support/json-scan.ts';
import { isPlain, type Row } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';

/** `Book.from(body)`. */
export function fromBody(Model: ModelClass, given: unknown): RecordInstance {
  const { format, settings, client, label } = Model[COMPILED];
  if (!isPlain(given)) {
    throw new ParseError(
      `from() of ${label} takes one parsed JSON object. For text use JSON.parse first, and for a list map over it.`,
    );
  }
  let body: Row;
  try {
    body = deepCopy(given);
  } catch {
    throw tooDeep(client.transport.limits.depth);
  }
  const payload = format.readRecord(body, readContext(Model[COMPILED], settings.itemKey));
  const source = { ...NO_SOURCE, meta: payload?.meta ?? {}, resources: payload?.resources };
  return instantiate(Model, (payload?.items[0] as Row | undefined) ?? body, { source });
}
