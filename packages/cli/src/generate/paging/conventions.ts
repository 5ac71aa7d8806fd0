// A document often describes a parameter fully on one list, and only in part on the next.

import type { InferredPaging } from './infer.ts';

/** The paging of a list that is unsure, completed from the lists of its document that surely page by the same parameter. */
export function withConvention(inferred: InferredPaging, all: readonly InferredPaging[]): InferredPaging {
  const { paging, doubt, openParameter } = inferred;
  if (!paging || doubt === undefined || openParameter === undefined) return inferred;
  const sure = all.flatMap((each) =>
    each.doubt === undefined && each.paging && each.paging.positionParameter === openParameter ? each.paging : [],
  );
  const ways = sure.map(({ strategy, positionParameter, firstPage, next }) => ({
    strategy,
    positionParameter,
    firstPage,
    next,
  }));
  const counts = ways.map((way) => ways.filter((other) => JSON.stringify(other) === JSON.stringify(way)).length);
  const usual = ways.find((_, index) => (counts[index] as number) * 2 > ways.length);
  const takesToken = usual?.strategy === 'cursor';
  // A parameter that counts here is no token because it is one elsewhere, nor the reverse.
  if (!usual || takesToken !== inferred.isToken || (takesToken && !usual.next)) return inferred;
  return {
    paging: { ...paging, ...usual, limitEndsList: takesToken && paging.sizeParameter === undefined },
    doubt: `"${openParameter}" is not fully described here, and is taken to work as on the document's other lists`,
  };
}
