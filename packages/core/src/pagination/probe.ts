import type { HttpError } from '../support/errors.ts';
import type { Page } from './page.ts';
import { pageParams, sizeParams } from './position.ts';
import type { ComputedPaging } from './settings.ts';
import type { PageAddress } from './strategy.ts';

/** A page that a rule needs to see before it can decide. */
export interface Probe {
  /** The number of rows before it. */
  readonly start: number;
  readonly size: number;
  /** Asks for the page that the server gives when it is told no position. */
  readonly withoutPosition?: boolean;
}

/** A page, or an empty one with the error of a server that refuses to go past its last. */
export type FetchedPage = Page & { readonly refusal?: HttpError };

/**
 * A decision that may need more pages. Rules send nothing themselves: they yield a `Probe`, and are resumed with its
 * page. A rule throws where the settings cannot fit the server.
 */
export type Asking<Decision> = Generator<Probe, Decision, FetchedPage>;

/** Runs a rule to its decision, and loads each page that it asks for. */
export async function answerProbes<Decision>(
  rule: Asking<Decision>,
  load: (probe: Probe) => Promise<FetchedPage>,
): Promise<Decision> {
  let step = rule.next();
  while (!step.done) {
    step = await load(step.value).then(
      (page) => rule.next(page),
      (error: unknown) => rule.throw(error),
    );
  }
  return step.value;
}

export function probeAddress(paging: ComputedPaging, { start, size, withoutPosition }: Probe): PageAddress {
  return { params: withoutPosition ? sizeParams(paging, size) : pageParams(paging, start, size) };
}
