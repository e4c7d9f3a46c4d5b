import {
  BINARY_OPCODES,
  CAST_OPCODES,
  FLOATING_POINT,
  type IrInstruction,
  type Operand,
} from './instruction.js';
import { UnreadableIr } from './limits.js';
import { LineReader } from './line-reader.js';
import { nameOf } from './tokens.js';
import { BOOLEAN, partOf, POINTER, structOf, VOID } from './types.js';

const ORDERINGS = new Set(['unordered', 'monotonic', 'acquire', 'release', 'acq_rel', 'seq_cst']);

type Details = Omit<IrInstruction, 'opcode'>;

/** Reads a line of a function's body. */
export class InstructionReader extends LineReader {
  /** Whatever is wrong with the line matters only if a thread gets there. */
  instruction(): IrInstruction {
    const { tokens } = this;
    const result = tokens.peek(1) === '=' ? nameOf(tokens.next()) : undefined;
    tokens.accept('=');
    if (tokens.peek().endsWith('tail')) tokens.next();
    // Such an access is not kept in order with the others, so it must not pass for one of them.
    const opcode = tokens.following('!nontemporal') === undefined ? tokens.next() : 'nontemporal';
    const location = this.debugNode();
    try {
      return { opcode, result, location, ...this.details(opcode) };
    } catch (error) {
      if (!(error instanceof UnreadableIr)) throw error;
      return { opcode, result, location, type: VOID, operands: [], unread: true };
    }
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
