import { STATEMENT_WORDS, TYPE_WORDS } from './keywords.js';
import type { Code } from './tokens.js';

export function isName(code: Code, index: number): boolean {
  return code.isWord(index) && !STATEMENT_WORDS.has(code.text(index));
}

/** Whether the parentheses that close here hold a type, as far as that shows without the declarations. */
export function closesCast(code: Code, index: number): boolean {
  const open = code.partner(index);
  if (code.text(index) !== ')' || isName(code, open - 1)) return false;
  const last = code.text(index - 1);
  return last === '*' || TYPE_WORDS.has(code.text(open + 1)) || (open + 2 === index && last.endsWith('_t'));
}
