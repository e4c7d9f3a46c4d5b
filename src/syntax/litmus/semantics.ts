import type { Expression } from '../../program/expression.js';
import type { Automaton } from './automaton.js';
import { binary, constant, shifted, times, truncated, zeroExtended, type WordSize } from './expressions.js';
import { arithmeticFlags, type Flag, FLAGS, type FlagValues, logicFlags, shiftFlags } from './flags.js';
import type { MemoryOperand, RegisterOperand } from './operands.js';
import type { Operation, Source } from './operations.js';
import { type Dialect, extract, merge, wholeRegister } from './registers.js';

/** What one instruction needs to know of its thread. */
export interface ThreadContext {
  readonly automaton: Automaton;
  readonly dialect: Dialect;
  readonly word: WordSize;
  /** The size of an instruction that states none. */
  readonly defaultBits: number;
  /** The flags that some instruction of the thread tests. No other is computed. */
  readonly flags: ReadonlySet<Flag>;
}

const LOGIC = { and: '&', or: '|', xor: '^', test: '&' } as const;

/** What x86 instructions do, in the paper's instructions. */
export class Semantics {
  private readonly automaton: Automaton;
  private readonly word: WordSize;
  private readonly bits: number;

  constructor(
    private readonly operation: Operation,
    private readonly thread: ThreadContext,
  ) {
    this.automaton = thread.automaton;
    this.word = thread.word;
    this.bits = Math.min(operation.bits ?? thread.defaultBits, thread.word);
  }

  /** `target` is the label where a jump or `ret` goes. */
  lower(target: number): void {
    if (this.operation.locked) this.automaton.emit({ kind: 'lock' });
    this.execute(target);
    if (this.operation.locked) this.automaton.emit({ kind: 'unlock' });
  }

  private execute(target: number): void {
    const { automaton } = this;
    const { mnemonic, operands } = this.operation;
    const [destination, source] = operands;
    switch (mnemonic) {
      case 'nop':
        return;
      case 'mfence':
        return automaton.emit({ kind: 'mfence' });
      case 'jmp':
      case 'ret':
        automaton.emit({ kind: 'skip' });
        return automaton.goto(target);
      case 'j':
        return automaton.choose(this.condition(), () => automaton.goto(target));
      case 'set':
        return this.write(destination, this.condition());
      case 'cmov': {
        // The processor loads the source even when it does not move it.
        const value = this.read(source, 'operand');
        // And it clears the upper half of a destination of 32 bits.
        const keep = (): void => this.write(destination, this.read(destination, 'old'));
        const clears = this.bits === 32 && this.word === 64;
        return automaton.choose(
          this.condition(),
          () => this.write(destination, value),
          clears ? keep : undefined,
        );
      }
      case 'mov':
        return this.move(destination, source);
      case 'lea':
        return this.write(destination, this.addressOf(source as MemoryOperand));
      case 'xchg':
      case 'xadd':
        return this.exchange(destination, source as RegisterOperand);
      case 'cmpxchg':
        return this.compareAndExchange(destination, source);
      default:
        return this.calculate(destination, source);
    }
  }

  private move(destination: Source, source: Source): void {
    const isWhole =
      destination.kind === 'register' && Math.min(this.bits, destination.bits ?? 64) >= this.word;
    if (isWhole && source.kind === 'memory') this.read(source, destination.register);
    else this.write(destination, this.read(source, 'operand'));
  }

  private calculate(destination: Source, source: Source | undefined): void {
    const { mnemonic } = this.operation;
    const right = source === undefined ? constant(1) : this.read(source, 'operand');
    const [result, flags] = this.outcome(this.read(destination, 'old'), right);
    this.setFlags(flags);
    if (mnemonic !== 'cmp' && mnemonic !== 'test') this.write(destination, result);
  }

  private outcome(left: Expression, right: Expression): [result: Expression, FlagValues] {
    const { bits } = this;
    const { mnemonic } = this.operation;
    switch (mnemonic) {
      case 'and':
      case 'or':
      case 'xor':
      case 'test': {
        const result = binary(left, LOGIC[mnemonic], right);
        return [result, logicFlags(result, bits)];
      }
      case 'not':
        return [binary(left, '^', -1), {}];
      case 'neg':
        return [binary(constant(0), '-', left, bits), arithmeticFlags(constant(0), '-', left, bits)];
      case 'shl': {
        const count = shiftCount(this.operation);
        return [shifted(left, count, bits), shiftFlags(left, count, bits)];
      }
      default: {
        const operator = ['add', 'inc', 'xadd'].includes(mnemonic) ? '+' : '-';
        const flags = arithmeticFlags(left, operator, right, bits);
        const keepsCarry = mnemonic === 'inc' || mnemonic === 'dec';
        return [binary(left, operator, right, bits), keepsCarry ? { ...flags, CF: undefined } : flags];
      }
    }
  }

