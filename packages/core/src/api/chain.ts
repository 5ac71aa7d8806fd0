import type { RequestOptions } from '../http/options.ts';
import type { Collection } from '../pagination/collection.ts';
import type { CustomRequestOptions } from '../request/custom-request.ts';
import type { ErrorClass } from '../request/query-state.ts';
import type { AnyModel, AttributesOf, RelationsOf, ScopesOf } from './any.ts';
import type { BatchOptions, Id, LooseInclude, PaginationValues } from './arguments.ts';
import type { Certain, Include, IncludeHints } from './includes.ts';
import type { InputOf, Loaded } from './records.ts';
import type { ArgumentsOf, IncludesAfter, MissingAfter } from './scopes.ts';
import type { StandIn, Steps } from './steps.ts';
import type { ConditionsOf, CreateArguments, None } from './typing.ts';

/** What reads and writes through a chain. */
export interface Actions<M extends AnyModel, I, Missing, T = None> {
  /**
   * One page, or all after `all()`. The same as awaiting the chain.
   *
   * @example
   * const firstPage = await Book.fetch(); // GET /books
   */
  fetch(): Promise<Collection<Loaded<M, I>>>;
  /**
   * Every record, page after page.
   *
   * @example
   * for await (const each of Book.findEach({ batchSize: 500 })) console.log(each.title);
   */
  findEach(options?: BatchOptions<AttributesOf<M>, T>): AsyncGenerator<Loaded<M, I>, void>;
  /**
   * Every page.
   *
   * @example
   * for await (const batch of Book.findInBatches({ keyset: true })) console.log(batch.length, batch.nextToken);
   */
  findInBatches(options?: BatchOptions<AttributesOf<M>, T>): AsyncGenerator<Collection<Loaded<M, I>>, void>;
  /**
   * The first record that matches, or `null`.
   *
   * @example
   * await Book.findBy({ title: 'Emma' }); // GET /books?title=Emma&limit=1
   */
  findBy(params: ConditionsOf<AttributesOf<M>, T>): Promise<Loaded<M, I> | null>;
  /**
   * Like `findBy`, but throws `NotFound`.
   *
   * @example
   * const { year } = await Book.findByOrThrow({ title: 'Emma' });
   */
  findByOrThrow(params: ConditionsOf<AttributesOf<M>, T>): Promise<Loaded<M, I> | Missing>;
  /**
   * The first record, or `null`.
   *
   * @example
   * const oldest = await Book.order('year').first(); // GET /books?sort=year&limit=1
   */
  first(): Promise<Loaded<M, I> | null>;
  /**
   * Like `first`, but throws `NotFound`.
   *
   * @example
   * const { title } = await Book.order('year').firstOrThrow();
   */
  firstOrThrow(): Promise<Loaded<M, I> | Missing>;
  /**
   * The last record, or `null`.
   *
   * @example
   * const newest = await Book.order('year').last();
   */
  last(): Promise<Loaded<M, I> | null>;
  /**
   * Like `last`, but throws `NotFound`.
   *
   * @example
   * const { title } = await Book.order('year').lastOrThrow();
   */
  lastOrThrow(): Promise<Loaded<M, I> | Missing>;
  /**
   * The server's total; where it gives none, the rows are counted.
   *
   * @example
   * await Book.where({ genre: 'crime' }).count(); // GET /books?genre=crime&limit=1
   */
  count(): Promise<number>;
  /**
   * Whether any record matches.
   *
   * @example
   * if (await Book.where({ title: 'Emma' }).exists()) console.log('In stock');
   */
  exists(): Promise<boolean>;
  /**
   * A new record, with the conditions as attributes. Nothing is sent.
   *
   * @example
   * const draft = Book.where({ genre: 'crime' }).build({ title: 'Cold Trail' });
   * await draft.save();
   */
  build(attributes?: InputOf<M>): InstanceType<M>;
  /**
   * Builds and saves a record, and gives it even if that failed: see its `errors`.
   *
   * @example
   * const created = await Book.create({ title: 'Emma' }); // POST /books
   * if (!created.$persisted) console.log(created.errors.messages);
   */
  create(...args: CreateArguments<InputOf<M>, T>): Promise<InstanceType<M>>;
  /**
   * Like `create`, but throws the request's error.
   *
   * @example
   * const { id } = await Book.createOrThrow({ title: 'Emma' });
   */
  createOrThrow(...args: CreateArguments<InputOf<M>, T>): Promise<InstanceType<M>>;
  /**
   * A new record with the server's defaults, from `GET …/new`.
   *
   * @example
   * const draft = await Book.requestNew({ title: 'Emma' }); // GET /books/new?title=Emma
   */
  requestNew(attributes?: InputOf<M>, options?: RequestOptions): Promise<InstanceType<M>>;
  /**
   * Sends a PATCH without reading first. Throws on failure.
   *
   * @example
   * await Book.update(1, { year: 1815 }); // PATCH /books/1
   */
  update(
    id: Id | ConditionsOf<AttributesOf<M>, T>,
    attributes: InputOf<M>,
    options?: RequestOptions,
  ): Promise<InstanceType<M> | Missing>;
  /**
   * Sends a DELETE without reading first. Throws on failure.
   *
   * @example
   * await Book.destroy(1); // DELETE /books/1
   */
  destroy(id: Id | ConditionsOf<AttributesOf<M>, T>, options?: RequestOptions): Promise<InstanceType<M> | Missing>;
  /**
   * Sends one DELETE to the list, with the conditions. It refuses to run without any.
   *
   * @example
   * await Book.where({ genre: 'spam' }).destroyAll(); // DELETE /books?genre=spam
   */
  destroyAll(options?: RequestOptions): Promise<Collection<InstanceType<M>>>;
  /**
   * A request to any path: a collection for a list, a record for an object, else `null`.
   *
   * @example
   * await Book.request('POST', 'import', { body: { isbn: '978' } }); // POST /books/import
   */
  request(
    method: string,
    path: string,
    options?: CustomRequestOptions,
  ): Promise<InstanceType<M> | Collection<InstanceType<M>> | null>;
  /**
   * The URL of a record.
   *
   * @example
   * Book.hrefFor(1); // https://shop.example/books/1
   */
  hrefFor(id: Id | ConditionsOf<AttributesOf<M>, T>): string;
}

