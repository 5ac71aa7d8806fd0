/** Rows that come or go while a list is being read. */
export interface Change {
  /** The number of requests that are answered before the change. */
  after: number;
  count: number;
  at: 'start' | 'end';
}

/** The ways in which real servers page a list. Without any, the server is exact and states all its figures. */
export interface Habits {
  strategy?: 'offset' | 'page' | 'start' | 'link' | 'cursor';
  /** The number of the server's first page, whatever the client's settings say. */
  firstPage?: number;
  /** It gives the first page whatever position is asked for. */
  ignoresPosition?: boolean;
  /** It gives every row whatever is asked for, and states no limit or position. */
  unpaged?: boolean;
  /** It answers 400 to a request without a position. */
  requiresPosition?: boolean;

  /** The most rows that it puts on a page. */
  cap?: number;
  /** Its cap once it has answered `after` requests. */
  laterCap?: number;
  after?: number;
  /** It ignores the size that is asked for, and uses this one. */
  fixedSize?: number;

  /** Rows, counted from 1, that it takes out of a page after cutting it. They still count in its total. */
  hidden?: number[];
  /** Each row has a `views` field, which differs in every response. */
  countsViews?: boolean;
  inserts?: Change;
  deletes?: Change;

  /** What it says about the length of the list: see `TOTALS`. */
  total?:
    | 'right'
    | 'none'
    | 'pages'
    | 'rowsAndPages'
    | 'firstPageOnly'
    | 'stale'
    | 'high'
    | 'low'
    | 'zero'
    | 'remaining'
    | 'oneMore'
    | 'thisPage';
  /** It stops counting at this many rows. */
  totalCap?: number;
  /** It says at `more`, or in the header `x-more`, whether another page follows. */
  flag?: 'body' | 'header';
  /** By offset, page or start, it also names its next page: at `next`, or in a `Link` header. */
  namesNext?: 'body' | 'header';
  /** The `limit` that it states: the size that it used, the number of rows on the page, or the size that was asked for. */
  echo?: 'honest' | 'counted' | 'asked' | 'none';
  /** The position that it states. By default it is the one that was served, or none with `echo: 'none'`. */
  position?: 'served' | 'asked' | 'none';
  /** Its next link or cursor: see `NEXT_POINTERS`. */
  next?: 'honest' | 'untilEmpty' | 'current' | 'circle' | 'misnamed';
  /** It gives a link or cursor to the page before, too. */
  namesPrevious?: boolean;

  /** What it answers past the end: no rows, a status, the first page or the last page. */
  past?: 'empty' | '400' | '404' | '416' | 'restart' | 'last';
  /** It pages no further than this many rows. A page that begins later counts as past the end. */
  reach?: number;
  /** It answers this status in place of the page that holds this row, counted from 1. */
  hole?: { row: number; status: number };
}
