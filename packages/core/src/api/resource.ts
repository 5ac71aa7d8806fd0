import type { FieldErrors } from '../formats/field-errors.ts';
import type { RequestOptions } from '../http/options.ts';
import type { ResponseInfo } from '../http/reply.ts';
import type { CustomRequestOptions } from '../request/custom-request.ts';
import type { Untyped } from '../support/untyped.ts';
import type { AnyModel } from './any.ts';
import type { Params } from './arguments.ts';
import type { Certain, Include, TargetOf } from './includes.ts';
import type { Input, InputOf, WithIncludes } from './records.ts';

/** What every record has beside its attributes `A` and its relations `R`. */
export interface Resource<A = unknown, R = Record<never, never>> {
  /**
   * Creates or updates the record. False if the request failed; `errors` then says why.
   *
   * @example
   * book.title = 'Emma';
   * if (!(await book.save())) console.log(book.errors.messages);
   */
  save(options?: RequestOptions): Promise<boolean>;
  /**
   * Like `save`, but throws the request's error.
   *
   * @example
   * await new Book({ title: 'Emma' }).saveOrThrow(); // POST /books
   */
  saveOrThrow(options?: RequestOptions): Promise<true>;
  /**
   * Assigns the attributes, and saves the record at its own URL.
   *
   * @example
   * await book.update({ title: 'Emma' }); // PUT /books/1 with the whole record
   */
  update(attributes: Input<A, R> | Input<this, R>, options?: RequestOptions): Promise<boolean>;
  /**
   * Like `update`, but throws the request's error.
   *
   * @example
   * await book.updateOrThrow({ title: 'Emma' });
   */
  updateOrThrow(attributes: Input<A, R> | Input<this, R>, options?: RequestOptions): Promise<true>;
  /**
   * Assigns the attributes, and sends only them, by PATCH.
   *
   * @example
   * await book.partialUpdate({ year: 1815 }); // PATCH /books/1 with { "year": 1815 }
   */
  partialUpdate(attributes: Input<A, R> | Input<this, R>, options?: RequestOptions): Promise<boolean>;
  /**
   * Like `partialUpdate`, but throws the request's error.
   *
   * @example
   * await book.partialUpdateOrThrow({ year: 1815 });
   */
  partialUpdateOrThrow(attributes: Input<A, R> | Input<this, R>, options?: RequestOptions): Promise<true>;
  /**
   * Deletes the record. Throws on failure.
   *
   * @example
   * await book.destroy(); // DELETE /books/1
   */
  destroy(options?: RequestOptions): Promise<this>;
  /**
   * Reads the record again, and drops its edits and loaded relations.
   *
   * @example
   * await book.reload(); // GET /books/1
   */
  reload(options?: RequestOptions): Promise<this>;
  /**
   * Runs the model's `validation`, and then asks an endpoint that `validates`.
   *
   * @example
   * if (!(await book.validate())) console.log(book.errors.messages);
   */
  validate(options?: RequestOptions): Promise<boolean>;
  /** Why the last write or validation failed. */
  readonly errors: FieldErrors;
  /** Plain data, with the relations that are embedded or loaded. */
  toJSON(): A & Record<string, Untyped>;
  /** All attributes, those with reserved names too. To change them, use `$assign` or `$edit`. */
  readonly $attributes: Readonly<A & Record<string, unknown>>;
  /**
   * Sets attributes through the class's setters. `undefined` changes nothing.
   *
   * @example
   * book.$assign({ title: 'Emma', year: 1815 });
   */
  $assign(attributes: Input<A, R> | Input<this, R>): this;
  /**
   * Changes attributes with an immer recipe, past the class's setters.
   *
   * @example
   * book.$edit((draft) => draft.tags.push('classic'));
   */
  $edit(recipe: (draft: A) => void): this;
  /** `[old, new]` for each attribute that differs by value from what the server has. */
  readonly $changes: { [K in keyof A]?: [A[K] | undefined, A[K] | undefined] } & {
    [K in keyof R]?: [unknown, unknown];
  };
  /** Whether there are changes. */
  readonly $dirty: boolean;
  /** Whether it was loaded or saved, and not destroyed. */
  readonly $persisted: boolean;
  /** The collection or record that it came in. */
  readonly $parent: unknown;
  /** The last response. */
  readonly $response: ResponseInfo | undefined;
  /** The last response's body outside the record. */
  readonly $meta: Record<string, Untyped>;
  /** The `field_warnings` of the last write. */
  readonly $warnings: FieldErrors;
  /** The type of the resource, in a format that has types, such as JSON:API. */
  readonly $type: string | undefined;
  /** The names of the attributes that the model does not know. */
  readonly $unknown: string[];
  /** The same data, with its changes, as a record of another model. */
  $becomes<M extends AnyModel>(Model: M): InstanceType<M>;
  /**
   * A request to `path` below the record's URL, such as an action.
   *
   * @example
   * await book.$request('POST', 'publish'); // POST /books/1/publish
   */
  $request<T = Untyped>(method: string, path: string, options?: CustomRequestOptions): Promise<T>;
  /**
   * `includes` for a record that you already have.
   *
   * @example
   * const { author } = await book.$load('author');
   */
  $load<const J extends readonly Include<A, R>[]>(...includes: J): Promise<WithIncludes<this, R, Certain<J>>>;
  /**
   * Creates the record of a to-one relation, or at an attribute that holds `{ href }`.
   *
   * @example
   * await book.$create('author', { name: 'Jane Austen' });
   */
  $create<K extends (keyof R | keyof A) & string>(
    name: K,
    attributes?: K extends keyof R ? InputOf<TargetOf<R[K]>> : Params,
    options?: RequestOptions,
  ): Promise<K extends keyof R ? InstanceType<TargetOf<R[K]>> : Untyped>;
}
