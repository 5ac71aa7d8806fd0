import type { Declaration, RelationOptions, Thunk } from '../api/relations.ts';
import type { Names } from '../mapping/names.ts';
import {
  type BatchSettings,
  isModel,
  type LookupRelation,
  type ModelClass,
  type Relation,
} from '../record/compiled-model.ts';
import { check, checkKeys, either, FLAG, FUNCTION, OBJECT, type Rules, SIZE, TEXT } from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { isObject, withoutUndefined } from '../support/objects.ts';

export const DEFAULT_BATCH_SIZE = 100;

const RULES: Rules<RelationOptions> = {
  key: TEXT,
  foreignKey: TEXT,
  path: TEXT,
  inverse: TEXT,
  reference: FLAG,
  load: FUNCTION,
  batch: either(FLAG, OBJECT, FUNCTION),
};

/** One record that the owner names, by default in `<relation>_id`. */
export function belongsTo<T extends Thunk>(target: T, options?: RelationOptions): Declaration<'belongsTo', T> {
  return declare('belongsTo', target, options);
}

/** One record that lies below the owner's URL, or names the owner in its `foreignKey`. */
export function hasOne<T extends Thunk>(target: T, options?: RelationOptions): Declaration<'hasOne', T> {
  return declare('hasOne', target, options);
}

/** A list that lies below the owner's URL, or whose records name the owner in their `foreignKey`. */
export function hasMany<T extends Thunk>(target: T, options?: RelationOptions): Declaration<'hasMany', T> {
  return declare('hasMany', target, options);
}

function declare<K extends Relation['kind'], T>(kind: K, target: T, options: RelationOptions = {}): Declaration<K, T> {
  if (typeof target !== 'function' || isModel(target)) {
    throw new ConfigurationError(`${kind} takes a function that returns the model, as in ${kind}(() => Author).`);
  }
  checkKeys(`the options of ${kind}`, options, RULES);
  if (isObject(options.batch)) checkKeys('batch', options.batch, { param: TEXT, size: SIZE });
  return Object.freeze({ kind, target, options: { ...options } });
}

export function compileRelation(name: string, declaration: unknown, names: Names): Relation {
  check(`The relation "${name}"`, declaration, [
    'made by belongsTo, hasOne, hasMany or lookup',
    (value) => isObject(value) && typeof value.target === 'function' && isObject(value.options),
  ]);
  const { kind, target, options } = declaration as Declaration<Relation['kind'], () => unknown>;
  const { key = names.toWire(name), path = names.toWire(name), inverse, load, reference } = options;
  const ownForeignKey = names.toCode(options.foreignKey ?? foreignKeyFor(name, names));
  if (kind === 'lookup') {
    const { values } = options as Pick<LookupRelation, 'values'>;
    return { kind, name, key, foreignKey: ownForeignKey, values };
  }
  const checkedTarget = (): ModelClass => {
    const Target = target();
    if (isModel(Target)) return Target;
    throw new ConfigurationError(`The function of the relation "${name}" must return a model class.`);
  };
  const common = {
    name,
    key,
    path,
    inverse,
    load,
    reference,
    batch: batchSettings(options.batch),
    target: checkedTarget,
  };
  if (kind !== 'belongsTo') return { ...common, kind, foreignKey: options.foreignKey };
  const savesKeyOnly = reference && options.foreignKey !== undefined && ownForeignKey !== name;
  return { ...common, kind, foreignKey: ownForeignKey, savesKeyOnly };
}

function batchSettings(batch: RelationOptions['batch']): BatchSettings | undefined {
  if (typeof batch === 'function') return batch;
  if (!batch) return undefined;
  return { size: DEFAULT_BATCH_SIZE, ...(batch !== true && withoutUndefined(batch)) };
}

/** The attribute that holds the id of a `thing`. */
export function foreignKeyFor(thing: string, { casing }: Names): string {
  return casing ? `${casing.toCode(thing)}Id` : `${thing}_id`;
}
