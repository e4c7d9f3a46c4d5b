import { closesCast } from './casts.js';
import { Code, isCode, tokenize } from './tokens.js';

/** A name, and after it members and subscripts: `q->slot[i]` is `q`, `slot`, `[i]`. */
export type AccessPath = readonly string[];

function pathIn(code: Code, first: number, end: number): AccessPath | undefined {
  let at = first;
  while (['&', '*'].includes(code.text(at)) || (code.after(at) < end && isCast(code, at)))
    at = code.after(at);
  const start =
    code.text(at) === '('
      ? pathIn(code, at + 1, code.partner(at))
      : code.isWord(at)
        ? [code.text(at)]
        : undefined;
  if (start === undefined) return undefined;
  const path = [...start];
  for (at = code.after(at); at < end; at = code.after(at)) {
    if (code.text(at) === '[') {
      path.push(
        code.tokens
          .slice(at, code.after(at))
          .map(({ text }) => text)
          .join(''),
      );
    } else if (code.text(at) === '.' || code.text(at) === '->') path.push(code.text(++at));
    else return undefined;
  }
  return path;
}

function isCast(code: Code, open: number): boolean {
  return code.text(open) === '(' && closesCast(code, code.partner(open));
}

/** The object that an access names: `q->tail` in itself, in `*&q->tail` and in `atomic_load(&q->tail)`. */
export function accessPathOf(text: string): AccessPath | undefined {
  const code = new Code(tokenize(text).filter(isCode));
  const { length } = code.tokens;
  if (!code.isWord(0) || code.text(1) !== '(' || code.partner(1) !== length - 1)
    return pathIn(code, 0, length);
  let end = 2;
  while (end < length - 1 && code.text(end) !== ',') end = code.after(end);
  return pathIn(code, 2, end);
}

/** Whether a path ends in the name. The name of an array stands for its elements. */
export function endsIn(path: AccessPath, name: AccessPath): boolean {
  let at = path.length - 1;
  for (const part of name.toReversed()) {
    while (path[at] !== part && path[at]?.startsWith('[')) at--;
    if (path[at--] !== part) return false;
  }
  return true;
}
