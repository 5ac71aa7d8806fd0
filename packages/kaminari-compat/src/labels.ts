import { checkKeys, createTypeError } from './checks.ts';

/** The texts of the links. They are plain text: write `«`, not `&laquo;`. */
export interface PageLabels {
  /** Default `« First`. */
  readonly first?: string | undefined;
  /** Default `‹ Prev`. */
  readonly prev?: string | undefined;
  /** Default `Next ›`. */
  readonly next?: string | undefined;
  /** Default `Last »`. */
  readonly last?: string | undefined;
  /** Default `…`. */
  readonly gap?: string | undefined;
  /** The `aria-label` of the `<nav>`; default `pager`. */
  readonly nav?: string | undefined;
  /** `prev`, as Kaminari's locale files call it. */
  readonly previous?: string | undefined;
  /** `gap`, as Kaminari's locale files call it. */
  readonly truncate?: string | undefined;
}

/** Every label, with the defaults filled in. */
export type Labels = Readonly<Record<'first' | 'prev' | 'next' | 'last' | 'gap' | 'nav', string>>;

/** Checks the given labels and fills in the others. */
export function readLabels(labels: PageLabels): Labels {
  checkKeys('labels', labels, ['first', 'prev', 'next', 'last', 'gap', 'nav', 'previous', 'truncate']);
  for (const [name, text] of Object.entries(labels)) {
    const isMissing = text === undefined || text === null;
    if (!isMissing && typeof text !== 'string') throw createTypeError(`labels.${name}`, text, 'a string');
  }
  return {
    first: labels.first ?? '« First',
    prev: labels.prev ?? labels.previous ?? '‹ Prev',
    next: labels.next ?? 'Next ›',
    last: labels.last ?? 'Last »',
    gap: labels.gap ?? labels.truncate ?? '…',
    nav: labels.nav ?? 'pager',
  };
}
