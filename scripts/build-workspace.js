// The step of `npm run build` after `tsc -b`: it turns each package's dist/ into what is shipped.
import { existsSync, globSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCore } from './bundle-core.js';

const PACKAGES = join(import.meta.dirname, '../packages');
const CORE_DIST = join(PACKAGES, 'core/dist');

// tsc leaves what it has built from a source that is gone.
for (const file of globSync('*/dist/**/*.{js,d.ts,map}', { cwd: PACKAGES })) {
  const source = file.replace(/([\\/])dist\b/, '$1src').replace(/\.(js|d\.ts)(\.map)?$/, '.ts');
  if (!existsSync(join(PACKAGES, source))) rmSync(join(PACKAGES, file));
}

// Without its record of the last build, the next `tsc -b` writes every module again, the entry points included.
// Otherwise it would write only the edited ones, and the entry points would go on loading the old chunks.
rmSync(join(CORE_DIST, 'build.tsbuildinfo'), { force: true });
await bundleCore(CORE_DIST);
