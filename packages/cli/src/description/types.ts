/** A TypeScript type, as data. */
export type Type =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'array'; readonly item: Type }
  | { readonly kind: 'map'; readonly value: Type }
  | { readonly kind: 'object'; readonly members: readonly Member[] }
  | { readonly kind: 'union'; readonly options: readonly Type[] };

export interface Member {
  readonly name: string;
  readonly type: Type;
  readonly optional: boolean;
  readonly doc?: string;
  readonly deprecated?: boolean;
}

export interface TypeDeclaration {
  readonly name: string;
  readonly type: Type;
  readonly doc?: string;
}

/** A built-in or declared type. The name must be an identifier, since it is written as it is. */
export function named(name: string): Type {
  return { kind: 'name', name };
}

export const UNKNOWN: Type = named('unknown');
export const NULL: Type = named('null');

/** The union of types, each once, with `null` last. */
export function unionOf(types: readonly Type[]): Type {
  const flat = types.flatMap((type) => (type.kind === 'union' ? type.options : [type]));
  if (flat.length === 0 || flat.includes(UNKNOWN)) return UNKNOWN;
  if (flat.length === 1) return flat[0] as Type;

  const distinct = new Map(flat.map((type) => [JSON.stringify(type), type]));
  const isCovered = (type: Type): boolean =>
    type.kind === 'literal' && distinct.has(JSON.stringify(named(typeof type.value)));
  const options = [...distinct.values()].filter((type) => type !== NULL && !isCovered(type));
  if (flat.includes(NULL)) options.push(NULL);
  return options.length === 1 ? (options[0] as Type) : { kind: 'union', options };
}
