// A model with a preset, whose requests go through the inspection's server. So a preset is judged by what core sends.

import { createClient, type PresetName, presets, RestchainError } from '@restchain/core';
import type { Row } from '../../support/data.ts';
import { type Page, readPage } from '../asking/page.ts';
import { asOption, withoutParameters } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { asTemplateText } from './addresses.ts';

/** What core made of a page, and the page itself. */
export interface TrialPage {
  readonly page: Page;
  readonly total: number | undefined;
}

export interface Steps {
  readonly size: number;
  readonly order?: string;
  readonly where?: Row;
}

export class PresetTrial {
  readonly name: PresetName;
  readonly #list: RemoteList;
  readonly #listUrl: URL;
  #lastPage: Page | undefined;

  /** `listUrl` has the parameters that the module keeps. */
  constructor(name: PresetName, list: RemoteList, listUrl: URL) {
    this.name = name;
    this.#list = list;
    this.#listUrl = listUrl;
  }

  /** The first `count` pages of a chain, or fewer if core or the server refuses it. */
  async read({ size, order, where = {} }: Steps, count = 1): Promise<TrialPage[]> {
    const api = createClient({
      ...presets[this.name],
      retry: 0,
      timeout: false,
      fetch: (request) => this.#send(new Request(request)),
    });
    // The inspection judges the rows itself, and core would print its warnings.
    api.on('warning', () => {});
    const params = asOption(this.#listUrl) ?? {};
    const url = withoutParameters(this.#listUrl, Object.keys(params));
    const chain = api.model({ endpoints: [{ url: asTemplateText(url.href), params }] }).where(where);
    const pages: TrialPage[] = [];
    try {
      let collection = await (order ? chain.order(order) : chain).per(size);
      while (this.#lastPage?.rows.length === collection.length) {
        pages.push({ page: this.#lastPage, total: collection.count });
        const next = pages.length < count ? await collection.next() : null;
        if (!next) break;
        collection = next;
      }
    } catch (error) {
      if (!(error instanceof RestchainError)) throw error;
    }
    return pages;
  }

  async #send({ url, headers }: Request): Promise<Response> {
    const { server, first, layout } = this.#list;
    const answer = await server.probe(new URL(url), Object.fromEntries(headers));
    this.#lastPage = readPage(answer, first.itemsPath, layout);
    if (!answer || !this.#lastPage) return new Response(null, { status: 400 });
    return new Response(Buffer.from(answer.bytes), { headers: answer.headers });
  }
}
