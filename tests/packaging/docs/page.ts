export interface Block {
  /** The line of the page on which its code begins. */
  line: number;
  code: string;
}

export interface Page {
  /** From the root of the repository. */
  path: string;
  /** Its blocks of TypeScript. */
  blocks: Block[];
  /** Its lines, with those of fenced blocks left empty. */
  prose: string[];
}

const FENCED = /^[ \t]*(`{3,}|~{3,})[ \t]*([\w-]*)[^`\n]*\n([\s\S]*?)^[ \t]*\1[`~]*[ \t]*$/gm;

export function parsePage(path: string, markdown: string): Page {
  const text = markdown.replaceAll('\r\n', '\n');
  const blocks = [...text.matchAll(FENCED)]
    .filter(([, , language]) => language === 'ts' || language === 'typescript')
    .map(({ index, 3: code = '' }) => ({ line: text.slice(0, index).split('\n').length + 1, code }));
  const prose = text.replace(FENCED, (block) => block.replace(/[^\n]/g, '')).split('\n');
  return { path, blocks, prose };
}
