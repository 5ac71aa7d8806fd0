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
}

/** What each module in this folder exports. */
export interface ContenderModule {
  connect(origin: string): Contender;
}
