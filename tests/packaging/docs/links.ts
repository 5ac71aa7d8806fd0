import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../shell.ts';
import { type Page, parsePage } from './page.ts';

/** An inline link or image, or the definition of a reference. */
const LINK = /\]\(<?([^)\s>]+)|^\s*\[[^\]^]+\]:\s+<?([^\s>]+)/g;
const ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** The relative links that lead to no file, or to no heading in it, as `page:line target`. */
export function brokenLinks(page: Page): string[] {
  return page.prose.flatMap((line, index) =>
    [...line.replace(/(`+).*?\1/g, '').matchAll(LINK)]
      .map(([, inline, reference]) => (inline ?? reference) as string)
      .filter((target) => !ABSOLUTE.test(target) && !resolves(page, target))
      .map((target) => `${page.path}:${index + 1} ${target}`),
  );
}

function resolves(page: Page, target: string): boolean {
  const [path = '', anchor] = target.split('#').map(decodeURIComponent);
  if (!path) return !anchor || anchorsOf(page).includes(anchor);
  const file = join(ROOT, path.startsWith('/') ? '' : dirname(page.path), path);
  if (!file.startsWith(ROOT) || !existsSync(file)) return false;
  return !anchor || !file.endsWith('.md') || anchorsOf(parsePage(path, readFileSync(file, 'utf8'))).includes(anchor);
}

/** As GitHub names them. */
function anchorsOf({ prose }: Page): string[] {
  const slugs = prose
    .filter((line) => /^#{1,6} /.test(line))
    .map((heading) =>
      heading
        .replace(/^#+ +|\]\([^)]*\)/g, '')
        .trim()
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}
