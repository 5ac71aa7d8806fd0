import { HttpError } from '../support/errors.ts';
import { type Evidence, initialEvidence } from './evidence.ts';
import { judgePage } from './judge-page.ts';
import { pageStart } from './position.ts';
import { answerProbes, type FetchedPage } from './probe.ts';
import { ReadAhead } from './read-ahead.ts';
import type { Ending } from './rules/end-of-list.ts';
import { firstPageProbe, withFirstPage } from './rules/first-page.ts';
import type { ComputedPaging } from './settings.ts';
import { noteTotal } from './total.ts';
import type { Walk, WalkedPage } from './walk-plan.ts';

/** Walks a list by offset, page or start. This loop fetches and delivers; `judgePage` decides. */
export async function* walkComputed(walk: Walk, paging: ComputedPaging): AsyncGenerator<WalkedPage> {
  const { pager, plan, scope, warn } = walk;
  const pages = new ReadAhead(pager, paging, scope, plan.ahead);
  let evidence = initialEvidence(pager, paging, plan);
  for (;;) {
    const { offset, size } = evidence;
    const start = pageStart(paging, offset, size);
    const page = await loadNextPage(pages, evidence, start);
    if (!page) return;
    if (page.source.single) return yield { page, rows: page.rows.slice(offset), offset };
    if (start === 0) evidence = withFirstPage(evidence, page);
    const [total, shrank] = noteTotal(pager.label, evidence.total, page.stated);
    warn(shrank);

    const judging = judgePage({ ...evidence, total }, { start, askedSize: size, page });
    const [judged, verdict] = await answerProbes(judging, (probe) => pages.probe(probe));
    evidence = judged;
    if (verdict.kind === 'retry') continue;
    warn(...verdict.warnings);
    if (verdict.kind === 'end') return yield* endWalk(evidence, page, verdict);
    pages.plan(verdict.foreseen);
    yield verdict.walked;
    if (!verdict.walked.next) return;
  }
}

/** A walk that has delivered nothing still yields one page, without rows. */
function* endWalk({ previous, offset, total }: Evidence, page: FetchedPage, { error }: Ending): Generator<WalkedPage> {
  if (error) throw error;
  if (!previous) yield { page, rows: [], offset, total: total.rows };
}

/** `undefined` if the server refuses to go beyond a round total, which is then taken at its word. */
async function loadNextPage(pages: ReadAhead, evidence: Evidence, start: number): Promise<FetchedPage | undefined> {
  const { size, previous } = evidence;
  if (start === 0) return pages.probe(firstPageProbe(evidence, size));
  try {
    return await pages.take(start, size);
  } catch (error) {
    if (previous?.wentOnFor === 'round-total' && error instanceof HttpError) return undefined;
    throw error;
  }
}
