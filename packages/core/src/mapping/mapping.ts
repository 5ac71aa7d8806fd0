import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Condition, plainPartOf, type Test } from '../conditions/operators.ts';
import { combineConditions } from '../conditions/where.ts';
import { ConfigurationError, SchemaError } from '../support/errors.ts';
import {
  EMPTY,
  filterKeys,
  isObject,
  isThenable,
  ownValue,
  type Row,
  setOwn,
  withoutUndefined,
} from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';
import { type AttributeRule, type AttributeRules, type KeyCasing, Names } from './names.ts';
import { caseDeeply, toWireValue } from './nested.ts';
import { checksNothing, issuesOf } from './schema.ts';

export interface MappingSettings {
  readonly attributes?: AttributeRules;
  readonly keys?: KeyCasing;
  readonly schema?: StandardSchemaV1;
  readonly unknownAttributes?: 'keep' | 'strip' | 'reject';
}

/** A row as attributes. */
export interface Mapped {
  readonly attributes: Row;
  /** What the schema gave, whose keys count as known. */
  readonly checked?: Row;
  /** Set if the row did not fit the schema; the attributes are then unchecked. */
  readonly mismatch?: SchemaError;
}

/** Turns a server's row into attributes, and changed attributes back into a row. */
export class Mapping {
  readonly names: Names;
  /** Whether attributes are the row itself, which makes loading cheapest. */
  readonly isIdentity: boolean;
  /** Known whatever the rules say: the primary key, the relations and their keys. */
  readonly alwaysKnown = new Set<string>();
  readonly #label: string;
  readonly #rules: ReadonlyMap<string, AttributeRule | false>;
  readonly #schema: StandardSchemaV1 | undefined;
  readonly #strips: boolean;

  constructor(label: string, { attributes = EMPTY, keys, schema, unknownAttributes = 'keep' }: MappingSettings) {
    this.names = new Names(attributes, keys);
    this.#label = label;
    this.#rules = new Map(Object.entries(attributes));
    this.#schema = schema && !checksNothing(schema) ? schema : undefined;
    this.#strips = unknownAttributes === 'strip';
    this.isIdentity = this.names.isIdentity && this.#rules.size === 0 && !this.#schema && !this.#strips;
  }

  /** Renames, converts, hides and fills in defaults. */
  rename(row: Row): Row {
    if (this.isIdentity) return row;
    const { casing } = this.names;
    const attributes: Row = {};
    for (const [name, key] of this.names.keysIn(row)) {
      const rule = this.#rules.get(name);
      if (rule === false) continue;
      const value = row[key];
      if (rule?.read && value !== null && value !== undefined) setOwn(attributes, name, rule.read(deepCopy(value)));
      else setOwn(attributes, name, casing ? caseDeeply(value, casing) : value);
    }
    return Object.assign(attributes, this.defaults(attributes));
  }

  /** The defaults of the attributes that `given` lacks. */
  defaults(given: Row): Row {
    const values: Row = {};
    for (const [name, rule] of this.#rules) {
      if (!rule || rule.default === undefined || ownValue(given, name) !== undefined) continue;
      values[name] = typeof rule.default === 'function' ? rule.default() : deepCopy(rule.default);
    }
    return values;
  }

  hasDefault(name: string): boolean {
    return this.#ruleFor(name)?.default !== undefined;
  }

  isReadOnly(name: string): boolean {
    return this.#ruleFor(name)?.readOnly === true;
  }

