// Compiled, never run: `filters`, `input`, operators, and the names for records and chains.
import {
  type AnyModel,
  type AttributesOf,
  belongsTo,
  type Chain,
  type ChainOf,
  createClient,
  hasMany,
  type Include,
  type InputOf,
  op,
  type RecordOf,
  type RelationsOf,
  shape,
  type Where,
} from '@restchain/core';
import { expectTypeOf } from 'vitest';

const api = createClient({ baseUrl: 'https://shop.example' });

export class Writer extends api.model({
  path: 'writers',
  schema: shape<{ id: number; name: string; genre: 'crime' | 'love'; born: string | null; tags: string[] }>(),
  relations: { novels: hasMany(() => Novel) },
}) {}

export class Novel extends api.model({
  path: 'shops/:shop_id/novels',
  schema: shape<{ id: number; title: string; year: number }>(),
  filters: shape<{ shop_id: number; year: number; q: string }>(),
  input: shape<{ title: string; year?: number }>(),
  relations: { writer: belongsTo(() => Writer) },
  scopes: {
    since(year: number) {
      return this.where({ year: op.gte(year) });
    },
    misspelt() {
      // @ts-expect-error no such filter
      return this.where({ yaer: 1 });
    },
  },
}) {}

// Operators follow the attribute.
Writer.where({ id: op.between(1, 9), name: op.contains('a'), genre: op.in(['crime']), born: op.isNull() });
Writer.where({ born: op.gte(new Date()), tags: op.eq('new'), genre: op.startsWith('c'), other: op.gt(1) });
Writer.whereAny({ name: op.ne('Ann') }, { id: [1, 2] });
// @ts-expect-error a text for a number
Writer.where({ id: op.gte('x') });
// @ts-expect-error a part of a number
Writer.where({ id: op.contains('1') });
// @ts-expect-error no such genre
Writer.where({ genre: op.eq('space') });
// @ts-expect-error the same in a group
Writer.whereAny({ id: op.gte('x') });

// With filters, conditions take only those and the primary key.
Novel.where({ shop_id: 1, year: [1, 2], q: op.contains('a'), id: op.gt(3) })
  .since(2000)
  .where({ q: undefined });
// @ts-expect-error an attribute that is no filter
Novel.where({ title: 'Emma' });
// @ts-expect-error after a step
Novel.per(1).includes('writer').since(1).where({ yaer: 1 });
// @ts-expect-error the wrong type
Novel.where({ year: '2000' });
// @ts-expect-error in a finder
Novel.findBy({ yaer: 1 });
// @ts-expect-error in find
Novel.find({ yaer: 1 });
// @ts-expect-error in a batch
Novel.findEach({ params: { yaer: 1 } });
// @ts-expect-error in a group
Novel.whereAny({ year: 1 }, { yaer: 1 });
// @ts-expect-error through a relation
Writer.from({}).novels.where({ yaer: 1 });

// A literal for order must be an attribute.
declare const fromRequest: string;
Novel.order('title', '-year', undefined).order(fromRequest).order(`-${fromRequest}`);
Writer.order('anything');
// @ts-expect-error no such attribute
Novel.order('-yaer');
// @ts-expect-error after a step
Novel.per(1).order('title', 'yaer');

// With input, create demands what is required, except through a relation.
expectTypeOf(await Novel.create({ title: 'Emma', shop_id: 1 })).toEqualTypeOf<Novel>();
await Writer.from({}).novels.create({ year: 1815 });
// @ts-expect-error the title is missing
Novel.create({ year: 1815 });
// @ts-expect-error all is missing
Novel.where({ shop_id: 1 }).createOrThrow();
// @ts-expect-error not among the input
Novel.create({ title: 'Emma', id: 1 });

// A subclass keeps both.
export const Reprint = Novel.extend({ path: 'reprints' });
// @ts-expect-error no such filter
Reprint.where({ yaer: 1 });
// @ts-expect-error the title is missing
Reprint.create({});

export class Edition extends api.model({ path: 'editions', primaryKey: 'isbn', filters: shape<{ year: number }>() }) {}
Edition.where({ isbn: '978' }).order('anything');

// The names for records and chains.
const byline = (novel: RecordOf<typeof Novel, 'writer'>) => novel.writer?.name;
byline(await Novel.includes('writer').find(1));
// @ts-expect-error the writer is not loaded
byline(await Novel.find(1));
// @ts-expect-error no such relation
export type Misspelt = RecordOf<typeof Novel, 'wirter'>;
const newest = (novels: ChainOf<typeof Novel>) => novels.since(2000).order('-year');
newest(Novel.where({ q: 'a' }));
Novel.per(1) satisfies Chain<typeof Novel>;

// Code that is generic in its model needs to know nothing of all this.
export function inAnyModel<M extends AnyModel, const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
  chain: Chain<M>,
  where: Where<AttributesOf<M>>,
  input: InputOf<M>,
  includes: J,
) {
  return chain
    .where(where)
    .order('-id')
    .includes(...includes)
    .create(input);
}

// A scope may have the name of a member that came later.
export const Post = api.model({
  path: 'posts',
  scopes: {
    after(date: Date) {
      return this.where({ since: date });
    },
    whereAny(text: string) {
      return this.where({ q: text });
    },
    recent() {
      return this.after(new Date()).whereAny('a');
    },
  },
});
Post.after(new Date()).recent().whereAny('a').after(new Date());

export class Story extends api.model({ path: 'stories' }) {
  static override after(date: Date) {
    return date.getTime();
  }
  static override whereAny = (text: string, limit: number) => text.repeat(limit);
}

expectTypeOf(await Novel.after('token', { trusted: true }).whereAny({ q: 'a' }).first()).toEqualTypeOf<Novel | null>();
expectTypeOf(await Novel.whereAny({ q: 'a' }, { year: 1 }).first()).toEqualTypeOf<Novel | null>();
// @ts-expect-error a token is text
Novel.after(3);
