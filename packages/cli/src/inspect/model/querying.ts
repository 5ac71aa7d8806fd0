// How the server takes an order and conditions: as its preset says, or in a form of its own.

import { presets } from '@restchain/core';
import type { ModelDescription } from '../../description/model.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { doubt, type Finding, fact } from '../finding.ts';
import type { FoundPaging } from '../paging/proved.ts';
import { findDialect, provePresetDialect } from './dialect.ts';
import { findOrder, provesPresetOrder } from './order.ts';
import type { FoundPreset } from './preset.ts';

/** Enough rows to see an order in. */
const SAMPLE_SIZE = 20;
/** The requests that the search for an order leaves to that for a dialect. */
const FOR_DIALECT = 5;

export interface Querying {
  readonly settings: Pick<ModelDescription, 'order' | 'dialect'>;
  readonly findings: readonly Finding[];
}

export async function checkPresetQuerying(list: RemoteList, preset: FoundPreset): Promise<Querying> {
  const { name } = preset.trial;
  const sorts = await provesPresetOrder(list, preset);
  const hasDialect = presets[name].dialect !== undefined;
  const operator = hasDialect ? await provePresetDialect(list, preset) : undefined;
  const shown = [sorts && 'order()', operator].filter(Boolean);
  const unproved = [!sorts && 'its form of order()', hasDialect && !operator && 'its dialect of conditions'];
  const findings = [
    fact(
      `Preset: ${name} fits the paging and the envelope${shown.length > 0 ? `, and works for ${shown.join(' and ')}` : ''}.`,
    ),
  ];
  const open = unproved.filter(Boolean);
  if (open.length > 0) findings.push(doubt(`Unproved on this server, of the preset ${name}: ${open.join(' and ')}.`));
  return { settings: {}, findings };
}

export async function findQuerying(list: RemoteList, { paging }: FoundPaging): Promise<Querying> {
  const { sizeParameter, perPage = SAMPLE_SIZE } = paging || {};
  const small = sizeParameter ? { [sizeParameter]: Math.min(perPage, SAMPLE_SIZE) } : {};
  const order = await findOrder(list, small, FOR_DIALECT);
  const dialect = await findDialect(list, small);
  const findings = [
    order && fact(`Order: by "${order.parameter}", in both directions.`),
    dialect && fact(`Conditions: ${Object.values(dialect).join(', ')}.`),
  ];
  return { settings: { order, dialect }, findings: findings.filter((finding) => finding !== undefined) };
}
