import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createBackend } from '../../examples/bookshop/backend/backend.ts';
import { listen } from '../../examples/bookshop/listen.ts';
import { hasChromium, newPage } from './chromium.ts';
import { type Shop, startShop } from './shop.ts';

const MARKUP = `"><script>document.title='ran'</script> & <b>'bold'</b>`;

async function visit(url: string, status = 200): Promise<Page> {
  const page = await newPage();
  expect((await page.goto(url))?.status()).toBe(status);
  return page;
}

/** Clicks a link or a button, and waits for the page that it leads to. */
async function press(page: Page, name: string): Promise<void> {
  const control = page.getByRole('link', { name, exact: true }).or(page.getByRole('button', { name, exact: true }));
  await Promise.all([page.waitForEvent('load'), control.click()]);
}

async function fillBook(page: Page, title: string, year: string): Promise<void> {
  await page.getByLabel('Title').fill(title);
  await page.getByLabel('Author').selectOption('Jane Austen');
  await page.getByLabel('Genre').selectOption('Romance');
  await page.getByLabel('Year').fill(year);
}

function texts(page: Page, selector: string): Promise<string[]> {
  return page.locator(selector).allInnerTexts();
}

describe.runIf(hasChromium)('browsing the shop', () => {
  let shop: Shop;
  beforeAll(async () => {
    shop = await startShop();
  });
  afterAll(() => shop.stop());

  test('the list has authors, an entries line and page links', async () => {
    const page = await visit(shop.url);
    expect(await texts(page, '.entries')).toEqual(['Displaying books 1\u00a0-\u00a08 of 36 in total']);
    expect(await texts(page, '.shelf li:first-child :is(h2, .author)')).toEqual([
      'A Study in Scarlet',
      'Arthur Conan Doyle',
    ]);
    expect(await texts(page, '.pagination > span')).toEqual(['1', '2', '3', '…', 'Next ›', 'Last »']);
    await press(page, 'Last »');
    expect((await texts(page, '.shelf h2')).at(-1)).toBe('Wuthering Heights');
  });

  test('page links keep the filter and the order', async () => {
    const page = await visit(`${shop.url}/books?page=3`);
    await page.getByLabel('Genre').selectOption('Crime');
    await page.getByLabel('Sort by').selectOption('Newest first');
    await press(page, 'Show');
    expect((await texts(page, '.shelf h2'))[0]).toBe('The Valley of Fear');
    await press(page, 'Next ›');
    expect(await texts(page, '.shelf h2')).toEqual(['The Moonstone', 'The Woman in White']);
    expect(await page.getByLabel('Genre').inputValue()).toBe('crime');
  });

  test("a book shows its author, its reviews and the author's other books", async () => {
    const page = await visit(`${shop.url}/books?title=hound`);
    await press(page, 'The Hound of the Baskervilles');
    expect(await texts(page, '.book .author')).toEqual(['Arthur Conan Doyle (1859–1930)']);
    expect(await texts(page, '.stars')).toEqual(['★★★★★', '★★★★☆']);
    expect(await texts(page, '.others a')).toHaveLength(5);
  });

  test.each([
    ['page=abc', '1'],
    ['page=-1', '1'],
    ['page=', '1'],
    ['page[]=2', '1'],
    ['page=99', '5'],
    ['page=9007199254740991', '5'],
    ['sort=constructor&genre=%00&_limit=1&id=2', '1'],
  ])('?%s gives page %s of all books', async (query, current) => {
    const page = await visit(`${shop.url}/books?${query}`);
    expect(await texts(page, '.pagination .current')).toEqual([current]);
    expect(await page.innerText('.entries')).toContain('of 36 in total');
  });

  test.each(['(', '.*', '\\', MARKUP])('a search for %s is for that text', async (title) => {
    const page = await visit(`${shop.url}/books?${new URLSearchParams({ title, page: '2' })}`);
    expect(await texts(page, '.entries')).toEqual(['No books found']);
    expect(await page.getByLabel('Title').inputValue()).toBe(title);
    expect(await page.locator('script, .pagination').count()).toBe(0);
  });

  test.each(['/books/999', '/books/abc', '/books/999/edit', '/nowhere'])('%s is not found', async (path) => {
    expect(await texts(await visit(shop.url + path, 404), 'h1')).toEqual(['Not on our shelves']);
  });

  test.each(['/books?page=3', '/books/3', '/books/new'])('%s fits a narrow screen', async (path) => {
    const page = await visit(shop.url + path);
    await page.setViewportSize({ width: 320, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  });
});

describe.runIf(hasChromium)('editing the shop', () => {
  let shop: Shop;
  beforeAll(async () => {
    shop = await startShop();
  });
  afterAll(() => shop.stop());

  test('an empty form names every field', async () => {
    const page = await visit(`${shop.url}/books/new`);
    await press(page, 'Save');
    expect(await texts(page, '.error')).toEqual([
      'Title must be given.',
      'Author must be chosen from the list.',
      'Genre must be chosen from the list.',
      'Year must be a number from 1450 to 1929.',
    ]);
  });

  test('a refused form keeps what was typed, and is saved once corrected', async () => {
    const page = await visit(`${shop.url}/books/new`);
    await fillBook(page, 'Northanger Abbey', 'long ago');
    await press(page, 'Save');
    expect(await texts(page, '.error')).toEqual(['Year must be a number from 1450 to 1929.']);
    expect(await page.locator('[aria-invalid]').inputValue()).toBe('long ago');
    await page.getByLabel('Year').fill('1817');
    await press(page, 'Save');
    expect(await texts(page, '.book :is(h1, .author)')).toEqual(['Northanger Abbey', 'Jane Austen (1775–1817)']);
  });

  test('an edit changes the book', async () => {
    const page = await visit(`${shop.url}/books/25`);
    await press(page, 'Edit');
    await page.getByLabel('Title').fill('Frankenstein; or, The Modern Prometheus');
    await press(page, 'Save');
    expect(page.url()).toBe(`${shop.url}/books/25`);
    expect(await texts(page, 'h1')).toEqual(['Frankenstein; or, The Modern Prometheus']);
  });

  test('markup in a title is text in the form, on its page and in the list', async () => {
    const page = await visit(`${shop.url}/books/new`);
    await fillBook(page, MARKUP, '');
    await press(page, 'Save');
    expect(await page.getByLabel('Title').inputValue()).toBe(MARKUP);
    await page.getByLabel('Year').fill('1900');
    await press(page, 'Save');
    expect(await page.innerText('h1')).toBe(MARKUP);
    expect(await page.title()).toBe(`${MARKUP} · Bookshop`);
    await page.goto(`${shop.url}/books?title=<script>`);
    expect(await texts(page, '.shelf h2')).toEqual([MARKUP]);
    expect(await page.locator('script').count()).toBe(0);
  });
});

test.runIf(hasChromium)('with its backend down, the shop says so', async () => {
  const backend = await listen(createBackend());
  const shop = await startShop(backend.url);
  onTestFinished(shop.stop);
  const form = await visit(`${shop.url}/books/new`);
  await fillBook(form, 'Lady Susan', '1871');
  backend.close();
  await press(form, 'Save');
  for (const page of [form, await visit(`${shop.url}/books`, 503), await visit(`${shop.url}/books/1`, 503)]) {
    expect(await texts(page, 'h1')).toEqual(['The catalogue is unavailable']);
  }
});
