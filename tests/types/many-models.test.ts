import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPILERS, compileModule } from './compilers.ts';

const COUNT = 300;

/** Each model refers to its neighbours and to one far away, so that all of them form one circle. */
function model(at: number) {
  const other = (step: number) => `Model${(at + step) % COUNT}`;
  return `
export class Model${at} extends api.model({
  path: 'rows${at}',
  schema: shape<{ id: number; name${at}: string }>(),
  filters: shape<{ name${at}: string }>(),
  relations: { next: belongsTo(() => ${other(1)}), earlier: hasMany(() => ${other(COUNT - 1)}), far: hasOne(() => ${other(37)}) },
}) {}`;
}

const CODE = `
import { belongsTo, createClient, hasMany, hasOne, shape } from '@restchain/core';
const api = createClient();
${Array.from({ length: COUNT }, (_, at) => model(at)).join('')}
const record = await Model0.includes({ next: { next: 'far' } }).find(1);
export const name: string | undefined = record.next?.next?.far?.name39;
// @ts-expect-error the attribute of another model
record.next?.name2;
// @ts-expect-error a model in place of a function
belongsTo(Model1);
`;

test.each(COMPILERS)(
  'TypeScript %s compiles 300 interlinked models, to small declarations',
  { timeout: 180_000 },
  (_, tsc) => {
    const { output, folder } = compileModule(tsc, CODE);
    expect(output).toBe('');
    expect(statSync(join(folder, 'models.d.mts')).size / COUNT).toBeLessThan(2500);
  },
);
