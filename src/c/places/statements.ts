// With the macros gone, brackets and a few keywords are all it takes to find C's statements.
import { ASSEMBLY, ATTRIBUTES, HEADS, STATEMENT_WORDS, TYPE_WORDS } from '../text/keywords.js';
import type { Code } from '../text/tokens.js';

/** The tokens from `first` up to `end`, which is exclusive. */
export interface Stretch {
  readonly first: number;
  end: number;
}

/** A point at which another statement could stand. */
export interface Boundary {
  readonly kind: 'statement' | 'declaration' | 'label' | 'block-end';
  /** What follows the point: a statement, a label or a closing brace. At the end of `body`, it is empty. */
  readonly next: Stretch;
  /** Set where that takes braces around this body of an `if`, `else` or loop. */
  readonly body?: Stretch;
  /** The first token of the statement before the point in the same block. */
  readonly previous?: number;
}

/** Of statements in each other, as in a chain of `else if`. Deeper ones get no boundaries. */
const DEEPEST = 500;

function afterAttributes(code: Code, index: number): number {
  for (;;) {
    if (code.text(index) === '[' && code.text(index + 1) === '[') index = code.after(index);
    else if (code.text(index).startsWith('__attribute')) index = code.after(index + 1);
    else return index;
  }
}

/** The index after the label that starts here, if one does. */
function afterLabel(code: Code, index: number, limit: number): number | undefined {
  if (code.text(index) !== 'case')
    return code.isWord(index) && code.text(index + 1) === ':' ? index + 2 : undefined;
  for (let at = index, conditionals = 0; at < limit; at = code.after(at)) {
    if (code.text(at) === '?') conditionals++;
    else if (code.text(at) === ':' && conditionals-- === 0) return at + 1;
  }
  return limit;
}

/** Without the names of types this is a guess, but the expressions that it mistakes are ones that nobody writes. */
function isDeclaration(code: Code, first: number): boolean {
  const index = afterAttributes(code, code.text(first) === '__extension__' ? first + 1 : first);
  if (TYPE_WORDS.has(code.text(index))) return true;
  if (!code.isWord(index) || STATEMENT_WORDS.has(code.text(index)) || ASSEMBLY.has(code.text(index)))
    return false;
  if (code.isWord(index + 1) || code.text(index + 1) === '*') return true;
  const isPointer = code.text(index + 1) === '(' && code.text(index + 2) === '*';
  return isPointer && ['(', '[', '='].includes(code.text(code.after(index + 1)));
}

class Parser {
  readonly boundaries: Boundary[] = [];
  /** After the attribute `fallthrough`, which nothing may part from its label. */
  private fallsThrough = false;

  constructor(private readonly code: Code) {}

  block(open: number, depth: number): number {
    const close = this.code.partner(open);
    let previous: number | undefined;
    for (let at = open + 1; at < close;) {
      const { first, end } = this.labelled(at, close, depth, { previous });
      [previous, at] = [first < end ? first : previous, end];
    }
    this.add({ kind: 'block-end', next: { first: close, end: close + 1 }, previous });
    return this.code.after(open);
  }

  private add(boundary: Boundary): void {
    if (!this.fallsThrough) this.boundaries.push(boundary);
  }

  /** Reads a statement with its labels, and gives it without them. */
  private labelled(
    start: number,
    limit: number,
    depth: number,
    around: Pick<Boundary, 'body' | 'previous'>,
  ): Stretch {
    const { code } = this;
    let first = start;
    for (let end; (end = afterLabel(code, first, limit)) !== undefined && first < limit; first = end) {
      if (first === start) this.add({ kind: 'label', next: { first, end }, ...around });
      this.fallsThrough = false;
    }
    const next = { first, end: first };
    if (first >= limit) return next;
    const bare = afterAttributes(code, first);
    const isIdle = code.text(bare) === ';' && bare === first;
    // An attribute after a label is the label's, and the point before a block is the same as the first one in it.
    if (!isIdle && code.text(bare) !== '{' && (bare === first || first === start)) {
      this.add({ kind: isDeclaration(code, first) ? 'declaration' : 'statement', next, ...around });
    }
    next.end = Math.min(this.statement(bare, limit, depth + 1), limit);
    if (bare > first && code.text(bare) === ';') this.fallsThrough = /fallthrough/.test(code.text(bare - 3));
    return next;
  }

  private statement(first: number, limit: number, depth: number): number {
    const { code } = this;
    const word = code.text(first);
    if (depth > DEEPEST) return limit;
    if (word === '{') return this.block(first, depth);
    if (word === 'do') return this.toSemicolon(this.body(first + 1, limit, depth), limit);
    if (!HEADS.has(word)) return this.toSemicolon(first, limit);
    const end = this.body(code.after(first + 1), limit, depth);
    return word === 'if' && code.text(end) === 'else' ? this.body(end + 1, limit, depth) : end;
  }

  private body(first: number, limit: number, depth: number): number {
    const body = { first, end: first };
    const inner = this.labelled(first, limit, depth, { body });
    body.end = inner.end;
    const word = this.code.text(inner.first);
    // A macro that stands for one statement is mostly a `do { } while (0)`.
    const isSimple = word !== '{' && word !== ';' && (word === 'do' || !STATEMENT_WORDS.has(word));
    if (inner.first < inner.end && isSimple) {
      this.add({ kind: 'block-end', next: { first: body.end, end: body.end }, body, previous: inner.first });
    }
    return body.end;
  }

  private toSemicolon(first: number, limit: number): number {
    let at = first;
    while (at < limit && this.code.text(at) !== ';') at = this.code.after(at);
    return at + 1;
  }
}

/** Whether a brace outside all others starts a function's body, and not a type's or an initial value. */
function opensFunction(code: Code, open: number, declaration: number): boolean {
  let last = open - 1;
  while (code.text(last) === ')' && ATTRIBUTES.has(code.text(code.partner(last) - 1)))
    last = code.partner(last) - 2;
  while (code.text(last) === ']' && code.text(last - 1) === ']') last = code.partner(last) - 1;
  for (let at = declaration; at < open; at = code.after(at)) if (code.text(at) === '=') return false;
  // The semicolon ends the parameters of an old-style definition.
  return [')', ']', ';'].includes(code.text(last));
}

/** Such a function may hold nothing but assembly. */
function isNaked({ tokens }: Code, declaration: number, open: number): boolean {
  return tokens.slice(declaration, open).some(({ text }) => text === 'naked' || text === '__naked__');
}

/** The boundaries in every function of a preprocessed file. None lies in a statement expression. */
export function boundariesOf(code: Code): Boundary[] {
  const parser = new Parser(code);
  for (let at = 0, declaration = 0; at < code.tokens.length; at = code.after(at)) {
    if (code.text(at) === ';') declaration = at + 1;
    else if (code.text(at) === '{' && opensFunction(code, at, declaration))
      declaration = isNaked(code, declaration, at) ? code.after(at) : parser.block(at, 0);
  }
  return parser.boundaries;
}
