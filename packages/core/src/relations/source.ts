import type { Source } from '../pagination/page.ts';
import type { RecordInstance } from '../record/state.ts';
import type { Row } from '../support/objects.ts';

/** One related record: at hand, embedded, behind a link, or known by its id. */
export type RelatedItem = ItemAtHand | LinkItem | { readonly kind: 'id'; readonly id: unknown };

export type ItemAtHand =
  | { readonly kind: 'record'; readonly record: RecordInstance }
  | { readonly kind: 'row'; readonly row: Row; readonly source: Source; readonly isNew?: boolean };

export interface LinkItem {
  readonly kind: 'link';
  readonly href: string;
  readonly source: Source;
}

/** Where an embedded list says that it goes on. */
export interface RestOfList {
  readonly href: string;
  readonly source: Source;
  /** Whether the link gives only what follows the embedded part, and not the whole list. */
  readonly continues: boolean;
}

export type RelationSource =
  /** The relation is `null`. */
  | { readonly kind: 'none' }
  /** Its records are named one by one. They are `partial` if an embedded list says that it has more. */
  | {
      readonly kind: 'items';
      readonly items: readonly RelatedItem[];
      readonly partial?: boolean;
      readonly rest?: RestOfList;
    }
  | { readonly kind: 'listLink'; readonly href: string; readonly source: Source }
  | { readonly kind: 'loader' }
  /** Its records name the owner in their foreign key, or lie below its URL. */
  | { readonly kind: 'owner' };

export const NO_RELATED: RelationSource = { kind: 'none' };

export function isAtHand(item: RelatedItem): item is ItemAtHand {
  return item.kind === 'record' || item.kind === 'row';
}