  /** The register is written last, since the address may depend on it. */
  private exchange(destination: Source, source: RegisterOperand): void {
    const old = this.snapshot(destination);
    const value = this.read(source, 'operand');
    const [result, flags] = this.operation.mnemonic === 'xadd' ? this.outcome(old, value) : [value, {}];
    this.setFlags(flags);
    this.write(destination, result);
    const isSame =
      destination.kind === 'register' &&
      destination.register === source.register &&
      destination.shift === source.shift;
    if (!isSame) this.write(source, old);
  }

  /** As in herdtools7, and as `cas` does, a failed comparison stores nothing. */
  private compareAndExchange(destination: Source, source: Source): void {
    const register = wholeRegister('ax', this.thread.dialect);
    const accumulator: RegisterOperand = { kind: 'register', register, bits: this.bits, shift: 0 };
    const [expected, old] = [this.read(accumulator, 'operand'), this.read(destination, 'old')];
    this.setFlags(arithmeticFlags(expected, '-', old, this.bits));
    this.automaton.choose(
      binary(expected, '==', old),
      () => this.write(destination, this.read(source, 'operand')),
      () => this.write(accumulator, old),
    );
  }

  /** The operand's value, in a register that writing to the operand leaves alone. */
  private snapshot(operand: Source): Expression {
    const value = this.read(operand, 'old');
    if (operand.kind === 'memory') return value;
    const copy = this.automaton.register('old');
    this.automaton.emit({ kind: 'assign', register: copy.register, value }, true);
    return copy;
  }

  /** An operand in memory is loaded into the register `scratch`. */
  private read(operand: Source, scratch: string): Expression {
    const { automaton, bits, word } = this;
    if (operand.kind === 'immediate') return truncated(operand.value, bits, word);
    if (operand.kind === 'register') {
      const part = { ...operand, bits: Math.min(bits, operand.bits ?? bits) };
      return extract(part, automaton.register(operand.register), word);
    }
    const address = this.addressOf(operand);
    const loaded = automaton.register(scratch);
    automaton.emit({ kind: 'load', register: loaded.register, address });
    return truncated(loaded, bits, word);
  }

  private write(operand: Source, result: Expression): void {
    const { automaton, bits, word } = this;
    const value = truncated(result, bits, word);
    if (operand.kind === 'memory') automaton.emit({ kind: 'store', address: this.addressOf(operand), value });
    if (operand.kind !== 'register') return;
    const whole = automaton.register(operand.register);
    // An instruction that touches memory shows in a witness as its accesses.
    const synthetic = this.operation.operands.some(({ kind }) => kind === 'memory');
    automaton.emit(
      { kind: 'assign', register: whole.register, value: merge(operand, whole, value, word) },
      synthetic,
    );
  }

  /** An address that is made of 32-bit registers has 32 bits. */
  private addressOf({ address }: MemoryOperand): Expression {
    const { automaton, word } = this;
    const bits = address.some((summand) => summand.kind === 'scaled' && summand.part.bits === 32) ? 32 : word;
    const summands = address.map((summand) =>
      summand.kind === 'scaled'
        ? times(extract(summand.part, automaton.register(summand.part.register), word), summand.scale, bits)
        : summand,
    );
    const sum = summands.reduce((left, right) => binary(left, '+', right, bits));
    return bits === 32 ? zeroExtended(sum, word) : sum;
  }

  private condition(): Expression {
    return this.operation.condition?.((flag) => this.automaton.register(flag)) ?? constant(1);
  }

  private setFlags(values: FlagValues): void {
    for (const flag of FLAGS) {
      const value = values[flag];
      if (value === undefined || !this.thread.flags.has(flag)) continue;
      this.automaton.emit({ kind: 'assign', register: this.automaton.register(flag).register, value }, true);
    }
  }
}

/** The processor uses only the low bits of the count. */
export function shiftCount({ operands: [, count], bits }: Operation): number {
  const value = count.kind === 'immediate' && count.value.kind === 'constant' ? count.value.value : 0;
  return Number(value) & (bits === 64 ? 63 : 31);
}
