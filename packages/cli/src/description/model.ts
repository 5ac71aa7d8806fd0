// What both commands find out about a server, and the writer turns into TypeScript.

import type { ArrayFormat, PresetName } from '@restchain/core';
import type { Path } from '../support/data.ts';

/** A place in a response. */
export type Place = { readonly path: Path; readonly listedLink?: ListedLink } | { readonly header: string };

/** The keys of a link in an array, as in `[{ rel: 'next', href }]`. The last step of its path is then its relation. */
export interface ListedLink {
  readonly relationKey: string;
  readonly urlKey: string;
}

/** A value that says that more rows follow: by being true, by being false, by counting them, or by being more than one page. */
export interface EndFlag {
  readonly place: Place;
  readonly meaning: 'hasMore' | 'isLast' | 'remaining' | 'pages';
}

export type Strategy = 'offset' | 'page' | 'start' | 'link' | 'cursor';

export interface Paging {
  /** Left out where a preset brings it. */
  readonly strategy?: Strategy;
  readonly positionParameter?: string;
  readonly sizeParameter?: string;
  readonly firstPage?: number;
  readonly perPage?: number;
  readonly total?: Place;
  readonly totalPages?: Place;
  /** Where the next link or cursor is. A link with no place is in the `Link` header. */
  readonly next?: Place;
  /** `next` is a link, of which only the position parameter is taken. */
  readonly isCursorInLink?: boolean;
  /** Where the last row of a page has the cursor. */
  readonly lastRow?: Path;
  /** The server names a next page even at the end, so only an empty page ends the list. */
  readonly endsWhenEmpty?: boolean;
  readonly endFlag?: EndFlag;
  /** Where nothing in a response tells the end: the length from which a page may not be the last. */
  readonly fullAt?: number;
  /** Figures that core reads by default, but that mean something else on this server. */
  readonly misleading?: readonly ('total' | 'size' | 'position')[];
  readonly rebase?: boolean;
  readonly limitEndsList?: boolean;
  readonly cursorAlone?: boolean;
}

/** How `order('-year')` is said. */
export type OrderForm =
  | { readonly kind: 'minus'; readonly parameter: string }
  | { readonly kind: 'suffix'; readonly parameter: string; readonly separator: string }
  | { readonly kind: 'direction'; readonly parameter: string; readonly directionParameter: string };

export interface Relation {
  readonly name: string;
  /** The name of the target's class. */
  readonly target: string;
  readonly path?: string;
  readonly foreignKey?: string;
}

export interface ModelDescription {
  readonly className: string;
  readonly doc?: string;
  /** What is unproved or unsure, as comments above the class. */
  readonly notes: readonly string[];
  readonly preset?: PresetName;
  /** Set for JSON:API, with the resources' type if that is known. */
  readonly jsonApi?: { readonly type?: string };
  /** The list's template, and the record's if there is one. */
  readonly endpoints: readonly string[];
  readonly primaryKey?: string;
  readonly itemsKey?: Path;
  readonly rowKey?: Path;
  readonly itemKey?: Path;
  readonly itemCreatedKey?: Path;
  readonly errorKey?: Path;
  readonly rootKey?: string;
  readonly paging?: Paging | false;
  readonly order?: OrderForm;
  /** For each operator, a parameter's name in which `{field}` stands for the field. */
  readonly dialect?: Readonly<Record<string, string>>;
  readonly arrayFormat?: ArrayFormat;
  readonly params?: Readonly<Record<string, string | number | boolean>>;
  /** Parameters that only the list's endpoint takes. */
  readonly listParams?: Readonly<Record<string, string>>;
  /** The server refuses the size parameter that core sends by default. */
  readonly refusesLimit?: boolean;
  /** The position of the first page, for a server that needs it although a walk leaves it out. */
  readonly firstPosition?: Readonly<Record<string, number>>;
  /** The names of declared types. */
  readonly rowType?: string;
  readonly filtersType?: string;
  readonly inputType?: string;
  /** The placeholders of the list, which `create` takes beside its input. */
  readonly inputPlaceholders?: readonly string[];
  /** The attribute that holds a row's own URL. */
  readonly linkAttribute?: string;
  readonly readOnlyAttributes?: readonly string[];
  readonly updateMethod?: string;
  readonly partialUpdateMethod?: string;
  readonly sendChangesOnly?: boolean;
  readonly encoding?: 'form' | 'multipart';
  readonly relations?: readonly Relation[];
}

/** A value that is read from the environment when the module is loaded. */
export interface Variable {
  readonly variable: string;
}

export type Setting = string | readonly string[] | Variable;

export interface ClientDescription {
  readonly baseUrl: string;
  readonly notes?: readonly string[];
  readonly preset?: PresetName;
  readonly bearer?: Variable;
  readonly basic?: { readonly username: Variable; readonly password: Variable };
  readonly headers?: Readonly<Record<string, Setting>>;
  readonly params?: Readonly<Record<string, Setting>>;
}
