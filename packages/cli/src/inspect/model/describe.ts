// Puts what was found together into the module and the findings.

import type { ModelDescription, Paging } from '../../description/model.ts';
import { asText } from '../../support/data.ts';
import { counted } from '../../support/words.ts';
import { writeStandaloneModule } from '../../writer/modules.ts';
import { type Params, withoutParameters } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { doubt, type Finding, fact } from '../finding.ts';
import type { FoundPaging } from '../paging/proved.ts';
import { describeAddresses } from './addresses.ts';
import { describeCredentials, secretParameters } from './client.ts';
import type { FoundPreset } from './preset.ts';
import type { Querying } from './querying.ts';
import type { FoundRecord } from './record.ts';
import { rowType } from './row-type.ts';

/** The size that core asks for by default. */
const USUAL_SIZE = 100;

export interface Inspection {
  readonly list: RemoteList;
  /** With the parameters that the module keeps. */
  readonly listUrl: URL;
  /** The paging parameters without which the server refuses the list. */
  readonly required: Params;
  readonly paging: FoundPaging;
  readonly preset: FoundPreset | undefined;
  readonly record: FoundRecord | undefined;
  readonly querying: Querying;
}

export function describeModule(inspection: Inspection, className: string): { module: string; findings: Finding[] } {
  const { list, listUrl, required, paging, preset, record, querying } = inspection;
  const { settings: credentials, variables } = describeCredentials(list, listUrl);
  const publicUrl = withoutParameters(listUrl, secretParameters(list, listUrl));
  const { baseUrl, endpoints, params, listParams } = describeAddresses(publicUrl, required, record);
  const primaryKey = record ? record.attribute : list.layout.key;
  const { stopReason } = list.server;
  const findings = [
    describeRows(inspection, primaryKey),
    ...pagingFindings(inspection),
    describeRecord(list, record, endpoints[1]),
    ...querying.findings,
    ...(stopReason ? [doubt(`Not every guess was tried, since ${stopReason}. What is missing is unproved.`)] : []),
  ];

  const hasRows = list.rows.length > 0;
  const model: ModelDescription = {
    className,
    notes: findings.filter(({ isDoubt }) => isDoubt).map(({ text }) => text),
    endpoints,
    primaryKey,
    rowType: hasRows ? `${className}Row` : undefined,
    linkAttribute: record?.linkAttribute,
    ...envelopes(inspection),
    paging: pagingBeside(preset, paging.paging),
    refusesLimit: paging.refusesLimit,
    firstPosition: preset ? undefined : paging.firstPosition,
    params,
    listParams,
    ...querying.settings,
  };
  const environment = variables.length > 0 ? [`Set in the environment: ${variables.join(', ')}.`] : [];
  const client = { baseUrl, preset: preset?.trial.name, notes: environment, ...credentials };
  const doc = `Inferred from ${counted(list.rows.length, 'row')} of the list.`;
  const types = hasRows ? [{ name: `${className}Row`, doc, type: rowType(list.rows, record?.row) }] : [];
  return { module: writeStandaloneModule(client, model, types), findings: [...findings, ...environment.map(fact)] };
}

function envelopes({ list, paging, preset, record }: Inspection): Partial<ModelDescription> {
  const { isJsonApi, rowKey } = list.layout;
  if (isJsonApi) {
    const type = asText(list.first.items[0]?.type);
    return { jsonApi: { type: type && !list.server.call.secrets.appearIn(type) ? type : undefined } };
  }
  return {
    itemsKey: preset ? undefined : paging.top.itemsPath,
    rowKey: rowKey === undefined ? undefined : [rowKey],
    itemKey: record?.itemPath,
  };
}

/** A preset brings all but the size. */
function pagingBeside(preset: FoundPreset | undefined, paging: Paging | false): Paging | false | undefined {
  if (!paging) return false;
  const perPage = paging.perPage === USUAL_SIZE ? undefined : paging.perPage;
  if (!preset) return { ...paging, perPage };
  return perPage === undefined ? undefined : { perPage };
}

function pagingFindings({ paging, preset }: Inspection): readonly Finding[] {
  if (paging.total || !paging.isProved) return paging.findings;
  const total =
    preset?.total === undefined ? 'none is given' : `${counted(preset.total, 'row')}, which the preset asks for`;
  return [...paging.findings, fact(`Total: ${total}.`)];
}

function describeRows({ list, paging }: Inspection, primaryKey: string | undefined): Finding {
  const { itemsPath } = paging.top;
  const place = itemsPath.length > 0 ? `in ${itemsPath.join('.')}` : 'in a bare array';
  if (list.rows.length === 0) {
    return doubt(
      `The list ${place} is empty, so its type and its primary key are unproved. Inspect it again once it has rows.`,
    );
  }
  const { isJsonApi, rowKey } = list.layout;
  const form = (isJsonApi ? ', as JSON:API' : '') + (rowKey === undefined ? '' : `, each under "${rowKey}"`);
  return fact(
    `Rows: ${place}${form}, with ${primaryKey === undefined ? 'no primary key' : `the primary key "${primaryKey}"`}.`,
  );
}

function describeRecord(list: RemoteList, record: FoundRecord | undefined, endpoint: string | undefined): Finding {
  if (!record) {
    const reason = list.rows.length > 0 ? 'none that was tried gave its row' : 'there was no row to try';
    return doubt(`A record's URL is unproved: ${reason}. For find, reload and updates, add it to endpoints.`);
  }
  return fact(
    `Record: at ${endpoint}${record.itemPath.length > 0 ? `, wrapped in ${record.itemPath.join('.')}` : ''}.`,
  );
}
