import type { Range } from '../../syntax/lines.js';

/** A directive is one token, with the comments on its line. */
export interface Token extends Range {
  readonly kind: 'word' | 'literal' | 'punctuator' | 'comment' | 'directive';
  readonly text: string;
}

export const SPLICE = String.raw`\\[ \t]*(?:\r\n?|\n)`;
const COMMENT = String.raw`/\*[^]*?(?:\*/|(?![^]))|//(?:${SPLICE}|[^\r\n\\]+|\\)*`;
// As for clang, a quote that is left open ends with its line.
const quoted = (quote: string): string =>
  String.raw`${quote}(?:${SPLICE}|\\[^]|[^${quote}\\\r\n]+)*${quote}?`;
const QUOTED = `${quoted('"')}|${quoted("'")}`;

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'y');
const BLANK = sticky(String.raw`(?:\s+|${SPLICE})*`);
const PATTERNS: Readonly<Record<Token['kind'], RegExp>> = {
  word: sticky(String.raw`(?:[\w$\u00a1-\uffff]+|${SPLICE}(?=\w))+`),
  literal: sticky(String.raw`${QUOTED}|\d(?:[eEpP][+-]|'?\w|\.)*`),
  punctuator: /->|\+\+|--|&&|\|\||::|<<=?|>>=?|<[%:]|[%:]>|[-+*/%&|^=!<>]=|[^]/y,
  comment: sticky(COMMENT),
  directive: sticky(String.raw`(?:[^\r\n\\/"']+|${SPLICE}|${COMMENT}|${QUOTED}|[\\/])+`),
};
const DIGRAPHS: Readonly<Record<string, string>> = { '<%': '{', '%>': '}', '<:': '[', ':>': ']' };

/** Punctuators that begin no longer one. */
const SINGLE = '(),;{}[]';
const [SPACE, BACKSLASH, ASCII_END] = [0x20, 0x5c, 0x7e];

function kindAt(text: string, at: number): Token['kind'] {
  const first = text[at];
  if ((first >= 'a' && first <= 'z') || first === '_' || (first >= 'A' && first <= 'Z')) return 'word';
  if ((first >= '0' && first <= '9') || first === '"' || first === "'") return 'literal';
  if (first === '/') return text[at + 1] === '*' || text[at + 1] === '/' ? 'comment' : 'punctuator';
  if (first === '#' || (first === '%' && text[at + 1] === ':')) return 'directive';
  return first === '$' || first > '\u00a0' ? 'word' : 'punctuator';
}

/** For a quick pass over the preprocessor's output: its directives, braces and comments, and all that could hide one. */
export const LANDMARKS = String.raw`^#.*|[{}]|<%|%>|${COMMENT}|${QUOTED}|\b\d\w*'[\w']*`;

/** The preprocessor's tokens, of every branch of every `#if`. It takes any text. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let codeEnd = 0;
  for (let end = 0; ;) {
    let start = end;
    // Most tokens follow a single space or none, which needs no pattern.
    if (text.charCodeAt(start) === SPACE) start++;
    const first = text.charCodeAt(start);
    if (first <= SPACE || first === BACKSLASH || first > ASCII_END) {
      BLANK.lastIndex = start;
      BLANK.test(text);
      start = BLANK.lastIndex;
    }
    if (start >= text.length) return tokens;
    if (SINGLE.includes(text[start])) {
      tokens.push({ kind: 'punctuator', text: text[start], start, end: (codeEnd = end = start + 1) });
      continue;
    }
    let kind = kindAt(text, start);
    if (kind === 'directive' && codeEnd > 0 && !hasLineEnd(text, codeEnd, start)) kind = 'punctuator';
    const pattern = PATTERNS[kind];
    pattern.lastIndex = start;
    pattern.test(text);
    end = pattern.lastIndex;
    const spelling = text.slice(start, end);
    const digraph = kind === 'punctuator' && spelling.length === 2 ? DIGRAPHS[spelling] : undefined;
    tokens.push({ kind, text: digraph ?? spelling, start, end });
    if (kind !== 'comment') codeEnd = end;
  }
}

export function hasLineEnd(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text[at] === '\n' || text[at] === '\r') return true;
  return false;
}

export function isCode({ kind }: Token): boolean {
  return kind !== 'comment' && kind !== 'directive';
}

/** The index of the first item that ends after `offset`, or the length. */
export function indexAt(items: readonly Range[], offset: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Tokens without comments and directives, with their brackets paired. */
export class Code {
  private readonly partners: Int32Array;

  constructor(readonly tokens: readonly Token[]) {
    this.partners = new Int32Array(tokens.length);
    const open: number[] = [];
    for (let index = 0; index < tokens.length; index++) {
      this.partners[index] = index;
      const { kind, text } = tokens[index];
      if (kind !== 'punctuator') continue;
      if (text === '(' || text === '[' || text === '{') open.push(index);
      else if (text === ')' || text === ']' || text === '}') {
        const opener = open.pop() ?? index;
        this.partners[opener] = index;
        this.partners[index] = opener;
      }
    }
  }

  /** Empty beyond either end. */
  text(index: number): string {
    return index >= 0 && index < this.tokens.length ? this.tokens[index].text : '';
  }

  isWord(index: number): boolean {
    return index >= 0 && index < this.tokens.length && this.tokens[index].kind === 'word';
  }

  /** The other bracket of a pair. Any other token is its own partner. */
  partner(index: number): number {
    return this.partners[index] ?? index;
  }

  /** The index after a token, or after the whole group that it opens. */
  after(index: number): number {
    return Math.max(index, this.partner(index)) + 1;
  }

  range(first: number, last: number): Range {
    return { start: this.tokens[first].start, end: this.tokens[last].end };
  }
}
