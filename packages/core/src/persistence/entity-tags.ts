import { fillsSegment } from '../endpoints/best-match.ts';
import { currentAmbientContext } from '../http/ambient.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import type { Source } from '../pagination/page.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import { modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { optionsFor } from '../request/send.ts';
import type { RequestTarget } from '../request/target.ts';
import { EndpointError } from '../support/errors.ts';
import { EMPTY, ownValue, type Row } from '../support/objects.ts';

/** Under `ifMatch`, adds the record's tag to the options of a write. A header that the program gives wins. */
export function withIfMatch(record: RecordInstance, target: RequestTarget, options: RequestOptions): RequestOptions {
  const { settings, label } = modelOf(record);
  if (!settings.ifMatch) return options;
  const { headers = EMPTY } = optionsFor(target, options, currentAmbientContext());
  if (Object.keys(headers).some((name) => name.toLowerCase() === 'if-match')) return options;
  const tag = knownEntityTag(record);
  if (tag) return mergeOptions(options, { headers: { 'if-match': tag } });
  const place = settings.ifMatch === true ? 'ETag' : `"${settings.ifMatch}"`;
  throw new EndpointError(
    `This record of ${label} has no known ${place}, so ifMatch cannot guard the write. Call reload() first.`,
  );
}

function knownEntityTag(record: RecordInstance): string | null {
  const { model, snapshot, writes } = stateOf(record);
  return writes.entityTag === undefined ? entityTagOf(model, snapshot.row, snapshot.source) : writes.entityTag;
}

/** The tag that came with a row. The header of a list's response is the tag of that list, and not of its rows. */
export function entityTagOf(
  { settings }: CompiledModel,
  row: Row | undefined,
  source: Source | undefined,
): string | null {
  const inRow = typeof settings.ifMatch === 'string' ? ownValue(row, settings.ifMatch) : undefined;
  if (fillsSegment(inRow)) return String(inRow);
  return (source?.single && source.response?.headers.get('etag')) || null;
}
