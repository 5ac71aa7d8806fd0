import type { Row } from '../support/objects.ts';
import type { PagePosition } from './one-page.ts';
import type { Page } from './page.ts';

export interface WalkPlan {
  /** The number of rows to skip. */
  readonly start: number;
  readonly size: number;
  /** Whether the first request names its position too, as after `page` or `per`. */
  readonly positioned: boolean;
  /** How eagerly later pages are asked for. With `'none'` the caller wants only a first row. */
  readonly ahead: 'none' | 'stream' | 'all';
  /** The first page, if the caller has read it. */
  readonly head?: Page;
}

/** The rows that one page adds to a walk. */
export interface WalkedPage {
  readonly page: Page;
  readonly rows: readonly Row[];
  /** The number of rows in the list before these. */
  readonly offset: number;
  /** Where the pages beside it are. */
  readonly next?: PagePosition;
  readonly previous?: PagePosition;
}
