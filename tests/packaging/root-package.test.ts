import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './shell.ts';

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const root = manifestIn('.');
const packages = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({ folder: name, ...manifestIn(`packages/${name}`) }));

test.each(['dependencies', 'peerDependencies', 'peerDependenciesMeta'])(
  "its %s are the union of the packages'",
  (field) => {
    const listed = (manifest: any) =>
      Object.entries(manifest[field] ?? {})
        .filter(([name]) => !name.startsWith('@restchain/'))
        .map((entry) => JSON.stringify(entry));
    expect(new Set(listed(root))).toEqual(new Set(packages.flatMap(listed)));
  },
);

test('it exports every entry point of the packages', () => {
  const expected = packages.flatMap(({ folder, exports }) =>
    Object.entries(exports).map(([subpath, target]) => [
      folder === 'core' ? subpath : `./${folder}${subpath.slice(1)}`,
      JSON.parse(JSON.stringify(target).replaceAll('./dist/', `./dist/${folder}/src/`)),
    ]),
  );
  expect(root.exports).toEqual(Object.fromEntries(expected));
});

test('it has the commands of the packages', () => {
  const expected = packages.flatMap(({ folder, bin = {} }) =>
    Object.entries<string>(bin).map(([name, file]) => [name, file.replace('./dist/', `./dist/${folder}/src/`)]),
  );
  expect(root.bin).toEqual(Object.fromEntries(expected));
});

test.each([root, ...packages.filter(({ exports }) => exports['.'])])(
  '$name repeats its exports for tools that do not read them',
  ({ exports: { '.': entry, ...subpaths }, main, types, typesVersions }) => {
    expect({ default: main, types }).toEqual(entry);
    const expected = Object.entries<any>(subpaths).map(([subpath, target]) => [subpath.slice(2), [target.types]]);
    expect(typesVersions?.['*'] ?? {}).toEqual(Object.fromEntries(expected));
  },
);

test('it has no workspace: dependency, which npm would refuse', () => {
  expect(JSON.stringify(root)).not.toContain('workspace:');
});
