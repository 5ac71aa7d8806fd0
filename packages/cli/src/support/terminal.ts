import { styleText } from 'node:util';

const { stderr } = process;
const isTerminal = stderr.isTTY === true && process.env.TERM !== 'dumb';
const CLEAR_LINE = '\r\u001b[K';

/** Text from a server or a document as one line that cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** Writes a line to standard error, in colour only on a terminal. */
export function say(line: string, colour?: 'red' | 'yellow' | 'green'): void {
  const text = printable(line);
  const coloured = colour && isTerminal && stderr.hasColors() ? styleText(colour, text) : text;
  stderr.write(`${isTerminal ? CLEAR_LINE : ''}${coloured}\n`);
}

/** Shows what is going on, on a terminal only. The next line replaces it. */
export function showProgress(line: string): void {
  if (isTerminal) stderr.write(CLEAR_LINE + shorten(printable(line), (stderr.columns || 80) - 1));
}
