import type { Page, Pager } from './page.ts';
import type { FetchedPage, Probe } from './probe.ts';
import type { ReasonToGoOn } from './rules/more-than-stated.ts';
import type { ComputedPaging } from './settings.ts';
import { type Total, UNKNOWN_TOTAL } from './total.ts';
import type { WalkPlan } from './walk-plan.ts';

/** A page that a walk has asked for and got. */
export interface Received {
  /** The number of rows before it. */
  readonly start: number;
  readonly askedSize: number;
  readonly page: FetchedPage;
}

/** A page that a walk has delivered. */
export interface Delivered {
  readonly page: Page;
  readonly start: number;
  /** The number of places in the list that it covers. That is more than its rows if some were filtered out. */
  readonly span: number;
  /** Whether it was shorter than the server's pages are known to be. */
  readonly short: boolean;
  /** Set if by its figures it was the last. */
  readonly wentOnFor?: ReasonToGoOn;
}

/** The primary keys of the rows that were delivered, page by page and the latest first. */
export interface DeliveredKeys {
  readonly keys: readonly unknown[];
  /** With those of all earlier pages. */
  readonly count: number;
  readonly earlier?: DeliveredKeys;
}

/** All that a walk by offset, page or start knows. It is never changed: a rule gives a new one. */
export interface Evidence {
  /** The list's URL, fit for a message. */
  readonly label: string;
  readonly primaryKey: string;
  readonly paging: ComputedPaging;
  readonly plan: WalkPlan;
  /** The number of rows in the list before the next one that is wanted. */
  readonly offset: number;
  readonly total: Total;
  /** The page size to ask for. It follows from what the server gave, never from what it was asked. */
  readonly size: number;
  /** Whether the server has been seen to fill a page of that size. */
  readonly sizeIsProven: boolean;
  /** The request whose short page last lowered the size. The same one does not lower it twice. */
  readonly loweredBy?: Probe;
  /** By it, a server that starts over or never moves on is recognised. */
  readonly firstPage?: Page;
  readonly previous?: Delivered;
  /** `undefined` where they are not all known. */
  readonly deliveredKeys?: DeliveredKeys;
  /** Whether the server takes rows out of its pages after cutting them. */
  readonly filtersPages: boolean;
  /** How often the walk has paid to find that out. */
  readonly filterChecks: number;
  readonly numberingIsChecked: boolean;
}

export function initialEvidence({ label, primaryKey }: Pager, paging: ComputedPaging, plan: WalkPlan): Evidence {
  return {
    label,
    primaryKey,
    paging,
    plan,
    offset: plan.start,
    total: UNKNOWN_TOTAL,
    size: plan.firstPage?.rows.length || plan.size,
    sizeIsProven: plan.firstPage !== undefined,
    firstPage: plan.firstPage,
    deliveredKeys: plan.start === 0 ? { keys: [], count: 0 } : undefined,
    filtersPages: false,
    filterChecks: 0,
    numberingIsChecked: false,
  };
}
