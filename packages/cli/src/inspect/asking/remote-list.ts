import { type Row, sameItems } from '../../support/data.ts';
import type { Layout } from './layout.ts';
import { type Page, readPage } from './page.ts';
import { type Params, withOnly, withParameters } from './query.ts';
import { isSecretParameter } from './secrets.ts';
import type { Server } from './server.ts';

/** A page whose place in the list is proved. */
export interface PlacedPage {
  readonly page: Page;
  /** The number of rows before it. */
  readonly skipped: number;
}

/** The list under inspection, and the rows that it is known to begin with. */
export class RemoteList {
  readonly server: Server;
  /** The URL of its first page. */
  readonly url: URL;
  readonly layout: Layout;
  /** What the server gives if it is asked for no page. */
  readonly first: Page;
  readonly placed: PlacedPage[] = [];
  /** From the top of the list, without a gap. */
  readonly rows: Row[] = [];
  readonly #keys: string[] = [];

  constructor(server: Server, url: URL, layout: Layout, first: Page) {
    this.server = server;
    this.url = url;
    this.layout = layout;
    this.first = first;
    this.place(first, 0);
  }

  urlWith(params: Params): URL {
    return withParameters(this.url, params);
  }

  /** A URL that the server gave, with the credentials of the list's own, as core sends them. */
  withCredentials(url: URL): URL {
    const credentials = [...withOnly(this.url, isSecretParameter).searchParams];
    return withParameters(url, Object.fromEntries(credentials.filter(([name]) => !url.searchParams.has(name))));
  }

  /** `undefined` if the server refuses, or gives no list. */
  async read(url: URL): Promise<Page | undefined> {
    return readPage(await this.server.probe(url), this.first.itemsPath, this.layout);
  }

  ask(params: Params): Promise<Page | undefined> {
    return this.read(this.urlWith(params));
  }

  /** Whether the server gives the same rows as on `usual`, with these parameters. */
  async ignores(params: Params, usual: Page): Promise<boolean> {
    const page = await this.ask(params);
    return page !== undefined && sameItems(page.keys, usual.keys);
  }

  /** Whether the server refuses a parameter that it does not know, or takes it for a condition. */
  async isStrict(): Promise<boolean> {
    return !(await this.ignores({ restchain: 1 }, this.first));
  }

  /** Whether a page has the known rows that follow `skipped` others, and beyond those only new ones. */
  fits(page: Page | undefined, skipped: number): page is Page {
    if (!page || page.keys.length === 0 || skipped > this.#keys.length) return false;
    const known = this.#keys.slice(skipped, skipped + page.keys.length);
    const seen = new Set(this.#keys);
    return page.keys.every((key, index) => (index < known.length ? key === known[index] : !seen.has(key)));
  }

  /** The number of known rows before a page's first, or -1. */
  indexOf({ keys: [key] }: Page): number {
    return key === undefined ? -1 : this.#keys.indexOf(key);
  }

  /** Notes a page that fits. */
  place(page: Page, skipped: number): void {
    this.placed.push({ page, skipped });
    for (let index = this.#keys.length - skipped; index < page.keys.length; index++) {
      this.#keys.push(page.keys[index] as string);
      this.rows.push(page.rows[index] as Row);
    }
  }
}
