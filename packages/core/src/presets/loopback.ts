import type { SharedSettings } from '../api/settings.ts';
import { loopbackDialect } from '../dialects/loopback.ts';
import type { RequestPurpose } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import { EndpointError } from '../support/errors.ts';
import { parseJson, stringifyJson } from '../support/json.ts';
import { filterKeys, isPlain, type Row } from '../support/objects.ts';
import { splitOrderField } from './order.ts';

/** The members of LoopBack's filter that the dialect, the order and the paging give, by their parameters. */
const MEMBER = /^filter\[(where|order|limit|skip)]$/;

/** LoopBack takes one JSON `filter`, and refuses `filter[limit]` beside it. A count or a bulk write takes only `where`. */
function packFilter(params: Row, purpose: RequestPurpose): Row {
  const filter = readWrittenFilter(params.filter);
  for (const [name, value] of Object.entries(params)) {
    const member = MEMBER.exec(name)?.[1];
    if (member) filter[member] = member === 'where' && filter.where ? { and: [filter.where, value] } : value;
  }
  const others = filterKeys(params, (name) => name !== 'filter' && !MEMBER.test(name));
  if (purpose === 'write' || purpose === 'count')
    return filter.where ? { ...others, where: stringifyJson(filter.where) } : others;
  return Object.keys(filter).length > 0 ? { ...others, filter: stringifyJson(filter) } : others;
}

function readWrittenFilter(written: unknown): Row {
  try {
    const filter = typeof written === 'string' ? parseJson(written, Infinity) : (written ?? {});
    if (isPlain(filter)) return { ...filter };
  } catch {
    // Refused below.
  }
  throw new EndpointError(
    'The parameter "filter" must be an object, or the JSON of one, such as { include: ["author"] }.',
  );
}

/** LoopBack 4. Its lists have no total. */
export const loopback: SharedSettings = {
  dialect: loopbackDialect,
  pagination: { strategy: 'offset', paginationKey: 'filter[skip]', limitKey: 'filter[limit]' },
  orderKey: (fields) => ({
    'filter[order]': fields.map(splitOrderField).map(([name, direction]) => `${name} ${direction.toUpperCase()}`),
  }),
  format: { ...plainJson, packParams: packFilter, countPath: 'count' },
  // A PUT would send back each null, which LoopBack refuses unless the property is nullable.
  updateMethod: 'PATCH',
};
