import { DebugInfo } from './debug-info.js';
import type { IrInstruction, Operand } from './instruction.js';
import { InstructionReader } from './instruction-reader.js';
import { IR_LIMITS, UnreadableIr } from './limits.js';
import { LineReader } from './line-reader.js';
import { Metadata } from './metadata.js';
import { nameOf } from './tokens.js';
import { TypeReader, type IrType } from './types.js';

export interface IrGlobal {
  readonly name: string;
  readonly type: IrType;
  /** None for one that is only declared. For an alias, what it stands for. */
  readonly initializer?: Operand;
  readonly kind: 'global' | 'constant' | 'alias';
  readonly threadLocal: boolean;
  readonly align: number;
  /** With its quotes. */
  readonly section?: string;
  readonly debug?: number;
}

export interface IrFunction {
  readonly name: string;
  readonly result: IrType;
  readonly parameters: readonly { readonly name: string; readonly type: IrType }[];
  readonly variadic: boolean;
  /** By label, the entry first. Empty for one that is only declared. */
  readonly blocks: ReadonlyMap<string, readonly IrInstruction[]>;
  /** The number of the `DILocalVariable` that lives at each of these addresses. */
  readonly variables: ReadonlyMap<string, number>;
  readonly debug?: number;
}

const SYMBOL = /@(?:"[^"]*"|[-\w.$]+)/;
const LABEL = /^("[^"]*"|[-\w.$]+):/;
const DEBUG_LINE = /^\s*(#dbg_|(tail )?call void @llvm\.dbg\.)/;
const DECLARED_VARIABLE = /declare\(.* (%(?:"[^"]*"|[-\w.$]+)), (?:metadata )?!(\d+),/;

/** The text that clang writes. Most of it comes from headers and is never used, so each part is read on demand. */
export class IrModule {
  readonly debug: DebugInfo;
  readonly globals: readonly IrGlobal[];
  private readonly lines: readonly string[];
  private readonly types: TypeReader;
  private readonly functionLines = new Map<string, number>();
  private readonly functions = new Map<string, IrFunction>();

  constructor(text: string) {
    if (text.length > IR_LIMITS.characters)
      throw new UnreadableIr(`it is longer than ${IR_LIMITS.characters / 2 ** 20} MiB`);
    const target = /^target triple = "(.*)"/m.exec(text)?.[1] ?? '';
    if (!target.startsWith('x86_64') || /x32$|windows/.test(target))
      throw new UnreadableIr('it is not for x86-64 with 64-bit pointers and longs');
    this.lines = text.split(/\r?\n/);
    const definitions = new Map<string, string>();
    const nodes = new Map<number, string>();
    const globals: string[] = [];
    this.lines.forEach((line, index) => {
      if (line[0] === '!') nodes.set(parseInt(line.slice(1, 12)), line);
      else if (line[0] === '@') globals.push(line);
      else if (line[0] === '%') {
        const [name, definition = ''] = line.split(' = type ');
        definitions.set(name, definition);
      } else if (line.startsWith('define ') || line.startsWith('declare '))
        this.functionLines.set(nameOf(SYMBOL.exec(line)?.[0] ?? ''), index);
    });
    this.types = new TypeReader(definitions, /^target datalayout = .*i128:128/m.test(text) ? 16 : 8);
    this.debug = new DebugInfo(new Metadata(nodes));
    this.globals = globals.map((line) => this.readGlobal(line));
  }

  hasFunction(name: string): boolean {
    return this.functionLines.has(name);
  }

  /** Whether a function is declared so that it may be missing, with the address 0. */
  mayBeMissing(name: string): boolean {
    return /^declare [^@]*\bextern_weak\b/.test(this.lines[this.functionLines.get(name) ?? -1] ?? '');
  }

  function(name: string): IrFunction | undefined {
    const line = this.functionLines.get(name);
    if (line !== undefined && !this.functions.has(name))
      this.functions.set(name, this.readFunction(name, line));
    return this.functions.get(name);
  }

  /** On how many lines a function is called or has its address taken. Its name must need no quotes. */
  mentionsOf(name: string): number {
    const own = this.functionLines.get(name);
    if (own === undefined) return 0;
    const mention = new RegExp(`@${name}(?![-\\w.$])`);
    return this.lines.filter((line, index) => index !== own && mention.test(line)).length;
  }

  /** The functions that are named other than to call them, and other than in a call of one of `except`. */
  addressTaken(except: readonly string[]): string[] {
    const taken = new Set<string>();
    const mention = new RegExp(`(${SYMBOL.source})(\\(?)`, 'g');
    for (const line of this.lines) {
      if (line[0] === '!' || line.startsWith('@llvm.') || !line.includes('@')) continue;
      if (except.some((callee) => line.includes(`@${callee}(`))) continue;
      for (const [, symbol, called] of line.matchAll(mention)) if (called === '') taken.add(nameOf(symbol));
    }
    return [...taken].filter((name) => this.hasFunction(name));
  }

  private readGlobal(line: string): IrGlobal {
    const reader = new LineReader(line, this.types);
    const { tokens } = reader;
    const name = nameOf(tokens.next());
    const words = new Set<string>();
    while (!['global', 'constant', 'alias', 'ifunc'].includes(tokens.peek())) words.add(tokens.next());
    const word = tokens.next();
    const kind = word === 'constant' || word === 'alias' ? word : 'global';
    const type = reader.type();
    const isDeclared = words.has('external') || words.has('extern_weak') || word === 'ifunc';
    return {
      name,
      type,
      kind,
      initializer: isDeclared ? undefined : kind === 'alias' ? reader.operand() : reader.value(type),
      threadLocal: words.has('thread_local'),
      align: Number(tokens.following('align')) || type.align,
      section: tokens.following('section'),
      debug: reader.debugNode(),
    };
  }

  private readFunction(name: string, start: number): IrFunction {
    const reader = new LineReader(this.lines[start], this.types);
    const { tokens } = reader;
    const isDefined = tokens.next() === 'define';
    const result = reader.type();
    tokens.next();
    tokens.expect('(');
    const written = tokens.list(')', () => {
      if (tokens.accept('...')) return [];
      const type = reader.type();
      while (tokens.peek() !== ',' && tokens.peek() !== ')') tokens.skipGroup();
      return [{ name: nameOf(tokens.peek(-1)), type }];
    });
    const parameters = written.flat();
    // An entry without a label takes the first number that the parameters leave.
    const entry = `${parameters.filter((parameter) => /^\d+$/.test(parameter.name)).length}`;
    return {
      name,
      result,
      parameters,
      variadic: written.length > parameters.length,
      debug: reader.debugNode(),
      ...(isDefined ? this.readBody(start + 1, entry) : { blocks: new Map(), variables: new Map() }),
    };
  }

  private readBody(start: number, entry: string): Pick<IrFunction, 'blocks' | 'variables'> {
    const blocks = new Map<string, IrInstruction[]>();
    const variables = new Map<string, number>();
    let block: IrInstruction[] | undefined;
    let index = start;
    const nextLine = (): string => {
      if (index >= this.lines.length) throw new UnreadableIr('a function has no end');
      return this.lines[index++];
    };
    for (let line = nextLine(); line !== '}'; line = nextLine()) {
      const label = LABEL.exec(line);
      if (label !== null) blocks.set(nameOf(`%${label[1]}`), (block = []));
      else if (DEBUG_LINE.test(line)) {
        const declared = DECLARED_VARIABLE.exec(line);
        if (declared !== null) variables.set(nameOf(declared[1]), Number(declared[2]));
      } else if (!/^\s*(;|$)/.test(line)) {
        const parts = [line];
        if (line.endsWith('[')) while (!/^\s*]/.test(parts[parts.length - 1])) parts.push(nextLine());
        if (block === undefined) blocks.set(entry, (block = []));
        block.push(new InstructionReader(parts.join(' '), this.types).instruction());
      }
    }
    return { blocks, variables };
  }
}
