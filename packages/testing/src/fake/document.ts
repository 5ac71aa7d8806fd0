import type { AnyModel } from '@restchain/core';
import { describeModel, type ModelDescription, type RelationDescription } from '@restchain/core/tooling';
import { textOf } from '../params.ts';
import { isRow, omit, own, put, type Row, toArray } from '../rows.ts';
import { type Fake, fakeOf } from './fake.ts';
import { Refusal } from './refusal.ts';
import { foreignKeyOf } from './relations.ts';
import { typeOf } from './resources.ts';

interface Resource {
  readonly type: string;
  readonly id: string;
  readonly attributes: Row;
  relationships?: Row;
}

/** A related record. Its row is missing if no fake has it. */
interface Related {
  readonly id: unknown;
  readonly row?: Readonly<Row>;
}

/** The JSON:API document for a row or a list, with what the URL's `include` and `fields` ask for. */
export function documentOf(fake: Fake, primary: Readonly<Row> | Row[], url: URL): Row {
  const resources = new Map<string, Resource>();
  const visit = (Model: AnyModel, row: Readonly<Row>, paths: readonly string[][]): Resource => {
    const model = describeModel(Model);
    const relations = model.relations();
    const unknown = paths.find(([name]) => !relations.some(({ key }) => key === name));
    if (unknown) throw new Refusal(400, `${typeOf(model)} have no relationship "${unknown[0]}"`);
    const fresh = bareResource(model, relations, row, url);
    const resource = resources.get(`${fresh.type} ${fresh.id}`) ?? fresh;
    resources.set(`${fresh.type} ${fresh.id}`, resource);

    for (const relation of relations) {
      const wanted = paths.filter(([name]) => name === relation.key);
      const related =
        relatedInRow(fake, relation, row) ?? (wanted.length > 0 && children(fake, Model, relation, fresh.id));
      if (!related) continue;
      const type = typeOf(describeModel(relation.target));
      const linkage = related.map(({ id }) => ({ type, id: String(id) }));
      resource.relationships ??= {};
      put(resource.relationships, relation.key, { data: relation.kind === 'hasMany' ? linkage : (linkage[0] ?? null) });
      const deeper = wanted.map((path) => path.slice(1)).filter((path) => path.length > 0);
      if (wanted.length > 0) for (const item of related) if (item.row) visit(relation.target, item.row, deeper);
    }
    return resource;
  };

  const include = url.searchParams.getAll('include').flatMap((text) => text.split(','));
  const paths = include.filter(Boolean).map((path) => path.split('.'));
  const data = toArray(primary).map((row) => visit(fake.Model, row as Row, paths));
  const listed = new Set(data);
  const included = [...resources.values()].filter((resource) => !listed.has(resource));
  return { data: Array.isArray(primary) ? data : data[0], ...(paths.length > 0 && { included }) };
}

function bareResource(
  model: ModelDescription,
  relations: RelationDescription[],
  row: Readonly<Row>,
  url: URL,
): Resource {
  const type = typeOf(model);
  const fields = url.searchParams.get(`fields[${type}]`)?.split(',');
  const unwanted = Object.keys(row).filter((key) => fields && !fields.includes(key));
  const attributes = omit(row, [model.primaryKey, ...relations.map(({ key }) => key), ...unwanted]);
  return { type, id: String(own(row, model.primaryKey)), attributes };
}

/** The records that a row names itself: by its foreign key, or as ids or rows under the relation's key. */
function relatedInRow(fake: Fake, relation: RelationDescription, row: Readonly<Row>): Related[] | undefined {
  const { kind, key, foreignKey, target } = relation;
  const held = own(row, kind === 'belongsTo' && own(row, foreignKey) !== undefined ? foreignKey : key);
  if (held === undefined) return kind === 'belongsTo' ? [] : undefined;
  return toArray(held ?? []).map((item) => {
    const id = isRow(item) ? own(item, describeModel(target).primaryKey) : item;
    return { id, row: fakeOf(fake, target)?.table.find(id)?.row ?? (isRow(item) ? item : undefined) };
  });
}

/** The rows of another fake that name this one. */
function children(fake: Fake, Owner: AnyModel, relation: RelationDescription, id: string): Related[] | undefined {
  const table = fakeOf(fake, relation.target)?.table;
  const key = foreignKeyOf(fakeOf(fake, Owner) ?? fake, relation);
  return table?.entries
    .filter(({ row }) => textOf(own(row, key)) === id)
    .map(({ row }) => ({ id: table.idOf(row), row }));
}