/** A chain without its model's scopes. It sends nothing until it is awaited, iterated, or asked to find or write. */
export interface Query<M extends AnyModel, I = never, Missing = never, T = None>
  extends Steps<AttributesOf<M>, Chain<M, I, Missing, T>, T>,
    Actions<M, I, Missing, T>,
    Pick<Promise<Collection<Loaded<M, I>>>, 'then' | 'catch' | 'finally'>,
    AsyncIterable<Loaded<M, I>> {
  /**
   * Loads relations too: the first page of each list.
   *
   * @example
   * const books = await Book.includes('author', 'reviews');
   * books[0]?.author?.name;
   */
  includes<const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
    ...includes: J
  ): Chain<M, I | Certain<J>, Missing, T>;
  /**
   * Loads relations too: every page of each list.
   *
   * @example
   * const withEveryReview = await Book.includesAll('reviews').find(1);
   */
  includesAll<const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
    ...includes: J
  ): Chain<M, I | Certain<J>, Missing, T>;
  /**
   * On an error of this class, what the handler gives stands in for the result.
   *
   * @example
   * await Book.handle(ServerError, () => [{ title: 'Back soon' }]).all();
   */
  handle<E>(errorClass: ErrorClass<E>, handler: (error: E) => StandIn): Chain<M, I, null, T>;
  /**
   * On an error of these classes, gives `null` for a record and an empty collection for a list.
   *
   * @example
   * const bookOrNull = await Book.ignore(NotFound).find(1);
   */
  ignore(...errorClasses: ErrorClass[]): Chain<M, I, null, T>;
  /**
   * One record by its id, its URL or conditions, or several by their ids. Throws `NotFound`.
   *
   * @example
   * await Book.find(1); // GET /books/1
   * await Book.find(1, 2); // two requests, side by side
   */
  find(id: Id | URL | ConditionsOf<AttributesOf<M>, T>): Promise<Loaded<M, I> | Missing>;
  find(ids: readonly Id[]): Promise<(Loaded<M, I> | Missing)[]>;
  find(first: Id, second: Id, ...more: Id[]): Promise<(Loaded<M, I> | Missing)[]>;
  /** The conditions, frozen, without pagination or order. */
  readonly whereValuesHash: Readonly<Record<string, unknown>>;
  /** The chain's own request options. */
  readonly optionValuesHash: Readonly<RequestOptions>;
  /** The includes, in the form that `includes` takes. */
  readonly includesValues: readonly LooseInclude[];
  /** What `page`, `per` and `all` have set. */
  readonly paginationValues: PaginationValues;
  /** Describes the chain, without credentials. It is equal for equal chains, so a chain serves as a query key. */
  toJSON(): Record<string, unknown>;
  /**
   * The URL of the first request.
   *
   * @example
   * Book.where({ genre: 'crime' }).toUrl(); // https://shop.example/books?genre=crime
   */
  toUrl(): string;
  /** The method and URL of the first request, without credentials. It never throws. */
  toString(): string;
}

/** A frozen description of a query on `M`, with the includes `I`. In your own code, `ChainOf` is the shorter name. */
export type Chain<M extends AnyModel, I = never, Missing = never, T = None> = {
  [K in keyof ScopesOf<M>]: (
    ...args: ArgumentsOf<ScopesOf<M>[K]>
  ) => Chain<M, I | IncludesAfter<ScopesOf<M>, K>, Missing | MissingAfter<ScopesOf<M>, K>, T>;
} & Query<M, I, Missing, T> &
  IncludeHints<AttributesOf<M>, RelationsOf<M>>;
