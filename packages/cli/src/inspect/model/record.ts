// Tries one row's own URL, to learn which attribute names a record and whether that is wrapped.

import type { PresetName } from '@restchain/core';
import { asRow, isRow, type Path, type Row, ranked } from '../../support/data.ts';
import { isKeyValue, toRow } from '../asking/layout.ts';
import { withOnly, withParameters } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { isSecretParameter } from '../asking/secrets.ts';
import { isSuccess } from '../asking/server.ts';
import { pickSample, type RecordPlace } from './record-places.ts';

const MOST_PLACES = 6;
const DEEPEST_ENVELOPE = 2;

export interface FoundRecord extends RecordPlace {
  /** Where the response has the record. */
  readonly itemPath: Path;
  readonly row: Row;
  /** Whether its URL takes the parameters of the list's. */
  readonly takesParameters: boolean;
  /** Its URL is the list's, with the key as a condition: `?id=eq.1`. */
  readonly isCondition?: boolean;
}

/** `listUrl` has the parameters that the module keeps. */
export async function findRecord(
  list: RemoteList,
  listUrl: URL,
  preset: PresetName | undefined,
): Promise<FoundRecord | undefined> {
  const sample = pickSample(list, preset);
  if (!sample) return undefined;
  if (preset === 'postgrest') return findAsCondition(list, listUrl, sample.row);
  for (const place of sample.places.slice(0, MOST_PLACES)) {
    const url = Object.assign(new URL(listUrl), { pathname: place.before + place.value + place.after });
    let answer = await list.server.probe(url);
    // A condition such as OData's `$filter` is for lists only.
    const takesParameters = answer?.status !== 400 && answer?.status !== 422;
    if (!takesParameters) answer = await list.server.probe(withOnly(url, isSecretParameter));
    if (!isSuccess(answer)) continue;
    const [found] = ranked(recordsIn(answer.body, list), ({ row }) => likeness(row, sample.row, list.layout.key));
    if (found) return { ...place, ...found, takesParameters };
  }
  return undefined;
}

async function findAsCondition(list: RemoteList, listUrl: URL, row: Row): Promise<FoundRecord | undefined> {
  const { key: attribute } = list.layout;
  if (attribute === undefined || !/^[A-Za-z_]\w*$/.test(attribute)) return undefined;
  const value = String(row[attribute]);
  const page = await list.read(withParameters(listUrl, { [attribute]: `eq.${value}` }));
  if (page?.rows.length !== 1 || likeness(page.rows[0] as Row, row, attribute) === 0) return undefined;
  const place = { before: listUrl.pathname, after: '', value, attribute };
  return { ...place, itemPath: [], row, takesParameters: true, isCondition: true };
}

function recordsIn(body: unknown, { layout }: RemoteList): Pick<FoundRecord, 'itemPath' | 'row'>[] {
  if (layout.isJsonApi) return [{ itemPath: [], row: toRow(asRow(asRow(body).data), layout) }];
  const within = (value: unknown, itemPath: Path): Pick<FoundRecord, 'itemPath' | 'row'>[] => {
    if (!isRow(value) || itemPath.length > DEEPEST_ENVELOPE) return [];
    return [
      { itemPath, row: value },
      ...Object.entries(value).flatMap(([key, member]) => within(member, [...itemPath, key])),
    ];
  };
  return within(body, []);
}

/** The number of plain values that a record shares with a row, or 0 if it is another record. */
function likeness(record: Row, row: Row, key: string | undefined): number {
  const names = Object.keys(row).filter((name) => isKeyValue(row[name]) && isKeyValue(record[name]));
  const agreeing = names.filter((name) => String(record[name]) === String(row[name]));
  // A counter of views or a time may have changed since the list was read.
  const isSame = agreeing.length * 2 >= names.length && (key === undefined || agreeing.includes(key));
  return isSame ? agreeing.length : 0;
}
