import { Child } from './child.ts';
import { readCommandLine } from './command-line.ts';
import { installPeers } from './peers/install.ts';
import { report } from './report.ts';
import type { Settings } from './rounds.ts';
import { heap, includes } from './rows/growth.ts';
import type { Line, Row } from './rows/row.ts';
import { size } from './rows/size.ts';
import { all, byCursor, filtered, find, importing, list, withAuthors } from './rows/speed.ts';

const ROWS: Readonly<Record<string, Row>> = {
  find,
  list,
  filtered,
  all,
  'stream-cursor': byCursor,
  'stream-includes': withAuthors,
  'heap-offset': heap('offset'),
  'heap-page': heap('page'),
  'heap-cursor': heap('cursor'),
  includes,
  import: importing,
  size,
};
const ROWS_WITH_PEERS = ['find', 'list', 'size'];

const { rows, ...options } = readCommandLine(Object.keys(ROWS));
if (options.peers && rows.some((name) => ROWS_WITH_PEERS.includes(name))) installPeers();

const server = new Child(new URL('server/main.ts', import.meta.url));
try {
  const settings: Settings = { ...options, origin: await server.receive<string>() };
  const lines: Line[] = [];
  for (const name of rows) {
    console.error(`Measuring ${name}`);
    lines.push(...(await (ROWS[name] as Row)(settings)));
  }
  console.log(report(lines));
} finally {
  await server.stop();
}
