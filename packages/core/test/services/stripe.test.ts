import { presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { idsOf, noContent, numbered, shop, status } from '../support/server.ts';

const customers = (handler, settings = {}) => shop(handler, { path: 'customers' }, { ...presets.stripe, ...settings });
const formOf = (site) => Object.fromEntries(new URLSearchParams(site.calls.at(-1).text));

describe('a search', () => {
  function search({ query }) {
    if (query.starting_after || query.query !== 'name:"a"') return status(400);
    const start = Number(query.page?.replace('token', '') ?? 0);
    const has_more = start + 2 < 5;
    return { data: numbered(5).slice(start, start + 2), has_more, next_page: has_more ? `token${start + 2}` : null };
  }
  const searching = async () => (await customers(search)).Book.at('search').where({ query: 'name:"a"' }).fetch();

  test('is walked by page', async () => {
    const { Book: Customer } = await customers(search);
    expect(idsOf(await Customer.at('search').where({ query: 'name:"a"' }).all())).toEqual([1, 2, 3, 4, 5]);
  });

  test('turns its pages by page', async () => {
    expect(idsOf(await (await (await searching()).next()).next())).toEqual([5]);
  });
});

describe('a date', () => {
  const date = new Date('2024-01-01T00:00:00.900Z');
  const seconds = '1704067200';

  test.each([
    { place: 'a condition', where: { created: date }, name: 'created' },
    { place: 'a range', where: { created: { gte: date } }, name: 'created[gte]' },
  ])('in $place goes as Unix seconds', async ({ where, name }) => {
    const { Book: Customer, site } = await customers(() => ({ data: [], has_more: false }));
    await Customer.where(where);
    expect(site.calls[0].query[name]).toBe(seconds);
  });

  test.each([
    { place: 'an attribute', attributes: { trial_end: date }, sent: { trial_end: seconds } },
    { place: 'a list of objects', attributes: { phases: [{ end: date }] }, sent: { 'phases[0][end]': seconds } },
    { place: 'metadata', attributes: { metadata: { seen: date } }, sent: { 'metadata[seen]': date.toISOString() } },
  ])('in $place is written as $sent', async ({ attributes, sent }) => {
    const { Book: Customer, site } = await customers(() => ({ id: 1 }));
    await Customer.create(attributes);
    expect(formOf(site)).toEqual(sent);
  });
});

describe('of a nested object', () => {
  async function found(settings = {}) {
    const row = { id: 1, metadata: { plan: 'gold', seats: '2' }, shipping: { address: { postal_code: '3000' } } };
    const { Book: Customer, site } = await customers(
      { 'GET /customers/1': row, 'POST /customers/1': noContent },
      settings,
    );
    return { site, customer: await Customer.find(1) };
  }

  test('a key that was deleted in place is blanked', async () => {
    const { site, customer } = await found();
    delete customer.metadata.plan;
    await customer.save();
    expect(formOf(site)).toEqual({ 'metadata[plan]': '', 'metadata[seats]': '2' });
  });

  test("a key that was deleted deeper down is blanked under the server's name", async () => {
    const { site, customer } = await found({ keys: 'snake_case' });
    delete customer.shipping.address.postalCode;
    await customer.save();
    expect(formOf(site)).toEqual({ 'shipping[address][postal_code]': '' });
  });

  test('a key that $edit deleted is blanked', async () => {
    const { site, customer } = await found();
    customer.$edit((draft) => void delete draft.metadata.plan);
    await customer.save();
    expect(formOf(site)).toEqual({ 'metadata[plan]': '', 'metadata[seats]': '2' });
  });

  test('a key that was blanked is not sent again', async () => {
    const { site, customer } = await found();
    site.handler = () => ({ id: 1, metadata: { seats: '2' } });
    delete customer.metadata.plan;
    await customer.save();
    customer.metadata.seats = '3';
    await customer.save();
    expect(formOf(site)).toEqual({ 'metadata[seats]': '3' });
  });

  test('a key that an update leaves out is left alone', async () => {
    const { site, customer } = await found();
    await customer.update({ metadata: { region: 'north' } });
    expect(formOf(site)).toEqual({ 'metadata[region]': 'north' });
  });

  test('a key that an update left out is left alone by the next save too', async () => {
    const { site, customer } = await found();
    await customer.update({ metadata: { region: 'north' } });
    customer.metadata.region = 'south';
    await customer.save();
    expect(formOf(site)).toEqual({ 'metadata[region]': 'south' });
  });
});
