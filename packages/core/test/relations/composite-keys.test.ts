import { belongsTo, EndpointError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, shop } from '../support/server.ts';
import { pathsOf } from '../support/shelf.ts';

const ROWS = [
  { id: 1, folder_id: 1, file_id: 9 },
  { id: 2, folder_id: 2, file_id: 9 },
];

/** Notes that each name a file. A file tells the path that it was read at. */
async function notes({ rows = ROWS as any[], file = {}, batch = undefined as any, settings = {} } = {}) {
  const answer = ({ path }) => {
    if (path === '/notes') return rows;
    return path.endsWith('files') ? { items: [{ id: 9, at: path }], total: 1 } : { id: 9, at: path };
  };
  const relations = { file: belongsTo(() => File, { batch }) };
  const { api, site, Book: Note } = await shop(answer, { path: 'notes', relations }, settings);
  const File = api.model('endpoints' in file ? file : { path: 'folders/:folder_id/files' });
  return { site, Note };
}
const placesOf = (all) => [...all].map(({ file }) => file.at);

describe("a relation fills its target's placeholders from the owner's attributes", () => {
  test('when it is awaited', async () => {
    const { Note } = await notes();
    expect((await (await Note.fetch())[1].file).at).toBe('/folders/2/files/9');
  });

  test('in an include, where equal ids in two folders are two records', async () => {
    const { Note } = await notes();
    expect(placesOf(await Note.includes('file'))).toEqual(['/folders/1/files/9', '/folders/2/files/9']);
  });

  test('with a batch for each folder', async () => {
    const { Note } = await notes({ batch: true });
    expect(placesOf(await Note.includes('file'))).toEqual(['/folders/1/files', '/folders/2/files']);
  });

  test('under their names in code', async () => {
    const { Note } = await notes({ settings: { keys: 'snake_case' } });
    const [note] = await Note.fetch();
    note.folderId = 7;
    expect((await note.file).at).toBe('/folders/7/files/9');
  });

  test('anew once such an attribute has changed', async () => {
    const { Note } = await notes();
    const [note] = await Note.includes('file');
    note.folder_id = 7;
    expect((await note.file).at).toBe('/folders/7/files/9');
  });

  test('but not anew for a change of another attribute', async () => {
    const { Note } = await notes();
    const [note] = await Note.includes('file');
    note.text = 'Call back';
    expect(note.file.at).toBe('/folders/1/files/9');
  });

  test('so that the related record is saved there too', async () => {
    const { Note, site } = await notes();
    await (await (await Note.fetch())[1].file).update({ name: 'plan' });
    expect(site.lines().at(-1)).toBe('PUT /folders/2/files/9');
  });

  test('but not where another endpoint fits', async () => {
    const { Note } = await notes({ file: { endpoints: ['folders/:folder_id/files/:id', 'files/:id'] } });
    expect((await (await Note.fetch())[0].file).at).toBe('/files/9');
  });

  test('and sends nothing if the attribute is null', async () => {
    const { Note, site } = await notes({ rows: [{ id: 1, folder_id: null, file_id: 9 }] });
    expect(await failure((await Note.fetch())[0].file)).toBeInstanceOf(EndpointError);
    expect(pathsOf(site)).toEqual(['/notes']);
  });
});
