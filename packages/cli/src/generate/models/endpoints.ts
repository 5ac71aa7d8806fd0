import { singularWords, wordsOf } from '../../support/words.ts';
import { Names } from '../../writer/names.ts';
import { nounBefore, placeholdersOf, toTemplate } from '../document/paths.ts';
import type { List } from './lists.ts';
import type { RecordRoute } from './records.ts';

export interface Endpoints {
  readonly templates: readonly string[];
  /** The names in code of the list's placeholders, in turn. */
  readonly placeholders: readonly string[];
}

/** Names that say nothing of whose they are, and would be taken for the row's own. */
const GENERIC = /^(id|pk|uuid|sid|gid|key|name|slug|index|number|code)$/i;
const VALID = /^[A-Za-z_][\w-]*$/;

/** The templates of the list and of its record, with one name for each value that both need. */
export function endpointsOf(list: List, record: RecordRoute | undefined, primaryKey: string): Endpoints {
  const { path } = list.route;
  const names = new Names([primaryKey, 'id']);
  const placeholders = placeholdersOf(path).map((name, index) => {
    const words = wordsOf(name).filter((word) => /^\w+$/.test(word));
    const owner = singularWords(nounBefore(path, index)).filter((word) => /^[a-z]\w*$/.test(word));
    const qualified = [...(owner.length > 0 ? owner : ['parent']), ...words].join('_');
    const plain = VALID.test(name) ? name.replaceAll('-', '_') : words.join('_');
    const isTaken = GENERIC.test(plain) || list.query.some((parameter) => parameter.name === plain);
    return isTaken || !VALID.test(plain) ? names.claim(qualified) : names.claim(plain, qualified);
  });
  const templates = [toTemplate(path, placeholders)];
  if (record?.key !== undefined) {
    const parents = record.parents.map((parent) =>
      typeof parent === 'number' ? (placeholders[parent] as string) : parent,
    );
    // Core reads a final `:id` as the primary key, whatever that is called.
    templates.push(toTemplate(record.route.path, [...parents, VALID.test(primaryKey) ? primaryKey : 'id']));
  }
  return { templates, placeholders };
}
