// Runs the sync recipe, and has SQLite kill this process at a chosen statement, in the middle of a transaction.
import { DatabaseSync } from 'node:sqlite';
import { pathToFileURL } from 'node:url';

const [recipe, baseUrl, database, moment] = process.argv.slice(2);
const { syncBooks } = await import(pathToFileURL(recipe).href);
const db = new DatabaseSync(database);
db.function('die', () => Number(process.kill(process.pid, 'SIGKILL')));
db.exec(`CREATE TEMP TRIGGER killer ${moment} BEGIN SELECT die(); END`);
await syncBooks(baseUrl, db);
