import { expect, test } from 'vitest';
import { type Setup, serveList } from '../support/walks.ts';

async function progressOf(setup: Setup) {
  const { Book, api } = await serveList(setup);
  const events: object[] = [];
  api.on('progress', ({ loaded, total }) => events.push({ loaded, total }));
  await Book.all();
  return events;
}

test('each page reports the rows so far and the total', async () => {
  expect(await progressOf({ count: 13 })).toEqual([
    { loaded: 10, total: 13 },
    { loaded: 13, total: 13 },
  ]);
});

test('a total that the rows have passed is reported as unknown', async () => {
  expect(await progressOf({ count: 7, total: 'low' })).toEqual([{ loaded: 7, total: undefined }]);
});
