import { parseArgs } from 'node:util';
import type { Settings } from './rounds.ts';

export interface CommandLine extends Omit<Settings, 'origin'> {
  /** The names of the rows to run. */
  readonly rows: readonly string[];
}

const MOST_ROUNDS = 100;

/** Reads the arguments. On `--help` or a mistake it prints the usage and exits. */
export function readCommandLine(known: readonly string[]): CommandLine {
  try {
    return parse(known);
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage(known)}`);
    process.exit(2);
  }
}

function parse(known: readonly string[]): CommandLine {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'no-peers': { type: 'boolean', default: false },
      rounds: { type: 'string' },
      profile: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(usage(known));
    process.exit();
  }
  const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds >= 1 && rounds <= MOST_ROUNDS)) {
    throw new Error(`--rounds takes a whole number from 1 to ${MOST_ROUNDS}.`);
  }
  const named = positionals.flatMap((name) => {
    const rows = known.filter((row) => row === name || row.startsWith(`${name}-`));
    if (rows.length === 0) throw new Error(`There is no row "${name}".`);
    return rows;
  });
  const rows = named.length > 0 ? [...new Set(named)] : known;
  return { rows, peers: !values['no-peers'], rounds, profile: values.profile };
}

function usage(known: readonly string[]): string {
  return `Usage: npm run bench -- [rows] [options]

Rows: ${known.join(', ')}. "heap" stands for its three; the default is all rows.

  --no-peers    leave the other clients out, and do not install them
  --rounds <n>  measure n rounds in each row
  --profile     write <task>-<client>.cpuprofile for each process, which distorts the figures`;
}
