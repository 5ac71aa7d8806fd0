import type { Shape } from '../mapping/schema.ts';
import type { Untyped } from '../support/untyped.ts';

/** The server's names that the rules rename. @internal */
export type RenamedKeys<Rule> = Rule extends { from: infer From }
  ? From extends readonly (infer Key)[]
    ? Key
    : From
  : never;

/** The type of the attribute `K` under its rule. `Checked` tells whether `A` is what a real schema gives. @internal */
export type RuledType<A, K, Rule, Checked> = [Checked, K] extends [true, keyof A]
  ? A[K & keyof A]
  : Rule extends { read(value: never): infer Read }
    ? Read | Extract<A[(K | RenamedKeys<Rule>) & keyof A], null | undefined> extends infer Type
      ? string extends keyof A
        ? Read
        : Type
      : never
    : [(K | RenamedKeys<Rule>) & keyof A] extends [never]
      ? Rule extends { default: infer Default }
        ? Widened<Default extends () => infer Made ? Made : Default>
        : unknown
      : Rule extends { default: unknown }
        ? Exclude<A[(K | RenamedKeys<Rule>) & keyof A], undefined>
        : A[(K | RenamedKeys<Rule>) & keyof A];

/** The general type of a literal default. @internal */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly (infer Item)[]
        ? ([Item] extends [never] ? Untyped : Widened<Item>)[]
        : T;

/** The attributes `A` after the renames, conversions and hidings of `Rules`. @internal */
export type Ruled<A, Rules, Schema> = [keyof Rules] extends [never]
  ? A
  : { [K in keyof A as K extends keyof Rules | RenamedKeys<Rules[keyof Rules]> ? never : K]: A[K] } & {
      -readonly [K in keyof Rules as Rules[K] extends false ? never : K]: RuledType<
        A,
        K,
        Rules[K],
        Schema extends Shape<Untyped> | undefined ? false : true
      >;
    };
