import type { RequestOptions } from '@restchain/core';
import type { RelationDescription } from '@restchain/core/tooling';
import { carries, type Pair, textOf } from '../params.ts';
import { omit, own, type Row } from '../rows.ts';
import type { Fake } from './fake.ts';
import { fakeOf } from './fake.ts';
import { foreignKeyOf } from './relations.ts';
import type { Entry } from './table.ts';

/** What a URL stands for among the rows of a fake. */
export interface Location {
  /** A list, the record with `id`, or the one record of a `hasOne`. */
  readonly kind: 'list' | 'member' | 'single';
  readonly id?: string;
  /** The attributes that the path gives its rows. */
  readonly scope: Readonly<Record<string, string>>;
  /** Whether it lies below a record that does not exist. */
  readonly orphaned?: boolean;
  readonly options: RequestOptions;
  /** The parameters that every request to it carries. */
  readonly defaults: readonly Pair[];
}

/** One of the model's endpoints, or else the path of a relation below the URL of another fake's record. */
export function locate(fake: Fake, url: URL): Location | undefined {
  const { model, peers } = fake;
  const match = model.match(url);
  if (match) {
    const { member, params, options, search } = match;
    return {
      kind: member ? 'member' : 'list',
      id: params[model.primaryKey],
      scope: omit(params, [model.primaryKey]) as Location['scope'],
      options,
      defaults: [...Object.entries(options.params ?? {}), ...search],
    };
  }
  for (const owner of peers) {
    for (const relation of owner.model.relations()) {
      const leadsHere = relation.kind !== 'belongsTo' && fakeOf(owner, relation.target) === fake;
      const location = leadsHere && belowOwner(fake, owner, relation, url);
      if (location) return location;
    }
  }
  return undefined;
}

function belowOwner(fake: Fake, owner: Fake, relation: RelationDescription, url: URL): Location | undefined {
  const last = url.pathname.split('/').findLast(Boolean) ?? '';
  for (const id of relation.kind === 'hasMany' ? [undefined, last] : [undefined]) {
    const ownerUrl = above(url, `${relation.path}/${id ?? ''}`);
    const place = ownerUrl && locate(owner, ownerUrl);
    if (place?.kind !== 'member') continue;
    const options = { ...place.options, ...fake.definition.options };
    return {
      kind: id ? 'member' : relation.kind === 'hasOne' ? 'single' : 'list',
      id: id && decodeURIComponent(id),
      scope: { [foreignKeyOf(owner, relation)]: place.id as string },
      orphaned: rowsAt(owner, place).length === 0,
      options,
      defaults: [...place.defaults, ...Object.entries(options.params ?? {})],
    };
  }
  return undefined;
}

/** The URL without `path` at its end, if that is where it ends. */
function above(url: URL, path: string): URL | undefined {
  const tail = `/${path.replace(/^\/+|\/+$/g, '')}`;
  const whole = url.pathname.replace(/\/$/, '');
  return whole.endsWith(tail) ? new URL(url.origin + whole.slice(0, -tail.length)) : undefined;
}

/** Whether a write to `url` only asks if a record is valid. */
export function onlyValidates({ model }: Fake, url: URL): boolean {
  return model.validations.some(({ path, params = {} }) => {
    const endpoint = path ? above(url, path) : Object.keys(params).length > 0 && url;
    return endpoint && model.match(endpoint) && carries(url, Object.entries(params));
  });
}

/** The rows that the path reaches. A test whose rows do not name their parent at all finds them below any. */
export function rowsAt({ table }: Fake, { kind, id, scope }: Location): Entry[] {
  const inScope = ({ row }: Entry): boolean =>
    Object.entries(scope).every(([key, text]) =>
      own(row, key) === undefined ? table.startedWithout(key) : textOf(row[key]) === text,
    );
  return (kind === 'member' ? [table.find(id) ?? []].flat() : table.entries).filter(inScope);
}

/** What the path says about a row that is written there. */
export function scopeAttributes({ table }: Fake, { scope }: Location): Row {
  return Object.fromEntries(Object.entries(scope).map(([key, text]) => [key, table.castId(key, text)]));
}
