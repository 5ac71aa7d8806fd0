import type * as Core from '@restchain/core';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { newPage } from './chromium.ts';
import { type Site, startSite } from './site.ts';

declare global {
  /** The bundle, in the functions that a page evaluates. */
  const restchain: typeof Core;
}

export const PLACES = ['the origin of the page', 'another origin'] as const;
export type Place = (typeof PLACES)[number];

export interface Stage {
  readonly page: Page;
  /** The server of the API. */
  readonly site: Site;
  /** Relative, where the API is on the origin of the page. */
  readonly baseUrl: string;
}

/** One entry of core as a minified script, which sets the global `restchain`. */
export async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '${entry}';`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'restchain',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles.map(({ text }) => text).join('');
}

let core: Promise<string> | undefined;

/** A page that has loaded core, and a server for its API. */
export async function stage(place: Place): Promise<Stage> {
  const home = await startSite();
  const site = place === 'another origin' ? await startSite() : home;
  const page = await newPage();
  await page.goto(home.url);
  core ??= bundle('@restchain/core');
  await page.addScriptTag({ content: await core });
  return { page, site, baseUrl: site === home ? '/api' : `${site.url}/api` };
}
