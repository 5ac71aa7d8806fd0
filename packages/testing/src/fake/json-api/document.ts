import type { AnyModel } from '@restchain/core';
import { describeModel, type ModelDescription, type RelationDescription } from '@restchain/core/tooling';
import { getOwn, omit, type Row, setOwn, toArray } from '../../support/rows.ts';
import type { Fake } from '../fake.ts';
import { HttpError } from '../http-error.ts';
import { findChildren, findRelatedInRow, type RelatedRecord } from './related.ts';
import { getResourceType } from './resources.ts';

interface Resource {
  readonly type: string;
  readonly id: string;
  readonly attributes: Row;
  relationships?: Row;
}

/** `include=reviews.author` gives `['reviews', 'author']`. */
type IncludePath = readonly string[];

/** A document that is being put together. */
interface DocumentDraft {
  readonly fake: Fake;
  readonly url: URL;
  /** By type and id, since a document may hold each resource only once. */
  readonly resources: Map<string, Resource>;
}

/** The JSON:API document for a row or a list, with what the URL's `include` and `fields` ask for. */
export function buildDocument(fake: Fake, primary: Readonly<Row> | Row[], url: URL): Row {
  const draft: DocumentDraft = { fake, url, resources: new Map() };
  const includePaths = readIncludePaths(url);
  const primaryResources = toArray(primary).map((row) => addResource(draft, fake.Model, row as Row, includePaths));
  const data = Array.isArray(primary) ? primaryResources : primaryResources[0];
  if (includePaths.length === 0) return { data };

  const primarySet = new Set(primaryResources);
  const included = [...draft.resources.values()].filter((resource) => !primarySet.has(resource));
  return { data, included };
}

function readIncludePaths(url: URL): IncludePath[] {
  const dottedPaths = url.searchParams.getAll('include').flatMap((text) => text.split(','));
  return dottedPaths.filter(Boolean).map((path) => path.split('.'));
}

/** Adds a row to the document with its relationships, and then the rows that the include paths lead to. */
function addResource(
  draft: DocumentDraft,
  Model: AnyModel,
  row: Readonly<Row>,
  includePaths: readonly IncludePath[],
): Resource {
  const model = describeModel(Model);
  checkIncludePaths(model, includePaths);
  const resource = findOrCreateResource(draft, model, row);

  for (const relation of model.relations()) {
    const relationPaths = includePaths.filter(([name]) => name === relation.key);
    const isIncluded = relationPaths.length > 0;
    let related = findRelatedInRow(draft.fake, relation, row);
    if (isIncluded) related ??= findChildren(draft.fake, Model, relation, resource.id);
    if (!related) continue;

    setRelationship(resource, relation, related);
    if (isIncluded) addIncludedResources(draft, relation, related, relationPaths);
  }
  return resource;
}

function addIncludedResources(
  draft: DocumentDraft,
  relation: RelationDescription,
  related: readonly RelatedRecord[],
  relationPaths: readonly IncludePath[],
): void {
  const deeperPaths = relationPaths.map((path) => path.slice(1)).filter((path) => path.length > 0);
  for (const { row } of related) {
    if (row) addResource(draft, relation.target, row, deeperPaths);
  }
}

/** JSON:API has a server answer 400 to a path that it does not know. */
function checkIncludePaths(model: ModelDescription, includePaths: readonly IncludePath[]): void {
  const relations = model.relations();
  for (const [name] of includePaths) {
    const isKnown = relations.some(({ key }) => key === name);
    if (!isKnown) throw new HttpError(400, `${getResourceType(model)} have no relationship "${name}"`);
  }
}

function findOrCreateResource(
  { resources, url }: DocumentDraft,
  model: ModelDescription,
  row: Readonly<Row>,
): Resource {
  const type = getResourceType(model);
  const id = String(getOwn(row, model.primaryKey));
  const identity = `${type} ${id}`;
  const resource = resources.get(identity) ?? { type, id, attributes: pickAttributes(model, row, url) };
  resources.set(identity, resource);
  return resource;
}

/** The row without its id and relations, narrowed to `fields[type]` if the URL has that. */
function pickAttributes(model: ModelDescription, row: Readonly<Row>, url: URL): Row {
  const relationKeys = model.relations().map(({ key }) => key);
  const attributes = omit(row, [model.primaryKey, ...relationKeys]);
  const fieldset = url.searchParams.get(`fields[${getResourceType(model)}]`)?.split(',');
  if (!fieldset) return attributes;
  return Object.fromEntries(Object.entries(attributes).filter(([key]) => fieldset.includes(key)));
}

function setRelationship(resource: Resource, relation: RelationDescription, related: readonly RelatedRecord[]): void {
  const type = getResourceType(describeModel(relation.target));
  const identifiers = related.map(({ id }) => ({ type, id: String(id) }));
  const [firstIdentifier = null] = identifiers;
  resource.relationships ??= {};
  setOwn(resource.relationships, relation.key, { data: relation.kind === 'hasMany' ? identifiers : firstIdentifier });
}
