/** A line for the user. One that is a doubt also becomes a comment in the module. */
export interface Finding {
  readonly text: string;
  readonly isDoubt: boolean;
}

export function fact(text: string): Finding {
  return { text, isDoubt: false };
}

export function doubt(text: string): Finding {
  return { text, isDoubt: true };
}
