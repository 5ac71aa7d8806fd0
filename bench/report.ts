import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Line } from './rows/row.ts';

/** A Markdown table, and the machine that it was measured on. */
export function report(lines: readonly Line[]): string {
  const rows = lines.map(({ work, subject, figure, against, ratio, range, limit }, index) =>
    tableRow([
      work === lines[index - 1]?.work ? '' : work,
      subject,
      figure,
      against,
      ratio,
      range,
      limit && `${limit.text}${limit.holds ? '' : ', **missed**'}`,
    ]),
  );
  const head = tableRow(['Work', 'Client', 'Figure', 'Against', 'Median ratio', 'Range', 'At most']);
  return [head, '|---|---|--:|---|--:|--:|--:|', ...rows, '', machine()].join('\n');
}

function tableRow(cells: readonly (string | undefined)[]): string {
  return `| ${cells.join(' | ')} |`;
}

function machine(): string {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'an unknown processor'}`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${processor}, ${memory}.`;
}
