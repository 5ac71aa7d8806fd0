import { checkKeys, isPlainObject, optionalWholeNumber, wrongType } from './checks.ts';
import { type Labels, type PageLabels, readLabels } from './labels.ts';
import type { LinkSettings } from './page-href.ts';
import type { Windows } from './window.ts';

/** The options of every helper. Each reads those that concern it, so one object can serve a whole view. */
export interface PaginationOptions {
  /** The current URL. Links keep its path, other parameters and fragment, but never its origin. */
  readonly url?: string | URL | undefined;
  /** The page parameter, which may be nested, as `shelf[page]`; default `page`. */
  readonly paramName?: string | undefined;
  /** Parameters for every link. Each replaces the one of that name in `url`; `null` removes it. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  /** `true` puts the page parameter in links to page 1 too. */
  readonly paramsOnFirstPage?: boolean | undefined;
  /** The pages shown on each side of the current one; default 4. */
  readonly window?: number | undefined;
  /** The pages shown at each end; default 0. */
  readonly outerWindow?: number | undefined;
  /** The pages shown at the start; 0, the default, means `outerWindow`. */
  readonly left?: number | undefined;
  /** The pages shown at the end; 0, the default, means `outerWindow`. */
  readonly right?: number | undefined;
  /** The texts of the links. */
  readonly labels?: PageLabels | undefined;
  /** The markup of `renderPagination`: Kaminari's (the default) or Bootstrap 5's. */
  readonly theme?: 'default' | 'bootstrap' | undefined;
  /** What `pageEntriesInfo` calls a row: an English singular, or both forms; default `entry`. */
  readonly entryName?: string | { readonly one: string; readonly other: string } | undefined;
  /** `true` makes `pageEntriesInfo` give escaped HTML in place of plain text. */
  readonly html?: boolean | undefined;
}

/** The options, checked and with the defaults filled in. */
export interface Settings extends LinkSettings, Windows {
  readonly labels: Labels;
  readonly theme: NonNullable<PaginationOptions['theme']>;
  readonly entryName: NonNullable<PaginationOptions['entryName']>;
  readonly html: boolean;
}

const KEYS: readonly (keyof PaginationOptions)[] = [
  'url',
  'paramName',
  'params',
  'paramsOnFirstPage',
  'window',
  'outerWindow',
  'left',
  'right',
  'labels',
  'theme',
  'entryName',
  'html',
];

/** Checks every option, whichever helper was called, so that a mistake shows on one page of rows as on many. */
export function readOptions(options: PaginationOptions): Settings {
  checkKeys('options', options, KEYS);
  const outerWindow = optionalWholeNumber('outerWindow', options.outerWindow, 0) ?? 0;
  return {
    url: String(accept('url', options.url ?? '', isUrl, "the current URL, such as '/books?page=2'")),
    paramName: accept('paramName', options.paramName ?? 'page', isName, "a name such as 'page' or 'shelf[page]'"),
    params: accept('params', options.params ?? {}, isPlainObject, "a plain object, such as { sort: 'title' }"),
    paramsOnFirstPage: accept('paramsOnFirstPage', options.paramsOnFirstPage ?? false, isFlag, 'true or false'),
    window: optionalWholeNumber('window', options.window, 0) ?? 4,
    left: optionalWholeNumber('left', options.left, 0) || outerWindow,
    right: optionalWholeNumber('right', options.right, 0) || outerWindow,
    labels: readLabels(options.labels ?? {}),
    theme: accept('theme', options.theme ?? 'default', isTheme, "'default' or 'bootstrap', or use paginate()"),
    entryName: accept(
      'entryName',
      options.entryName ?? 'entry',
      isNoun,
      "a singular such as 'book', or { one, other }",
    ),
    html: accept('html', options.html ?? false, isFlag, 'true or false'),
  };
}

function accept<Value>(name: string, value: Value, isValid: (value: unknown) => boolean, wanted: string): Value {
  if (!isValid(value)) throw wrongType(name, value, wanted);
  return value;
}

const isUrl = (value: unknown): boolean => typeof value === 'string' || value instanceof URL;
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isTheme = (value: unknown): boolean => value === 'default' || value === 'bootstrap';
const isNoun = (value: unknown): boolean =>
  isPlainObject(value) ? isName(value.one) && isName(value.other) : isName(value);
