import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { requireTool } from '../support/tools.ts';

const executablePath = requireTool('chromium');
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
let launched: Promise<Browser> | undefined;

export const hasChromium: boolean = executablePath !== undefined;

afterAll(async () => (await launched)?.close());

/** A tab with a cache and cookies of its own, which closes with the test. */
export async function newPage(): Promise<Page> {
  launched ??= chromium.launch({ executablePath, args: QUIET });
  const page = await (await launched).newPage();
  onTestFinished(() => page.close());
  return page;
}
