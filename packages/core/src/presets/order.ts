import { ConfigurationError } from '../support/errors.ts';
import type { Row } from '../support/objects.ts';

type OrderKey = (fields: readonly string[]) => Row;

export function splitOrderField(field: string): [name: string, direction: 'asc' | 'desc'] {
  return field.startsWith('-') ? [field.slice(1), 'desc'] : [field, 'asc'];
}

/** For a server that sorts by one field, with the direction in a parameter of its own. */
export function byOneField(nameKey: string, directionKey: string, words = { asc: 'asc', desc: 'desc' }): OrderKey {
  return ([field = '', ...more]) => {
    if (more.length > 0) {
      throw new ConfigurationError(
        'This kind of server sorts by one field only. Give order() one, or set another orderKey.',
      );
    }
    const [name, direction] = splitOrderField(field);
    return { [nameKey]: name, [directionKey]: words[direction] };
  };
}
