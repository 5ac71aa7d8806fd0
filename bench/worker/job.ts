/** A client's process does one job, once in each round. */
export type Job =
  | { readonly task: ComparedTask; readonly contender: string }
  | { readonly task: 'import'; readonly specifier: string }
  | { readonly task: 'includes'; readonly rows: number }
  | { readonly task: 'stream'; readonly rows: number; readonly strategy: Strategy };

export type ComparedTask = 'find' | 'list' | 'filtered' | 'all' | 'byCursor' | 'withAuthors';

export type Strategy = 'offset' | 'page' | 'cursor';

/** One round of a job. It gives its figure, and throws if the client's result is wrong. */
export type Round = () => Promise<number>;
