// The step of `npm run build` after `tsc -b`: it turns packages/core/dist into what is shipped.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCore } from './bundle-core.js';

const DIST = join(import.meta.dirname, '../packages/core/dist');

// Without its record of the last build, the next `tsc -b` writes every module again, the entry points included.
// Otherwise it would write only the edited ones, and the entry points would go on loading the old chunks.
rmSync(join(DIST, 'build.tsbuildinfo'), { force: true });
await bundleCore(DIST);
