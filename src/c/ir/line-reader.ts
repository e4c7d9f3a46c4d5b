import { BINARY_OPCODES, CAST_OPCODES, type IrInstruction, type Operand } from './instruction.js';
import { checkNesting } from './limits.js';
import { bytesOf, nameOf, textOf, Tokens } from './tokens.js';
import { startsType, type IrType, type TypeReader } from './types.js';

const CONSTANT_OPCODES = new Set([...BINARY_OPCODES, ...CAST_OPCODES, 'getelementptr', 'icmp', 'select']);
const VALUE_WORDS = /^(true|false|null|undef|poison|zeroinitializer|asm|blockaddress|splat|addrspacecast)$/;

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

/** Reads the types and operands of one line. */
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

  /** The number of the debug information that is attached to the line. */
  debugNode(): number | undefined {
    const marked = this.tokens.following('!dbg');
    return marked === undefined ? undefined : Number(marked.slice(1));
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

  protected moreOperands(): Operand[] {
    const operands: Operand[] = [];
    while (this.tokens.peek() === ',' && startsType(this.tokens.peek(1))) operands.push(this.operand());
    return operands;
  }
}
