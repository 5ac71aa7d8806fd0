/** What is read of each book. */
export interface Dated {
  readonly year: number;
}

/** A client with its default settings. */
export interface Contender {
  find(id: number): PromiseLike<Dated>;
  /** The long list, in one request. */
  list(): PromiseLike<readonly Dated[]>;
  /** Every page of the slow list. */
  all?(): PromiseLike<readonly Dated[]>;
  /** The long list, under two conditions that every row meets. */
  filtered?(): PromiseLike<readonly Dated[]>;
  /** The pages of a slow list by cursor. */
  byCursor?(): AsyncIterable<readonly Dated[]>;
  /** The pages of a slow list by offset, each book with its author. */
  withAuthors?(): AsyncIterable<readonly (Dated & { readonly author?: unknown })[]>;
}

/** What each module in this folder exports. */
export interface ContenderModule {
  connect(origin: string): Contender;
}
