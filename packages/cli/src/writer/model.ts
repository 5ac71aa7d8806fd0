import type { ModelDescription, OrderForm, Relation } from '../description/model.ts';
import { pagingSettings, pathKey } from './paging.ts';
import {
  Code,
  docComment,
  INDENT,
  LINE_WIDTH,
  lineComments,
  propertyName,
  quote,
  type Value,
  writeObject,
} from './syntax.ts';

/** What the module around a class provides. */
export interface ModuleScope {
  /** What stands before the name of a declared type, such as `types.`. */
  readonly typePrefix: string;
  /** The name of the constant that holds the model's pagination, if several models share it. */
  readonly sharedPaging?: string;
}

/** The rule that `attributes` refers to by name. */
export const READ_ONLY_RULE = 'const readOnly = { readOnly: true } as const;\n';

export function writeModel(model: ModelDescription, scope: ModuleScope): string {
  const definition = {
    ...addresses(model),
    format: format(model),
    ...types(model, scope),
    ...reads(model, scope),
    ...writes(model),
    relations: relations(model.relations ?? []),
  };
  const settings = writeObject(definition, '', 0, model.preset && `presets.${model.preset}`);
  const comments = lineComments(model.notes) + docComment(model.doc);
  return `${comments}export class ${model.className} extends api.model(${settings}) {}\n`;
}

function addresses({ endpoints, primaryKey = 'id', listParams }: ModelDescription): Record<string, Value> {
  const [list, record] = endpoints;
  const isPlainPair = record === `${list}/:${primaryKey}` && !list?.endsWith('.json') && !listParams;
  const withParams = listParams && [{ url: list, params: listParams }, ...endpoints.slice(1)];
  return {
    path: isPlainPair ? list : undefined,
    endpoints: isPlainPair ? undefined : (withParams ?? endpoints),
    primaryKey: primaryKey === 'id' ? undefined : primaryKey,
  };
}

function types(model: ModelDescription, { typePrefix }: ModuleScope): Record<string, Value> {
  const shape = (name: string | undefined): Value => name && new Code(`shape<${typePrefix}${name}>()`);
  const rules: [string, Value][] = (model.readOnlyAttributes ?? []).map((name) => [name, new Code('readOnly')]);
  if (model.linkAttribute) rules.push(['href', { from: model.linkAttribute }]);
  return {
    schema: shape(model.rowType),
    filters: shape(model.filtersType),
    input: shape(model.inputType && model.inputType + placeholderMembers(model)),
    attributes: rules.length > 0 ? Object.fromEntries(rules) : undefined,
  };
}

/** Core's types let a placeholder through only if it is named like `shop_id`. */
function placeholderMembers({ inputPlaceholders = [] }: ModelDescription): string {
  const others = inputPlaceholders.filter((name) => !/(_id|Id)$/.test(name));
  return others.length > 0
    ? ` & { ${others.map((name) => `${propertyName(name)}?: string | number`).join('; ')} }`
    : '';
}

function reads(model: ModelDescription, { sharedPaging }: ModuleScope): Record<string, Value> {
  const { paging, params } = model;
  return {
    itemsKey: pathKey(model.itemsKey),
    rowKey: pathKey(model.rowKey),
    itemKey: pathKey(model.itemKey),
    itemCreatedKey: pathKey(model.itemCreatedKey),
    errorKey: pathKey(model.errorKey),
    pagination: sharedPaging ? new Code(sharedPaging) : paging && pagingSettings(paging),
    orderKey: model.order && orderKey(model.order),
    dialect: model.dialect,
    arrayFormat: model.arrayFormat,
    options: params && { params },
  };
}

/** Whether the model's format is `plainJson` with a change. */
export function changesPlainJson({ jsonApi, refusesLimit, firstPosition }: ModelDescription): boolean {
  return !jsonApi && Boolean(refusesLimit || firstPosition);
}

function format(model: ModelDescription): Value {
  const { jsonApi, refusesLimit, firstPosition } = model;
  const options = jsonApi?.type ? `{ type: ${quote(jsonApi.type)} }` : '';
  const base = jsonApi ? `jsonApi(${options})` : 'plainJson';
  if (!refusesLimit && !firstPosition) return jsonApi && new Code(base);

  const argument = refusesLimit ? '{ limit, ...params }' : 'params';
  const defaults = Object.entries(firstPosition ?? {}).map(([name, value]) => `${propertyName(name)}: ${value}`);
  const packParams = firstPosition
    ? `(${argument}, purpose) => (purpose === 'list' ? { ${defaults.join(', ')}, ...params } : params)`
    : `(${argument}) => params`;
  const reasons = [refusesLimit && 'refuses a limit', firstPosition && 'needs the position of the first page too'];
  const lines = [
    `...${base},`,
    `// The server ${reasons.filter(Boolean).join(', and ')}.`,
    `packParams: ${packParams},`,
  ];
  return new Code(`{\n${lines.map((line) => `${INDENT}${line}\n`).join('')}}`);
}

function writes(model: ModelDescription): Record<string, Value> {
  return {
    updateMethod: model.updateMethod,
    partialUpdateMethod: model.partialUpdateMethod,
    sendChangesOnly: model.sendChangesOnly || undefined,
    encoding: model.encoding,
    rootKey: model.rootKey,
  };
}

function orderKey(form: OrderForm): Value {
  const key = propertyName(form.parameter);
  if (form.kind === 'minus') return form.parameter;
  if (form.kind === 'suffix') {
    const descending = quote(`$1${form.separator}desc`);
    return new Code(`(fields) => ({ ${key}: fields.map((field) => field.replace(/^-(.*)/, ${descending})).join() })`);
  }
  const lines = [
    '(fields) => ({',
    `  ${key}: fields.map((field) => field.replace(/^-/, '')).join(),`,
    `  ${propertyName(form.directionParameter)}: fields.map((field) => (field.startsWith('-') ? 'desc' : 'asc')).join(),`,
    '})',
  ];
  return new Code(lines.join('\n'));
}

function relations(declared: readonly Relation[]): Value {
  if (declared.length === 0) return undefined;
  const entries = declared.map(({ name, target, path, foreignKey }): [string, Value] => {
    const options = { path: path === name ? undefined : path, foreignKey };
    const hasOptions = options.path !== undefined || foreignKey !== undefined;
    return [name, new Code(`hasMany(() => ${target}${hasOptions ? `, ${writeObject(options, '', LINE_WIDTH)}` : ''})`)];
  });
  return Object.fromEntries(entries);
}
