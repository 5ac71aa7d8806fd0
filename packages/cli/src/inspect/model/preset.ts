// The preset whose paging and envelope are the server's.

import type { PresetName } from '@restchain/core';
import { describePlace } from '../../guess/fields.ts';
import type { Page } from '../asking/page.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import type { FoundPaging } from '../paging/proved.ts';
import { PresetTrial } from './preset-trial.ts';

interface Signature {
  readonly preset: PresetName;
  /** The parameters for a position that it stands for. The empty name is that of a link. */
  readonly positions: readonly string[];
  readonly size: string;
  /** What a response has, with `rows in …` for the place of its rows. */
  readonly marks: readonly string[];
}

const BARE = 'rows in ';
const DJANGO = ['rows in results', 'count', 'next', 'previous'];

const SIGNATURES: readonly Signature[] = [
  { preset: 'jsonServer', positions: ['_page'], size: '_limit', marks: [BARE, 'the header x-total-count'] },
  { preset: 'jsonServer1', positions: ['_page'], size: '_per_page', marks: ['rows in data', 'items', 'pages'] },
  { preset: 'feathers', positions: ['$skip'], size: '$limit', marks: ['rows in data', 'total', 'skip'] },
  { preset: 'scim2', positions: ['startIndex'], size: 'count', marks: ['rows in Resources', 'totalResults'] },
  { preset: 'django', positions: ['offset'], size: 'limit', marks: DJANGO },
  { preset: 'djangoPages', positions: ['page'], size: 'page_size', marks: DJANGO },
  { preset: 'laravel', positions: ['page'], size: 'per_page', marks: ['rows in data', 'current_page', 'last_page'] },
  {
    preset: 'laravel',
    positions: ['page'],
    size: 'per_page',
    marks: ['rows in data', 'meta.current_page', 'meta.last_page'],
  },
  { preset: 'spring', positions: ['page'], size: 'size', marks: ['page.totalElements', 'page.number'] },
  {
    preset: 'gitlab',
    positions: ['page', ''],
    size: 'per_page',
    marks: [BARE, 'the header x-page', 'the header x-per-page'],
  },
  { preset: 'wordpress', positions: ['page'], size: 'per_page', marks: [BARE, 'the header x-wp-total'] },
  { preset: 'github', positions: [''], size: 'per_page', marks: [BARE, 'the header link'] },
  { preset: 'stripe', positions: ['starting_after'], size: 'limit', marks: ['rows in data', 'has_more', 'object'] },
  { preset: 'odata4', positions: ['$skip', ''], size: '$top', marks: ['rows in value'] },
  { preset: 'loopback', positions: ['filter[skip]', 'filter[offset]'], size: 'filter[limit]', marks: [BARE] },
  { preset: 'postgrest', positions: ['offset'], size: 'limit', marks: [BARE, 'a range without a unit'] },
];

export interface FoundPreset {
  readonly trial: PresetTrial;
  /** A size at which its pages were shown to join up. */
  readonly size: number;
  readonly total: number | undefined;
}

export async function findPreset(list: RemoteList, listUrl: URL, found: FoundPaging): Promise<FoundPreset | undefined> {
  const { paging, top, total, isProved, refusesLimit } = found;
  if (!paging || !isProved || refusesLimit || paging.rebase || list.layout.isJsonApi) return undefined;
  const marks = marksOf(top);
  const signature = SIGNATURES.find(({ positions, size, marks: needed }) => {
    // An application may have turned the size parameter off. A link alone, though, is no sign of any preset.
    const hasSize = paging.sizeParameter === size || (!paging.sizeParameter && paging.positionParameter);
    return (
      hasSize && positions.includes(paging.positionParameter ?? '') && needed.every((mark) => marks.includes(mark))
    );
  });
  if (!signature) return undefined;

  const trial = new PresetTrial(signature.preset, list, listUrl);
  const size = Math.min(top.rows.length, paging.sizeParameter ? 5 : Infinity);
  const [first, second] = await trial.read({ size }, 2);
  const joinsUp = first && list.fits(first.page, 0) && list.fits(second?.page, first.page.rows.length);
  return joinsUp && (!total || first.total !== undefined) ? { trial, size, total: first.total } : undefined;
}

function marksOf({ fields, itemsPath, answer }: Page): string[] {
  const hasBareRange = /^\d+-\d+\//.test(answer.headers.get('content-range') ?? '');
  const places = fields.map(({ place }) => describePlace(place));
  return [`rows in ${itemsPath.join('.')}`, ...places, ...(hasBareRange ? ['a range without a unit'] : [])];
}
