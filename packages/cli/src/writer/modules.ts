import type { ClientDescription, ModelDescription, Paging, Setting, Variable } from '../description/model.ts';
import type { TypeDeclaration } from '../description/types.ts';
import { CORE_PACKAGE } from '../support/installation.ts';
import { camelCase } from '../support/words.ts';
import { changesPlainJson, READ_ONLY_RULE, writeModel } from './model.ts';
import { Names } from './names.ts';
import { pagingSettings } from './paging.ts';
import { access, Code, lineComments, quote, type Value, writeObject } from './syntax.ts';
import { writeDeclaration } from './types.ts';

export const CLIENT_FILE = 'client.ts';
export const MODELS_FILE = 'models.ts';
export const TYPES_FILE = 'models.types.ts';

/** A module with a client and one model. */
export function writeStandaloneModule(
  client: ClientDescription,
  model: ModelDescription,
  types: readonly TypeDeclaration[],
): string {
  const imports = writeImports([model], client.preset ? ['createClient', 'presets'] : ['createClient']);
  const parts = [imports, writeClient(client), ...types.map(writeDeclaration), writeModel(model, { typePrefix: '' })];
  return parts.join('\n');
}

export function writeClientModule(client: ClientDescription): string {
  return [writeImports([], ['createClient']), writeClient(client)].join('\n');
}

export function writeModelsModule(heading: string, models: readonly ModelDescription[]): string {
  const shared = sharePagings(models);
  const hasTypes = models.some((model) => model.rowType ?? model.filtersType ?? model.inputType);
  const imports = [
    writeImports(models, shared.constants.length > 0 ? ['type PaginationSettings'] : []),
    `import { api } from ${quote(`./${CLIENT_FILE}`)};\n`,
    hasTypes ? `import type * as types from ${quote(`./${TYPES_FILE}`)};\n` : '',
  ];
  return [
    lineComments([heading]),
    imports.join(''),
    ...(models.some((model) => model.readOnlyAttributes?.length) ? [READ_ONLY_RULE] : []),
    ...shared.constants,
    ...models.map((model) => writeModel(model, { typePrefix: 'types.', sharedPaging: shared.names.get(model) })),
  ].join('\n');
}

export function writeTypesModule(heading: string, types: readonly TypeDeclaration[]): string {
  return [lineComments([heading]), ...(types.length > 0 ? types.map(writeDeclaration) : ['export {};\n'])].join('\n');
}

function writeImports(models: readonly ModelDescription[], others: readonly string[]): string {
  const names = new Set(others);
  for (const model of models) {
    if (model.relations?.length) names.add('hasMany');
    if (changesPlainJson(model)) names.add('plainJson');
    if (model.preset) names.add('presets');
    if (model.rowType ?? model.filtersType ?? model.inputType) names.add('shape');
  }
  const bare = (name: string): string => name.replace('type ', '');
  const sorted = [...names].sort((a, b) => bare(a).localeCompare(bare(b), 'en'));
  const core = names.size > 0 ? `import { ${sorted.join(', ')} } from ${quote(CORE_PACKAGE)};\n` : '';
  const needsJsonApi = models.some((model) => model.jsonApi);
  return needsJsonApi ? `${core}import { jsonApi } from ${quote(`${CORE_PACKAGE}/json-api`)};\n` : core;
}

function writeClient({ baseUrl, notes = [], preset, bearer, basic, headers, params }: ClientDescription): string {
  const orEmpty = (variable: Variable): Code => new Code(`${fromEnvironment(variable)} ?? ''`);
  const settings = {
    baseUrl,
    auth:
      (bearer && { bearer: new Code(`() => ${fromEnvironment(bearer)}`) }) ??
      (basic && { basic: { username: orEmpty(basic.username), password: orEmpty(basic.password) } }),
    headers: settingValues(headers),
    params: settingValues(params),
  };
  const object = writeObject(settings, '', 0, preset && `presets.${preset}`);
  return `${lineComments(notes)}export const api = createClient(${object});\n`;
}

function fromEnvironment({ variable }: Variable): string {
  return access('process.env', [variable]);
}

function settingValues(settings: Readonly<Record<string, Setting>> = {}): Value {
  const entries = Object.entries(settings).map(([name, setting]): [string, Value] => [
    name,
    typeof setting === 'object' && 'variable' in setting ? new Code(fromEnvironment(setting)) : setting,
  ]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Gives each pagination that several models have a constant, named after its parameter. */
function sharePagings(models: readonly ModelDescription[]): {
  constants: string[];
  names: Map<ModelDescription, string>;
} {
  const groups = new Map<string, ModelDescription[]>();
  for (const model of models) {
    if (!model.paging) continue;
    const settings = writeObject(pagingSettings(model.paging), '');
    groups.set(settings, [...(groups.get(settings) ?? []), model]);
  }
  const taken = new Names();
  const constants: string[] = [];
  const names = new Map<ModelDescription, string>();
  for (const [settings, group] of [...groups].sort(([, a], [, b]) => b.length - a.length)) {
    const paging = group[0]?.paging;
    if (group.length < 2 || !paging) continue;
    const [wish = '', ...others] = namesForPaging(paging);
    const name = taken.claim(wish, ...others);
    constants.push(`const ${name}: PaginationSettings = ${settings};\n`);
    for (const model of group) names.set(model, name);
  }
  return { constants, names };
}

/** Such as `byPage`, then `byPageWithTotal` and `byPageAndPerPage`. */
function namesForPaging({
  strategy = 'offset',
  positionParameter = strategy,
  sizeParameter,
  total,
  next,
}: Paging): string[] {
  const isCounterByName = strategy === 'cursor' && /^(offset|page)$/i.test(positionParameter);
  const name = `by ${positionParameter} ${isCounterByName ? 'token' : ''}`;
  const wishes = [
    name,
    total && `${name} with total`,
    sizeParameter ? `${name} and ${sizeParameter}` : `${name} without size`,
    next && 'path' in next && `${name} in ${next.path[0]}`,
  ];
  return wishes.flatMap((wish) => (wish ? camelCase(wish).replace(/\W/g, '') : []));
}
