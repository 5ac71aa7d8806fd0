import { presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { idsOf, noContent, shop } from '../support/server.ts';

/** The body of the PATCH that saves `row` after `edit`. */
async function patchAfter(preset, row, edit) {
  const routes = { 'GET /books/1': { id: 1, ...row }, 'PATCH /books/1': noContent };
  const { Book, site } = await shop(routes, {}, { ...preset, updateMethod: 'PATCH', sendChangesOnly: true });
  const record = await Book.find(1);
  edit(record);
  await record.save();
  return site.calls.at(-1).body;
}

async function queryFor(preset, read) {
  const answer = ({ path }) => (path === '/books' ? { value: [], totalResults: 0 } : { id: 1 });
  const { Book, site } = await shop(answer, {}, preset);
  await read(Book);
  return site.calls[0].query;
}

describe.each(['scim', 'scim2'])('under %s', (name) => {
  const preset = presets[name];

  test('a sub-attribute that was deleted gets a remove of its own', async () => {
    const row = { name: { givenName: 'Ann', middleName: 'B' } };
    expect((await patchAfter(preset, row, (user) => delete user.name.middleName)).Operations).toEqual([
      { op: 'replace', path: 'name.givenName', value: 'Ann' },
      { op: 'remove', path: 'name.middleName' },
    ]);
  });

  test.each([
    'urn:ietf:params:scim:schemas:extension:enterprise:2.0:User',
    'urn:scim:schemas:extension:enterprise:1.0',
  ])('an attribute of the extension %s follows a colon', async (urn) => {
    const row = { [urn]: { manager: { value: '7' } } };
    expect((await patchAfter(preset, row, (user) => delete user[urn].manager.value)).Operations).toEqual([
      { op: 'remove', path: `${urn}:manager.value` },
    ]);
  });

  test('a new object is one replace, which leaves the other sub-attributes alone', async () => {
    const rename = (user) => Object.assign(user, { name: { givenName: 'Anna' } });
    expect((await patchAfter(preset, { name: { givenName: 'Ann', middleName: 'B' } }, rename)).Operations).toEqual([
      { op: 'replace', path: 'name', value: { givenName: 'Anna' } },
    ]);
  });

  test.each(['attributes', 'excludedAttributes'])('a list in %s has commas', async (parameter) => {
    const query = await queryFor(preset, (User) => User.where({ [parameter]: ['userName', 'emails'] }));
    expect(query).toEqual({ [parameter]: 'userName,emails' });
  });

  test('so has one for a single record', async () => {
    const query = await queryFor(preset, (User) => User.where({ attributes: ['userName', 'emails'] }).find(1));
    expect(query).toEqual({ attributes: 'userName,emails' });
  });
});

describe.each(['odata', 'odata4'])('under %s', (name) => {
  const preset = presets[name];

  test('a property that was deleted from a complex value goes as null', async () => {
    const row = { Address: { City: 'Bern', Zip: '3000' } };
    expect(await patchAfter(preset, row, (book) => delete book.Address.Zip)).toEqual({
      Address: { City: 'Bern', Zip: null },
    });
  });

  test('a new complex value goes as it is', async () => {
    const move = (book) => Object.assign(book, { Address: { City: 'Chur' } });
    expect(await patchAfter(preset, { Address: { City: 'Bern', Zip: '3000' } }, move)).toEqual({
      Address: { City: 'Chur' },
    });
  });

  test.each(['$select', '$expand', '$orderby'])('a list in %s has commas', async (parameter) => {
    const query = await queryFor(preset, (Book) => Book.where({ [parameter]: ['A', 'B'] }));
    expect(query[parameter]).toBe('A,B');
  });
});

test.each([
  { link: 'Shelves(1)/Books?$skiptoken=1', context: '/svc/$metadata#Books' },
  { link: 'Shelves(1)/Books?$skiptoken=1', context: '../$metadata#Books' },
  { link: '?$skiptoken=1', context: '/svc/$metadata#Books' },
  { link: '/svc/Shelves(1)/Books?$skiptoken=1', context: '/svc/$metadata#Books' },
  { link: 'Books?$skiptoken=1', context: undefined },
])("OData's next link $link is followed with the context $context", async ({ link, context }) => {
  const list = ({ query }) =>
    query.$skiptoken
      ? { value: [{ id: 2 }] }
      : { '@odata.context': context, value: [{ id: 1 }], '@odata.nextLink': link };
  const { Book } = await shop({ 'GET /svc/Shelves(1)/Books': list }, { path: 'svc/Shelves(1)/Books' }, presets.odata);
  expect(idsOf(await Book.all())).toEqual([1, 2]);
});
