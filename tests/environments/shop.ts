import { startJsonServer } from '../servers/real-servers.ts';

const IDS = Array.from({ length: 25 }, (_, index) => index + 1);

/** Starts the server for scenario.js, and gives its URL. */
export const startShop = (): Promise<string> =>
  startJsonServer({ books: IDS.map((id) => ({ id, title: `Book ${id}` })) });

/** What scenario.js sees there. */
export const OUTCOME = {
  found: { id: 2, title: 'Book 2' },
  isMissing: true,
  walked: IDS,
  saved: true,
  afterSave: 'Émile',
  fromCache: [false, true, false],
};
