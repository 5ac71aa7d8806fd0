import type { RequestScope } from '../http/request-scope.ts';
import type { Warning } from '../support/events.ts';
import type { Row } from '../support/objects.ts';
import type { Page, Pager } from './page.ts';
import type { LinkedPosition, PagePosition } from './position.ts';

export interface WalkPlan {
  /** The number of rows to skip. */
  readonly start: number;
  readonly size: number;
  /** Whether the first request names its position too, as after `page` or `per`. */
  readonly positioned: boolean;
  /** How eagerly later pages are asked for. With `'none'` the caller wants only a first row. */
  readonly ahead: 'none' | 'stream' | 'all';
  /** For a walk by link or cursor that does not begin at the top. */
  readonly from?: LinkedPosition;
  /** The first page, if the caller has read it. */
  readonly firstPage?: Page;
}

/** A walk that is under way. */
export interface Walk {
  readonly pager: Pager;
  readonly plan: WalkPlan;
  readonly scope: RequestScope;
  warn(...warnings: (Warning | undefined)[]): void;
}

/** The rows that one page adds to a walk. */
export interface WalkedPage {
  readonly page: Page;
  readonly rows: readonly Row[];
  /** The number of rows in the list before these. */
  readonly offset: number;
  /** The latest total that the server has stated. */
  readonly total?: number;
  /** Where the pages beside it are. */
  readonly next?: PagePosition;
  readonly previous?: PagePosition;
}
