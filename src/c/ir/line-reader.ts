import {
  BINARY_OPCODES,
  CAST_OPCODES,
  FLOATING_POINT,
  type IrInstruction,
  type Operand,
} from './instruction.js';
import { checkNesting, UnreadableIr } from './limits.js';
import { bytesOf, nameOf, textOf, Tokens } from './tokens.js';
import {
  BOOLEAN,
  partOf,
  POINTER,
  startsType,
  structOf,
  VOID,
  type IrType,
  type TypeReader,
} from './types.js';

const ORDERINGS = new Set(['unordered', 'monotonic', 'acquire', 'release', 'acq_rel', 'seq_cst']);
const CONSTANT_OPCODES = new Set([...BINARY_OPCODES, ...CAST_OPCODES, 'getelementptr', 'icmp', 'select']);
const VALUE_WORDS = /^(true|false|null|undef|poison|zeroinitializer|asm|blockaddress|splat|addrspacecast)$/;

type Details = Omit<IrInstruction, 'opcode'>;

function startsValue(token: string): boolean {
  return /^([^a-z]|c")/.test(token) || VALUE_WORDS.test(token) || CONSTANT_OPCODES.has(token);
}

/** LLVM writes a `float` as the `double` of the same value. */
function floatBits(token: string, bits: number): bigint | undefined {
  const view = new DataView(new ArrayBuffer(8));
  if (/^0x[0-9A-F]{1,16}$/.test(token)) view.setBigUint64(0, BigInt(token));
  else if (/^-?\d+\.\d*(e[-+]\d+)?$/.test(token)) view.setFloat64(0, Number(token));
  else return undefined;
  if (bits === 64) return view.getBigInt64(0);
  view.setFloat32(0, view.getFloat64(0));
  return bits === 32 ? BigInt(view.getInt32(0)) : undefined;
}

/** Reads the types, operands and instruction of one line. */
export class LineReader {
  readonly tokens: Tokens;
  private depth = 0;

  constructor(
    line: string,
    private readonly types: TypeReader,
  ) {
    this.tokens = new Tokens(line);
  }

  /** The next type, past any flags and attributes. */
  type(): IrType {
    while (!startsType(this.tokens.peek())) this.tokens.skipGroup();
    return this.types.read(this.tokens);
  }

  /** A type, its attributes and a value. */
  operand(): Operand {
    const { tokens } = this;
    const type = this.type();
    let byValue: IrType | undefined;
    while (!startsValue(tokens.peek())) {
      const attribute = tokens.next();
      if (attribute === 'byval' && tokens.accept('(')) {
        byValue = this.type();
        tokens.expect(')');
      } else if (attribute === 'align' || tokens.peek() === '(') tokens.skipGroup();
    }
    return byValue === undefined ? this.value(type) : { ...this.value(type), byValue };
  }

  value(type: IrType): Operand {
    checkNesting(++this.depth);
    const value = this.nestedValue(type);
    this.depth--;
    return value;
  }

  /** Whatever is wrong with the line matters only if a thread gets there. */
  instruction(): IrInstruction {
    const { tokens } = this;
    const result = tokens.peek(1) === '=' ? nameOf(tokens.next()) : undefined;
    tokens.accept('=');
    if (tokens.peek().endsWith('tail')) tokens.next();
    // Such an access is not kept in order with the others, so it must not pass for one of them.
    const opcode = tokens.following('!nontemporal') === undefined ? tokens.next() : 'nontemporal';
    const marked = tokens.following('!dbg');
    const location = marked === undefined ? undefined : Number(marked.slice(1));
    try {
      return { opcode, result, location, ...this.details(opcode) };
    } catch (error) {
      if (!(error instanceof UnreadableIr)) throw error;
      return { opcode, result, location, type: VOID, operands: [], unread: true };
    }
  }

  private nestedValue(type: IrType): Operand {
    const { tokens } = this;
    const token = tokens.next();
    if (token[0] === '%') return { type, kind: 'local', name: nameOf(token) };
    if (token[0] === '@') return { type, kind: 'global', name: nameOf(token) };
    if (/^-?\d{1,1300}$/.test(token)) return { type, kind: 'integer', value: BigInt(token) };
    if (token === 'true') return { type, kind: 'integer', value: 1n };
    if (token === 'false' || token === 'null' || token === 'zeroinitializer') return { type, kind: 'zero' };
    if (token === 'undef' || token === 'poison') return { type, kind: 'undefined' };
    if (token.startsWith('c"')) return { type, kind: 'bytes', bytes: bytesOf(token) };
    if (token === 'asm') return this.assembly(type);
    if (token === '[' || token === '{' || token === '<') {
      const packed = token === '<' && tokens.accept('{');
      const closer = token === '[' ? ']' : token === '{' || packed ? '}' : '>';
      const elements = tokens.list(closer, () => this.operand());
      if (packed) tokens.expect('>');
      return closer === '>' ? { type, kind: 'unknown' } : { type, kind: 'aggregate', elements };
    }
    if (CONSTANT_OPCODES.has(token))
      return { type, kind: 'expression', instruction: this.constant(token, type) };
    const value = type.kind === 'float' ? floatBits(token, type.bits) : undefined;
    if (value !== undefined) return { type, kind: 'integer', value };
    if (tokens.peek() === '(') tokens.skipGroup();
    return { type, kind: 'unknown' };
  }

  private assembly(type: IrType): Operand {
    const { tokens } = this;
    let intel = false;
    while (!tokens.peek().startsWith('"')) intel = tokens.next() === 'inteldialect' || intel;
    const template = textOf(tokens.next());
    tokens.expect(',');
    return { type, kind: 'assembly', template, constraints: textOf(tokens.next()), intel };
  }

  private constant(opcode: string, type: IrType): IrInstruction {
    const { tokens } = this;
    const operation = opcode === 'icmp' ? tokens.next() : undefined;
    while (!tokens.accept('(')) tokens.next();
    const element = opcode === 'getelementptr' ? this.type() : undefined;
    const operands = [this.operand(), ...this.moreOperands()];
    if (tokens.accept('to')) this.type();
    tokens.expect(')');
    return { opcode, type, operands, operation, element };
  }

  private moreOperands(): Operand[] {
    const operands: Operand[] = [];
    while (this.tokens.peek() === ',' && startsType(this.tokens.peek(1))) operands.push(this.operand());
    return operands;
  }

  private operands(count: number): Operand[] {
    return Array.from({ length: count }, () => this.operand());
  }

  private pair(): Operand[] {
    const left = this.operand();
    this.tokens.expect(',');
    return [left, this.value(left.type)];
  }

  private label(): string {
    this.tokens.accept(',');
    this.tokens.expect('label');
    return nameOf(this.tokens.next());
  }

  private details(opcode: string): Details {
    const { tokens } = this;
    if (BINARY_OPCODES.has(opcode)) {
      const operands = this.pair();
      return { type: operands[0].type, operands };
    }
    if (CAST_OPCODES.has(opcode)) return { operands: [this.operand()], type: this.type() };
    if (FLOATING_POINT.test(opcode)) {
      if (/to|trunc|ext/.test(opcode)) this.operand();
      return { type: opcode === 'fcmp' ? BOOLEAN : this.type(), operands: [] };
    }
    switch (opcode) {
      case 'icmp':
        tokens.accept('samesign');
        return { type: BOOLEAN, operation: tokens.next(), operands: this.pair() };
      case 'select':
      case 'freeze': {
        const operands = this.operands(opcode === 'select' ? 3 : 1);
        return { type: operands[operands.length - 1].type, operands };
      }
      case 'alloca':
        return { type: POINTER, element: this.type(), operands: this.moreOperands(), align: this.align() };
      case 'getelementptr':
        return { type: POINTER, element: this.type(), operands: [this.operand(), ...this.moreOperands()] };
      case 'extractvalue':
      case 'insertvalue': {
        const operands = this.operands(opcode === 'insertvalue' ? 2 : 1);
        const indices: number[] = [];
        while (tokens.accept(',') && /^\d/.test(tokens.peek())) indices.push(tokens.count());
        const part = indices.reduce((type, index) => partOf(type, index).type, operands[0].type);
        return { type: opcode === 'insertvalue' ? operands[0].type : part, operands, indices };
      }
      case 'call': {
        const type = this.type();
        const callee = this.value(POINTER);
        tokens.expect('(');
        return { type, operands: [callee, ...tokens.list(')', () => this.operand())] };
      }
      case 'load':
      case 'store':
      case 'cmpxchg':
      case 'atomicrmw':
      case 'fence':
        return this.access(opcode);
      default:
        return this.control(opcode);
    }
  }

  private align(): number {
    return Number(this.tokens.following('align')) || 1;
  }

  private access(opcode: string): Details {
    const { tokens } = this;
    if (!tokens.accept('atomic')) tokens.accept('weak');
    const volatile = tokens.accept('volatile');
    const operation = opcode === 'atomicrmw' ? tokens.next() : undefined;
    let type = opcode === 'load' ? this.type() : VOID;
    const operands = this.operands({ fence: 0, load: 1, cmpxchg: 3 }[opcode] ?? 2);
    if (opcode === 'atomicrmw') type = operands[1].type;
    if (opcode === 'cmpxchg') type = structOf([operands[1].type, BOOLEAN]);
    const singleThread = tokens.accept('syncscope') && tokens.peek(1) === '"singlethread"';
    if (tokens.peek() === '(') tokens.skipGroup();
    const ordering = ORDERINGS.has(tokens.peek()) ? tokens.next() : undefined;
    return { type, operands, volatile, operation, ordering, singleThread, align: this.align() };
  }

  private control(opcode: string): Details {
    const { tokens } = this;
    const operands: Operand[] = [];
    const labels: string[] = [];
    let type = VOID;
    if (opcode === 'ret') {
      if (tokens.peek() !== 'void' || tokens.peek(1) === '(') operands.push(this.operand());
    } else if (opcode === 'br') {
      if (tokens.peek() === 'label') labels.push(this.label());
      else {
        operands.push(this.operand());
        labels.push(this.label(), this.label());
      }
    } else if (opcode === 'switch') {
      do {
        operands.push(this.operand());
        labels.push(this.label());
        tokens.accept('[');
      } while (!tokens.accept(']'));
    } else if (opcode === 'phi') {
      type = this.type();
      while (tokens.accept('[')) {
        operands.push(this.value(type));
        tokens.expect(',');
        labels.push(nameOf(tokens.next()));
        tokens.expect(']');
        tokens.accept(',');
      }
    } else if (opcode !== 'unreachable') throw new UnreadableIr('an opcode is unknown');
    return { type, operands, labels };
  }
}
