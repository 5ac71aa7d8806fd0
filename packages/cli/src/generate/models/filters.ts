// What a list's query parameters mean for its model, paging aside.

import type { ModelDescription, OrderForm, Paging } from '../../description/model.ts';
import { type Member, named, type Type, UNKNOWN, unionOf } from '../../description/types.ts';
import { asList, ranked, unique } from '../../support/data.ts';
import { squash } from '../../support/words.ts';
import type { Parameter } from '../document/operations.ts';
import { placeholdersOf } from '../document/paths.ts';
import type { Schemas } from '../document/schemas.ts';
import { isSurelyCursor } from '../paging/parameters.ts';
import { plainText } from './prose.ts';
import type { Resource } from './relations.ts';
import type { TypeBuilder } from './type-builder.ts';

const TEXT_OR_NUMBER = unionOf([named('string'), named('number')]);

export interface Query extends Pick<ModelDescription, 'order' | 'arrayFormat' | 'params'> {
  /** The parameters that conditions may name. */
  readonly conditions: readonly Parameter[];
  /** The name of a parameter that sorts, in a form that the document does not show. */
  readonly unknownOrder?: string;
}

export function describeQuery({ list }: Resource, paging: Paging | false, apiVersion: string | undefined): Query {
  const { size, offset, page, cursors } = list.pagingParameters;
  const used = paging ? [paging.positionParameter, paging.sizeParameter] : [];
  const positions = paging ? [size, offset, page, ...cursors.filter(isSurelyCursor)] : [];
  const others = list.query.filter((each) => !used.includes(each.name) && !positions.includes(each));
  const fixed = others.flatMap((parameter): [string, string | number | boolean][] => {
    const value = fixedValueOf(parameter, apiVersion);
    return value === undefined ? [] : [[parameter.name, value]];
  });
  const formats = others.flatMap(({ arrayFormat, name }) => (name.endsWith('[]') ? 'brackets' : (arrayFormat ?? [])));
  const [arrayFormat] = ranked(unique(formats), (format) => formats.filter((each) => each === format).length);
  const order = orderOf(others);
  return {
    conditions: others,
    order,
    unknownOrder: order ? undefined : otherSortParameter(others),
    arrayFormat: arrayFormat === 'brackets' ? undefined : arrayFormat,
    params: fixed.length > 0 ? Object.fromEntries(fixed) : undefined,
  };
}

/** The value of a required parameter that leaves no choice, such as the version of the API. */
function fixedValueOf(
  { name, required, schema }: Parameter,
  apiVersion: string | undefined,
): string | number | boolean | undefined {
  if (!required) return undefined;
  const allowed = 'const' in schema.keywords ? [schema.keywords.const] : asList(schema.keywords.enum);
  const isVersion = squash(name) === 'apiversion';
  const value = allowed.length === 1 ? allowed[0] : isVersion ? (schema.keywords.default ?? apiVersion) : undefined;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

/** A form of `order`, where the document shows how a descending one is said. */
function orderOf(parameters: readonly Parameter[]): OrderForm | undefined {
  const valuesOf = ({ schema }: Parameter): string[] => asList(schema.keywords.enum).map(String);
  const direction = parameters.find((each) => ['asc', 'desc'].every((word) => valuesOf(each).includes(word)));
  const field = parameters.find((each) => each !== direction && isNamedSort(each));
  if (!field) return undefined;
  const parameter = field.name;
  if (direction) return { kind: 'direction', parameter, directionParameter: direction.name };
  if (parameter === '$orderby') return { kind: 'suffix', parameter, separator: ' ' };
  if (/,\s?\(?(asc\|)?desc/i.test(field.description)) return { kind: 'suffix', parameter, separator: ',' };
  const takesMinus =
    parameter === 'ordering' ||
    valuesOf(field).some((value) => value.startsWith('-')) ||
    /minus|[`'"]-[`'"]/.test(field.description);
  return takesMinus && parameter !== 'sort' ? { kind: 'minus', parameter } : undefined;
}

/** Core sends an order as `sort`, which a server that has another parameter for it ignores. */
function otherSortParameter(parameters: readonly Parameter[]): string | undefined {
  if (parameters.some(({ name }) => name === 'sort')) return undefined;
  return parameters.find((each) => isNamedSort(each) || /^(the )?sort(ing)? (order|by|field)/i.test(each.description))
    ?.name;
}

function isNamedSort({ name }: Parameter): boolean {
  return /^(sort|order)(by|ing|field)?$/.test(squash(name));
}

/** The members of a model's `filters`: its placeholders, then its conditions. */
export function filterMembers(
  resource: Resource,
  conditions: readonly Parameter[],
  types: TypeBuilder,
  schemas: Schemas,
): Member[] {
  const { list, endpoints, record } = resource;
  const inPath = placeholdersOf(list.route.path).map((placeholder, index): Member => {
    const parameter = list.operation.parameters.find((each) => each.in === 'path' && each.name === placeholder);
    const type = parameter ? types.typeOf(parameter.schema) : UNKNOWN;
    const name = endpoints.placeholders[index] as string;
    return {
      name,
      type: type === UNKNOWN ? TEXT_OR_NUMBER : type,
      optional: false,
      doc: plainText(parameter?.description),
    };
  });
  const inRecordPath = (record?.parents ?? [])
    .filter((parent) => typeof parent === 'string')
    .map((name): Member => ({ name, type: TEXT_OR_NUMBER, optional: true }));
  const inQuery = conditions.flatMap((parameter): Member[] => {
    const name = conditionName(parameter.name, list.isJsonApi);
    if (name === undefined) return [];
    const { required, deprecated, description } = parameter;
    return [
      {
        name,
        type: conditionType(parameter, types, schemas),
        optional: !required,
        deprecated,
        doc: plainText(description),
      },
    ];
  });
  const members = [...inPath, ...inQuery, ...inRecordPath];
  return members.filter((member, index) => members.findIndex(({ name }) => name === member.name) === index);
}

/** Core adds the brackets of an array itself, and under JSON:API the `filter[…]` around a condition. */
function conditionName(parameter: string, isJsonApi: boolean): string | undefined {
  const name = parameter.replace(/\[\]$/, '');
  if (!isJsonApi) return name;
  return (
    /^filter\[([^[\]]+)\]$/.exec(name)?.[1] ??
    (/^(filter|fields|include|sort|page)(\[|$)/.test(name) ? name : undefined)
  );
}

/** A condition takes an array of its type anyway. */
function conditionType({ schema }: Parameter, types: TypeBuilder, schemas: Schemas): Type {
  const isArray = schema.types.length === 1 && schema.types[0] === 'array';
  const single = isArray ? schemas.items(schema) : schema;
  const type = types.typeOf(single);
  return single.keywords.format === 'date-time' ? unionOf([type, named('Date')]) : type;
}
