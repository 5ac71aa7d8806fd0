// Compiled, never run. Each `@ts-expect-error` is a wrong use that must not compile.
import { type Collection, NotFound } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { pageScope } from '@restchain/kaminari-compat';
import { expectTypeOf } from 'vitest';
import { Author, api, Book, Car, Open, Review, Used } from './models.ts';

// Attributes, scopes and subclass members come through every step.
const books = await Book.crime().where({ id: 3 }).genre('x').order('-title').page('2').per(5).options({}).at('x').all();
expectTypeOf(books).toEqualTypeOf<Collection<Book>>();
expectTypeOf(await Book.find(1)).toEqualTypeOf<Book>();
expectTypeOf(await Book.find(1, 2)).toEqualTypeOf<Book[]>();
expectTypeOf(await Book.crime().find([1])).toEqualTypeOf<Book[]>();
expectTypeOf(await Book.findBy({ title: 'x' })).toEqualTypeOf<Book | null>();
expectTypeOf(await Book.firstOrThrow()).toEqualTypeOf<Book>();
expectTypeOf(await Book.create({ title: 'x', heading: 'y' })).toEqualTypeOf<Book>();
expectTypeOf(await withOptions({}, () => Book.crime())).toEqualTypeOf<Collection<Book>>();
expectTypeOf(pageScope(books).currentPage).toBeNumber();
for await (const book of Book.findEach({ batchSize: 5 })) expectTypeOf(book).toEqualTypeOf<Book>();
// @ts-expect-error a condition of the wrong type
Book.where({ id: true });
// @ts-expect-error a scope's argument
Book.genre(3);
// @ts-expect-error an unknown scope
Book.where({}).nope();
// @ts-expect-error an unknown attribute
books[0]?.nope;
// @ts-expect-error an unknown key in a definition
api.model({ path: 'x', scope: {} });

// Handlers make a found record nullable.
expectTypeOf(await Book.ignore(NotFound).where({}).find(1)).toEqualTypeOf<Book | null>();
expectTypeOf(await Book.handle(NotFound, (error) => ({ id: error.status })).find(1, 2)).toEqualTypeOf<
  (Book | null)[]
>();
expectTypeOf(await Book.lenient().find(1)).toEqualTypeOf<Book | null>();
expectTypeOf(await Book.crime().find(1)).toEqualTypeOf<Book>();

// Includes narrow the result.
const full = await Book.includes({ author: 'books' }, 'reviews').includesAll('buyer', 'shop').find(1);
expectTypeOf(full.author?.books[0]?.slug).toEqualTypeOf<string | undefined>();
expectTypeOf(full.author?.born).toEqualTypeOf<Date | undefined>();
expectTypeOf(full.author?.books.map((book) => book.title)).toEqualTypeOf<string[] | undefined>();
expectTypeOf(full.reviews.map((review) => review.stars)).toEqualTypeOf<number[]>();
expectTypeOf(full.reviews.count).toEqualTypeOf<number | undefined>();
expectTypeOf(full.buyer).toEqualTypeOf<string | null>();
full satisfies Book;
full.author satisfies Author | null;
await full.update({ title: 'x' });
await full.reviews.create({ stars: 3 });

// So do includes and handlers in a scope, and in the scopes that it calls.
expectTypeOf((await Book.withAuthor().find(1)).author?.books[0]?.slug).toEqualTypeOf<string | undefined>();
const shown = await Book.where({}).forShow().find(1);
expectTypeOf(shown?.author?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(shown?.reviews[0]?.stars).toEqualTypeOf<number | undefined>();
expectTypeOf(await Book.sometimes(true).find(1)).toEqualTypeOf<Book | null>();
// @ts-expect-error nullable
shown.title;
Book.extend({
  scopes: {
    misspelt() {
      // @ts-expect-error an unknown include
      return this.includes('auther');
    },
  },
});
// @ts-expect-error included in one branch only
(await Book.sometimes(true).find(1))?.author?.name;

const book = await Book.find(1);
expectTypeOf(await book.author).toEqualTypeOf<Author | null>();
expectTypeOf((await book.reviews.where({ stars: 5 }))[0]?.stars).toEqualTypeOf<number | undefined>();
expectTypeOf((await book.reviews).length).toBeNumber();
expectTypeOf((await book.$load('author')).author?.name).toEqualTypeOf<string | undefined>();
book.author = await Author.find(1);
expectTypeOf(await book.reviews.order(null).page(2).count()).toBeNumber();
expectTypeOf((await book.reviews.first())?.stars).toEqualTypeOf<number | undefined>();
// @ts-expect-error only perhaps included
(await Book.includes(book.id > 1 ? 'author' : 'reviews').find(1)).author?.name;
// @ts-expect-error neither included nor awaited
(await Book.find(1)).author?.name;
// @ts-expect-error a misspelt include
Book.includes('auther');
// @ts-expect-error a misspelt include in an object
Book.includes({ auther: 'books' });
// @ts-expect-error a misspelt nested include
Book.includes({ author: 'boks' });
// @ts-expect-error an attribute that holds no link
Book.includes('title');

// Writes check names and values.
await book.update({ title: 'x', heading: 'y', author: await Author.find(1), reviews: [{ stars: 1 }] });
new Book({ title: 'x', author: null });
// @ts-expect-error an unknown attribute
await book.update({ titel: 'x' });
// @ts-expect-error a value of the wrong type
await book.partialUpdate({ title: 3 });
// @ts-expect-error a getter
await book.update({ slug: 'x' });
// @ts-expect-error an unknown attribute
await Book.create({ titel: 'x' });
// @ts-expect-error a value of the wrong type
await Book.crime().update(1, { tags: 'x' });
// @ts-expect-error a value of the wrong type
new Review({ stars: 'x' });

// The rules of `attributes` show in the record.
const car = await Car.find(1);
expectTypeOf(car.wheels).toEqualTypeOf<number>();
expectTypeOf(car.createdAt).toEqualTypeOf<Date>();
expectTypeOf(car.status).toEqualTypeOf<string>();
// @ts-expect-error renamed
car.wheel_count;
// @ts-expect-error hidden
car.history;

// `extend` keeps what its parent has.
const used = await Used.cheap().crime().includes('author').firstOrThrow();
expectTypeOf([used.slug, used.shout(), used.title]).toEqualTypeOf<string[]>();
expectTypeOf(used.reviews.length).toBeNumber();
expectTypeOf(used.author?.name).toEqualTypeOf<string | undefined>();

// A model without a schema takes anything, and keeps the types of its methods.
const thing = await Open.includes('anything', { book: 'author' }).find(1);
expectTypeOf(thing.whatever).toBeAny();
expectTypeOf(thing.book?.author?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(await thing.update({ whatever: 1 })).toBeBoolean();

// Forms, path parameters and spreads.
interface Form {
  title: string;
}
declare const form: Form;
await Book.where(form).create(form);
await Book.create({ shop_id: 1, title: 'x' });
await book.update({ ...book, title: 'x' });
expectTypeOf(Used.shelf).toBeString();
expectTypeOf((await Book.includes('author')).map(({ author }) => author?.name)).toEqualTypeOf<(string | undefined)[]>();
