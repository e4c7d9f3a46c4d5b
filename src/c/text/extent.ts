// Clang gives an expression one point: an operator, a member's name, or the start of a call or subscript.
import type { Range } from '../../syntax/lines.js';
import { closesCast, isName } from './casts.js';
import { ASSEMBLY, HEADS, JUMPS, STATEMENT_WORDS } from './keywords.js';
import type { Code } from './tokens.js';

const LOOSEST_FIRST = [
  ', ;',
  '= += -= *= /= %= &= |= ^= <<= >>=',
  '? :',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== !=',
  '< > <= >=',
  '<< >>',
  '+ -',
  '* / %',
];
const BINDING = new Map(
  LOOSEST_FIRST.flatMap((operators, level) => operators.split(' ').map((each) => [each, level] as const)),
);
const SEPARATOR = 0;
const ASSIGNMENT = 1;
const UNARY = LOOSEST_FIRST.length;

function closesHead(code: Code, index: number): boolean {
  return code.text(index) === ')' && HEADS.has(code.text(code.partner(index) - 1));
}

function endsOperand(code: Code, index: number): boolean {
  while (code.text(index) === '++' || code.text(index) === '--') index--;
  if (code.text(index) === ')') return !closesHead(code, index) && !closesCast(code, index);
  return isName(code, index) || code.text(index) === ']' || code.tokens[index]?.kind === 'literal';
}

/** How tightly the token binds as a binary operator; `UNARY` if it is none. */
function bindingAt(code: Code, index: number): number {
  const text = code.text(index);
  const isPrefix = ['*', '&', '+', '-'].includes(text) && !endsOperand(code, index - 1);
  return isPrefix ? UNARY : (BINDING.get(text) ?? UNARY);
}

function isBoundary(code: Code, index: number): boolean {
  return code.text(index) === '' || STATEMENT_WORDS.has(code.text(index)) || closesHead(code, index);
}

/** The first token of what stands before `index` and binds more tightly than `level`. */
function reachLeft(code: Code, index: number, level: number): number {
  for (let at = index - 1; ; at = Math.min(at, code.partner(at)) - 1) {
    if (isBoundary(code, at) || '([{}'.includes(code.text(at)) || bindingAt(code, at) <= level) return at + 1;
  }
}

/** The last token of what stands after `index` and binds more tightly than `level`. */
function reachRight(code: Code, index: number, level: number): number {
  for (let at = index + 1; ; at = code.after(at)) {
    if (isBoundary(code, at) || ')]}'.includes(code.text(at)) || bindingAt(code, at) <= level) return at - 1;
  }
}

/** The first token of the chain of members, subscripts and calls that ends here. */
function chainStart(code: Code, last: number): number {
  for (let at = last; ;) {
    const first = Math.min(at, code.partner(at));
    if (['.', '->'].includes(code.text(first - 1)) && first >= 2) at = first - 2;
    else if (first < at && endsOperand(code, first - 1)) at = first - 1;
    else return first;
  }
}

/** The last subscript or call of the chain that starts here. A member after it has a point of its own. */
function chainEnd(code: Code, first: number): number {
  let last = code.after(first) - 1;
  for (let at = last + 1; ;) {
    const text = code.text(at);
    if (text === '.' || text === '->') at += 2;
    else if (text === '(' || text === '[') last = (at = code.after(at)) - 1;
    else return last;
  }
}

/** Without a condition, the whole head. */
function conditionOfFor(code: Code, index: number): [number, number] {
  const close = code.partner(index + 1);
  const semicolons: number[] = [];
  for (let at = index + 2; at < close; at = code.after(at)) if (code.text(at) === ';') semicolons.push(at);
  const [first, second] = semicolons;
  return second > first + 1 ? [first + 1, second - 1] : [index, close];
}

function aroundWord(code: Code, index: number): [number, number] {
  const text = code.text(index);
  if (HEADS.has(text) && code.partner(index + 1) > index + 2) {
    const close = code.partner(index + 1);
    return text === 'for' ? conditionOfFor(code, index) : [index + 2, close - 1];
  }
  if (JUMPS.has(text) || ASSEMBLY.has(text)) return [index, reachRight(code, index, SEPARATOR)];
  if (STATEMENT_WORDS.has(text)) return [index, index];
  if (['.', '->'].includes(code.text(index - 1))) return [chainStart(code, index), index];
  // A variable's initial value has the point of its name.
  return [index, code.text(index + 1) === '=' ? reachRight(code, index, SEPARATOR) : chainEnd(code, index)];
}

function around(code: Code, index: number): [number, number] {
  const text = code.text(index);
  if (code.isWord(index)) return aroundWord(code, index);
  // The branch of a do-while has the point of the brace before its `while`.
  if (text === '}' && code.text(index + 1) === 'while' && code.text(code.partner(index) - 1) === 'do')
    return aroundWord(code, index + 1);
  if (text === '(') {
    const isCast = closesCast(code, code.partner(index));
    return [index, isCast ? reachRight(code, index - 1, UNARY - 1) : chainEnd(code, index)];
  }
  if ((text === '++' || text === '--') && endsOperand(code, index - 1)) {
    return [chainStart(code, index - 1), index];
  }
  const level = bindingAt(code, index);
  if (level === UNARY && ['*', '&', '+', '-', '!', '~', '++', '--'].includes(text)) {
    return [index, reachRight(code, index, UNARY - 1)];
  }
  if (level === UNARY || level === SEPARATOR) return [index, index];
  if (level === ASSIGNMENT)
    return [reachLeft(code, index, ASSIGNMENT + 1), reachRight(code, index, SEPARATOR)];
  // The branch at one of these is on its left operand.
  if (text === '&&' || text === '||') return [reachLeft(code, index, level - 1), index - 1];
  return [reachLeft(code, index, level - 1), reachRight(code, index, level)];
}

/** The expression or statement whose point is this token. A macro's call stands for all that it expands to. */
export function extentAt(code: Code, index: number): Range {
  const [first, last] = around(code, index);
  return first <= last ? code.range(first, last) : code.range(index, index);
}
