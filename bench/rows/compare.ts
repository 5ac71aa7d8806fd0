import { alternate, type Plan, type Settings } from '../rounds.ts';
import type { Job } from '../worker/job.ts';
import type { Line } from './row.ts';

export interface Entry {
  readonly label: string;
  readonly job: Job;
  /** The highest ratio that is acceptable. */
  readonly limit?: number;
}

export interface Comparison extends Plan {
  readonly work: string;
  readonly baseline: Entry;
  readonly entries: readonly Entry[];
  format(figure: number): string;
}

/** Gives a line for each entry. A ratio is taken within each round, where both met the same conditions. */
export async function compare(comparison: Comparison, settings: Settings): Promise<Line[]> {
  const { work, baseline, entries, format } = comparison;
  const jobs = [baseline, ...entries].map(({ job }) => job);
  const [base = [], ...others] = await alternate(jobs, comparison, settings);
  return entries.map(({ label, limit }, index): Line => {
    const figures = others[index] as number[];
    const ratios = figures.map((figure, round) => figure / (base[round] as number));
    const ratio = median(ratios);
    return {
      work,
      subject: label,
      figure: format(median(figures)),
      against: `${baseline.label}: ${format(median(base))}`,
      ratio: `${ratio.toFixed(2)}×`,
      range: ratios.length > 1 ? `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}` : undefined,
      limit: limit === undefined ? undefined : { text: `${limit}×`, holds: ratio <= limit },
    };
  });
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}
