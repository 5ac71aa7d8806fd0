import type { Settings } from '../rounds.ts';

/** One line of the table. */
export interface Line {
  readonly work: string;
  readonly subject: string;
  readonly figure: string;
  readonly against?: string;
  /** The median of the rounds' ratios. */
  readonly ratio?: string;
  /** The lowest and the highest of them. */
  readonly range?: string;
  readonly limit?: { readonly text: string; readonly holds: boolean };
}

/** A measurement that can be asked for by name. */
export type Row = (settings: Settings) => Promise<Line[]>;
