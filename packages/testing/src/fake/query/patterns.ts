export type TextPosition = 'whole' | 'anywhere' | 'start' | 'end';

export interface PatternOptions {
  readonly ignoresCase?: boolean;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Finds a literal text at that position. */
export function toTextPattern(text: string, position: TextPosition, { ignoresCase }: PatternOptions = {}): RegExp {
  const start = position === 'whole' || position === 'start' ? '^' : '';
  const end = position === 'whole' || position === 'end' ? '$' : '';
  return new RegExp(start + escapeRegExp(text) + end, ignoresCase ? 'i' : '');
}

/** SQL's `LIKE`: `%` is any text, `_` any one character, and a backslash makes the next character literal. */
export function toLikePattern(like: string, { ignoresCase }: PatternOptions = {}): RegExp {
  const source = like.replace(/\\?./gsu, (part) => {
    if (part === '%') return '.*';
    if (part === '_') return '.';
    return escapeRegExp(part.replace(/^\\(?=.)/s, ''));
  });
  return new RegExp(`^${source}$`, ignoresCase ? 'isu' : 'su');
}
