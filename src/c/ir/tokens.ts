import { UnreadableIr } from './limits.js';

const TOKEN = /[c%@!$]?"[^"]*"|[%@!#]?[-+\w.$]+|\S/g;
const OPENERS = new Set(['(', '[', '{', '<']);
const CLOSERS = new Set([')', ']', '}', '>']);

/** The tokens of one line, and a position in them. */
export class Tokens {
  position = 0;
  private readonly tokens: readonly string[];

  constructor(line: string) {
    this.tokens = line.match(TOKEN) ?? [];
  }

  /** Empty past the end. */
  at(position: number): string {
    return this.tokens[position] ?? '';
  }

  peek(ahead = 0): string {
    return this.at(this.position + ahead);
  }

  next(): string {
    if (this.position >= this.tokens.length) throw new UnreadableIr('a line ends too early');
    return this.tokens[this.position++];
  }

  accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw new UnreadableIr(`a line lacks "${token}"`);
  }

  count(): number {
    const token = this.next();
    if (!/^\d+$/.test(token)) throw new UnreadableIr('a line lacks a number');
    return Number(token);
  }

  /** The token after the next `word`, wherever that is. */
  following(word: string): string | undefined {
    const index = this.tokens.indexOf(word, this.position);
    return index < 0 ? undefined : this.at(index + 1);
  }

  /** The position after the token at `start`, or after the bracket that closes it. */
  endOfGroup(start: number): number {
    let depth = 0;
    for (let position = start; position < this.tokens.length; position++) {
      if (OPENERS.has(this.tokens[position])) depth++;
      else if (CLOSERS.has(this.tokens[position])) depth--;
      if (depth <= 0) return position + 1;
    }
    throw new UnreadableIr('a line ends too early');
  }

  skipGroup(): void {
    this.position = this.endOfGroup(this.position);
  }

  /** Items between commas, up to and including `closer`. */
  list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.accept(closer)) return items;
    do items.push(item());
    while (this.accept(','));
    this.expect(closer);
    return items;
  }
}

/** The bytes between the quotes of a token. */
export function bytesOf(token: string): Buffer {
  const escaped = Buffer.from(token.slice(token.indexOf('"') + 1, -1)).toString('latin1');
  const plain = escaped.replace(/\\([0-9A-Fa-f]{2}|\\)/g, (_, code: string) =>
    code === '\\' ? code : String.fromCharCode(parseInt(code, 16)),
  );
  return Buffer.from(plain, 'latin1');
}

export function textOf(token: string): string {
  return token.includes('\\') ? bytesOf(token).toString() : token.slice(token.indexOf('"') + 1, -1);
}

/** `%x`, `@x` and `@"x"` without their marks. A symbol that `asm` has named may start with the byte 1. */
export function nameOf(token: string): string {
  return token.endsWith('"') ? textOf(token).replace('\u0001', '') : token.slice(1);
}
