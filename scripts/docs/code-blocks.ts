import { marked } from 'marked';

export interface CodeBlock {
  /** Empty if the block names none. */
  language: string;
  code: string;
  /** From a first line that is a comment with only a file name, such as `// my-law.js`. */
  fileName?: string;
}

/** Every code block of a Markdown page, in order: fenced or indented, however deeply nested. */
export function readCodeBlocks(markdown: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type !== 'code') return;
    blocks.push({
      language: (token.lang ?? '').split(/\s/)[0],
      code: token.text,
      fileName: /^(?:\/\/|#) ([\w-]+\.\w+)\n/.exec(token.text)?.[1],
    });
  });
  return blocks;
}
