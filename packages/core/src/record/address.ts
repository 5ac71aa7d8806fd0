import { isRecordEndpoint } from '../endpoints/best-match.ts';
import { routeOf } from '../request/registry.ts';
import { linkUrl } from '../request/target.ts';
import { areProvablyDifferent, kindOfId } from '../support/ids.ts';
import { EMPTY, ownValue, type Row, setOwn } from '../support/objects.ts';
import { attributesOf } from './attributes.ts';
import { COMPILED, type CompiledModel } from './compiled-model.ts';
import { type Address, NO_SOURCE } from './identity.ts';
import { modelOf, type RecordInstance, stateOf } from './state.ts';

/** A record's address. One that was never loaded or saved has only what the program says, as `new Book({ id: 1 })`. */
export function addressOfRecord(record: RecordInstance): Address {
  return stateOf(record).identity.address ?? { row: EMPTY, attributes: attributesOf(record), source: NO_SOURCE };
}

/** What an address holds for one of the server's keys. */
export function valueInAddress({ mapping }: CompiledModel, { row, attributes }: Address, key: string): unknown {
  return ownValue(row, key) ?? ownValue(attributes, mapping.names.toCode(key));
}

export function keyInAddress(model: CompiledModel, address: Address): unknown {
  return valueInAddress(model, address, model.idKey) ?? ownValue(address.source.pathParams, model.idKey);
}

/** The primary key by which the server knows a record. */
export function idOfRecord(record: RecordInstance): unknown {
  return keyInAddress(modelOf(record), addressOfRecord(record));
}

/**
 * The key in the record's URL. GitHub and GitLab address an issue by its number, while its `id` is another integer.
 * So the key that a record was found by counts, unless it is of another kind, as the alias `me` is.
 */
function keyForUrl(model: CompiledModel, address: Address): unknown {
  const key = keyInAddress(model, address);
  const foundBy = ownValue(address.source.pathParams, model.idKey);
  if (foundBy !== undefined && kindOfId(foundBy) === kindOfId(key)) return foundBy;
  return keyByFormat(model, address.row) ?? key;
}

/** What the model's format puts in a row's URL in place of its `id`, if anything. */
export function keyByFormat({ format, endpoints, idKey }: CompiledModel, row: Row): unknown {
  const template = format.keyInUrl && idKey === 'id' ? endpoints.find(({ member }) => member)?.template : undefined;
  return template && format.keyInUrl?.(row, template.url?.pathname ?? template.text);
}

/** What an address has for the placeholders of its model. */
export function pathValuesOf(model: CompiledModel, address: Address): Row {
  const values: Row = {};
  for (const key of model.placeholders) {
    setOwn(values, key, ownValue(address.source.pathParams, key) ?? valueInAddress(model, address, key));
  }
  return { ...values, [model.idKey]: keyForUrl(model, address) };
}

/** The row's own `href`. That is an attribute like any other in a format with links, and where it is renamed or hidden. */
export function ownHrefIn(model: CompiledModel, address: Address): string | undefined {
  const { format, mapping, settings } = model;
  if (format.relationships || mapping.names.toCode('href') !== 'href' || settings.attributes?.href === false) {
    return undefined;
  }
  const href = valueInAddress(model, address, 'href');
  return typeof href === 'string' ? href : undefined;
}

/** Says what else a row's `href` provably names, if it does. Users of the service may be able to edit that field. */
export function findFaultOfHref(model: CompiledModel, address: Address, href: string): string | undefined {
  const url = linkUrl(model, href, address.source);
  const wasReadThere = href === address.link || (address.source.single && url?.href === address.source.response?.url);
  if (!url || wasReadThere || model.endpoints.length === 0) return undefined;

  const own = routeOf(model.endpoints, url);
  if (own) {
    const named = ownValue(own.pathParams, model.idKey);
    const keys = [keyInAddress(model, address), keyForUrl(model, address)];
    return keys.every((key) => areProvablyDifferent(named, key))
      ? `the record with another ${model.idName}`
      : undefined;
  }
  const route = model.client.registry.find(url);
  if (!route || !isRecordEndpoint(route.endpoint)) return undefined;
  const other = route.model[COMPILED];
  return model.invalidatedTags.has(other.resourceName) ? undefined : `a record of ${other.label}`;
}
