import type { Row } from '../data/plain.ts';
import { ConfigurationError } from '../errors/errors.ts';

type OrderKey = (fields: readonly string[]) => Row;

export function split(field: string): [name: string, direction: 'asc' | 'desc'] {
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
    const [name, direction] = split(field);
    return { [nameKey]: name, [directionKey]: words[direction] };
  };
}
