import { checkKeys, createTypeError, isPlainObject, readOptionalWholeNumber } from './checks.ts';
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

const OPTION_NAMES: readonly (keyof PaginationOptions)[] = [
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
  checkKeys('options', options, OPTION_NAMES);
  const outerWindow = readOptionalWholeNumber('outerWindow', options.outerWindow, 0) ?? 0;
  return {
    url: String(checkOption('url', options.url ?? '', isUrl, "the current URL, such as '/books?page=2'")),
    paramName: checkOption(
      'paramName',
      options.paramName ?? 'page',
      isNonEmptyString,
      "a name such as 'page' or 'shelf[page]'",
    ),
    params: checkOption('params', options.params ?? {}, isPlainObject, "a plain object, such as { sort: 'title' }"),
    paramsOnFirstPage: checkOption('paramsOnFirstPage', options.paramsOnFirstPage ?? false, isBoolean, 'true or false'),
    window: readOptionalWholeNumber('window', options.window, 0) ?? 4,
    left: readOptionalWholeNumber('left', options.left, 0) || outerWindow,
    right: readOptionalWholeNumber('right', options.right, 0) || outerWindow,
    labels: readLabels(options.labels ?? {}),
    theme: checkOption('theme', options.theme ?? 'default', isTheme, "'default' or 'bootstrap', or use paginate()"),
    entryName: checkOption(
      'entryName',
      options.entryName ?? 'entry',
      isEntryName,
      "a singular such as 'book', or { one, other }",
    ),
    html: checkOption('html', options.html ?? false, isBoolean, 'true or false'),
  };
}

function checkOption<Value>(name: string, value: Value, isValid: (value: unknown) => boolean, expected: string): Value {
  if (!isValid(value)) throw createTypeError(name, value, expected);
  return value;
}

function isUrl(value: unknown): boolean {
  return typeof value === 'string' || value instanceof URL;
}

function isNonEmptyString(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}

function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean';
}

function isTheme(value: unknown): boolean {
  return value === 'default' || value === 'bootstrap';
}

function isEntryName(value: unknown): boolean {
  if (isPlainObject(value)) return isNonEmptyString(value.one) && isNonEmptyString(value.other);
  return isNonEmptyString(value);
}
