export type Row = Record<string, unknown>;

/** Whether a value is an object of fields. It also holds across realms, as between Jest's sandbox and Node. */
export function isRow(value: unknown): value is Row {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Reads an own property of any value, so that a key such as `constructor` finds nothing. */
export function getOwn(value: unknown, key: string | number): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.hasOwn(value, key) ? (value as Row)[key] : undefined;
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: object, key: string | number, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export function getPath(value: unknown, path: readonly string[]): unknown {
  return path.reduce(getOwn, value);
}

/** The value under a key, or else at its dotted path, such as `size.pages`. */
export function getField(row: unknown, key: string): unknown {
  const value = getOwn(row, key);
  return value === undefined ? getPath(row, key.split('.')) : value;
}

export function mapValues<Value>(
  row: Readonly<Record<string, Value>>,
  transform: (value: Value, key: string) => unknown,
): Row {
  return Object.fromEntries(Object.entries(row).map(([key, value]) => [key, transform(value, key)]));
}

export function omit(row: Row, keys: readonly string[]): Row {
  return Object.fromEntries(Object.entries(row).filter(([key]) => !keys.includes(key)));
}

/** Lays `changes` over `base`, and does the same wherever both have an object. */
export function mergeNested(base: Readonly<Row>, changes: Readonly<Row>): Row {
  const merged = mapValues(changes, (value, key) => {
    const earlier = getOwn(base, key);
    return isRow(earlier) && isRow(value) ? mergeNested(earlier, value) : value;
  });
  return { ...base, ...merged };
}

export function toArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}