  /** A promise only if the schema is asynchronous. */
  read(row: Row): Mapped | Promise<Mapped> {
    const renamed = this.rename(row);
    if (!this.#schema) return { attributes: this.#strip(renamed) };
    // A copy, since a schema may coerce in place.
    const result = this.#schema['~standard'].validate(deepCopy(renamed));
    return isThenable(result)
      ? Promise.resolve(result).then((late) => this.#apply(renamed, late))
      : this.#apply(renamed, result);
  }

  /** The attributes of a row that is known to be incomplete, such as a link. */
  readUnchecked(row: Row): Mapped {
    return { attributes: this.rename(row) };
  }

  /** The unknown attributes among those that were read from `row`, and those in `current`. */
  unknown(row: Row, checked: Row | undefined, current: Row): string[] {
    const read = [...this.names.keysIn(row).keys()].filter((name) => !this.#isKnown(name, checked));
    const added = Object.keys(current).filter((name) => !read.includes(name) && !this.#isKnown(name, checked));
    if (added.length === 0 || !this.#schema) return [...read, ...added];
    // Only its output tells which keys a schema knows.
    const result = this.#schema['~standard'].validate(deepCopy(current));
    return isThenable(result) || result.issues
      ? read
      : [...read, ...added.filter((name) => ownValue(result.value, name) === undefined)];
  }

  /**
   * Changed attributes under the server's names; `undefined` for one that was removed.
   * `before` and `beforeRow` are the record as it was read, whose spelling and hidden keys are kept.
   */
  write(changed: Row, before: Row, beforeRow: Row): Row {
    const keys = this.names.keysIn(beforeRow);
    const writers = new Map<string, string>();
    const row: Row = {};
    for (const [name, value] of Object.entries(changed)) {
      const key = keys.get(name) ?? this.names.toWire(name);
      const owner = writers.get(key) ?? this.#renamedOwnerOf(key, keys);
      if (owner !== undefined && owner !== name) {
        throw new ConfigurationError(
          `The attributes "${owner}" and "${name}" of ${this.#label} would both be sent as "${key}". Set only one of them, or give the other a "from" of its own.`,
        );
      }
      writers.set(key, name);
      setOwn(row, key, this.#writeValue(name, value, ownValue(before, name), ownValue(beforeRow, key)));
    }
    return row;
  }

  /** A row without the attributes that are never sent. */
  withoutReadOnly(row: Row): Row {
    return filterKeys(row, (key) => !this.isReadOnly(this.names.toCode(key)));
  }

  /** Attributes as the row that the server would have for them. */
  toRow(attributes: Row): Row {
    return withoutUndefined(this.write(attributes, EMPTY, EMPTY));
  }

  /** Conditions under the server's names. The values of operators go through `write`; plain ones are the server's already. */
  conditions(where: Readonly<Row>): Readonly<Row> {
    if (this.isIdentity) return where;
    const result: Row = {};
    for (const [name, value] of Object.entries(where)) {
      const key = this.names.toWire(name);
      const plain = toWireValue(plainPartOf(value), undefined, undefined, this.names.casing);
      const tests = value instanceof Condition ? value.tests.map((test) => this.#writeTest(name, test)) : undefined;
      setOwn(result, key, combineConditions(ownValue(result, key), tests ? new Condition(tests, plain) : plain));
    }
    return result;
  }

  #writeTest(name: string, { operator, value }: Test): Test {
    if (operator === 'or') return { operator, value: (value as Row[]).map((group) => this.conditions(group)) };
    const write = (item: unknown): unknown => this.#writeValue(name, item, undefined, undefined);
    return {
      operator,
      value: operator === 'in' || operator === 'notIn' ? (value as unknown[]).map(write) : write(value),
    };
  }

  #ruleFor(name: string): AttributeRule | undefined {
    return this.#rules.get(name) || undefined;
  }

  /** The attribute that a rule has read from this key of the row. */
  #renamedOwnerOf(key: string, keys: ReadonlyMap<string, string>): string | undefined {
    const name = this.names.toCode(key);
    return this.names.isRenamed(key) && keys.get(name) === key ? name : undefined;
  }

  #writeValue(name: string, value: unknown, before: unknown, beforeOnWire: unknown): unknown {
    if (value === undefined || value === null) return value;
    const rule = this.#ruleFor(name);
    if (rule?.write) return rule.write(deepCopy(value));
    return rule?.read ? value : toWireValue(value, before, beforeOnWire, this.names.casing);
  }

  #apply(renamed: Row, result: StandardSchemaV1.Result<unknown>): Mapped {
    if (!result.issues && isObject(result.value)) {
      return { attributes: this.#strip({ ...renamed, ...result.value }, result.value), checked: result.value };
    }
    const issues = result.issues ? issuesOf(result) : [{ path: '', message: 'the schema must give an object' }];
    const listed = issues.map(({ path, message }) => `${path || '(the record)'}: ${message}`).join('; ');
    const message = `A record of ${this.#label} does not fit its schema. ${listed}. Change the schema, or map the attribute.`;
    return { attributes: renamed, mismatch: new SchemaError(message, issues) };
  }

  #isKnown(name: string, checked: Row | undefined): boolean {
    return (
      this.#rules.has(name) || this.alwaysKnown.has(name) || (checked !== undefined && Object.hasOwn(checked, name))
    );
  }

  #strip(attributes: Row, checked?: Row): Row {
    return this.#strips ? filterKeys(attributes, (name) => this.#isKnown(name, checked)) : attributes;
  }
}
