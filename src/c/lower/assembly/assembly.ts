import type { Expression } from '../../../program/expression.js';
import { quote } from '../../../syntax/nearest.js';
import type { Operand } from '../../ir/instruction.js';
import type { IrType } from '../../ir/types.js';
import { Builder } from '../builder.js';
import { newBlock, type Block } from '../flow.js';
import { Refusal } from '../limits.js';
import { ONE, unary, valueOf } from '../terms.js';
import type { Datum } from '../translate/datum.js';
import { Operands, UnknownAssembly, type Place } from './operands.js';
import { OPERATIONS } from './operations.js';
import { Processor } from './processor.js';
import { asWritten, statementsOf } from './statements.js';

const SUFFIX_BITS = new Map(Object.entries({ b: 8, w: 16, l: 32, q: 64 }));
/** TSO keeps loads in order, and stores too, so `lfence` and `sfence` add nothing. */
const IDLE = /^(pause|nop|lfence|sfence|prefetch\w*|\.(p2align|balign|align))$/;
const TRAPS = /^(ud2|int3|hlt)$/;
/** The registers into which these put what we cannot know. */
const INQUIRIES = new Map(
  Object.entries({ rdtsc: ['ax', 'dx'], rdtscp: ['ax', 'cx', 'dx'], cpuid: ['ax', 'bx', 'cx', 'dx'] }),
);
/** For `syscall`: the number, and then the arguments. */
const KERNEL_REGISTERS = ['ax', 'di', 'si', 'dx', 'r10', 'r8', 'r9'];

type Kernel = (args: readonly Expression[]) => Expression;

class Assembler {
  private readonly labels = new Map<number, Block>();

  constructor(
    private readonly processor: Processor,
    private readonly statements: readonly string[],
    private readonly kernel: Kernel,
  ) {}

  /** A statement that we don't know is refused on its own path, as others may jump past it. */
  run(): void {
    const { code } = this.processor;
    this.statements.forEach((statement, index) => {
      if (statement.endsWith(':')) code.resumeAt(this.label(index));
      else if (code.isReached) code.refusing(() => naming(statement, () => this.translate(index)));
    });
  }

  private translate(index: number): void {
    const { processor } = this;
    const { code } = processor;
    const [, lock, written = '', rest] = /^(lock )?(\S+)\s*(.*)/.exec(this.statements[index]) ?? [];
    const mnemonic = written.toLowerCase();
    if (lock !== undefined) return this.compute(mnemonic, rest, true);
    if (IDLE.test(mnemonic)) return;
    if (mnemonic === 'mfence') return code.emit({ kind: 'mfence' });
    if (INQUIRIES.has(mnemonic)) return this.inquire(mnemonic);
    if (mnemonic === 'syscall') return this.callKernel();
    if (TRAPS.test(mnemonic)) return code.fail('assertion', 'The program traps.');
    if (mnemonic[0] === 'j') {
      const target = this.label(this.find(rest, index));
      return code.when(mnemonic === 'jmp' ? ONE : processor.holds(mnemonic.slice(1)), () =>
        code.jump(target),
      );
    }
    this.compute(mnemonic, rest, false);
  }

  private compute(mnemonic: string, written: string, hasLock: boolean): void {
    const { code, operands } = this.processor;
    const places = written.split(',').map((text) => operands.parse(text.trim(), code));
    const isLocked = hasLock || (mnemonic.startsWith('xchg') && places.some(({ kind }) => kind === 'memory'));
    this.processor.isLocked = isLocked;
    if (!isLocked) this.execute(mnemonic, places);
    else if (isFence(mnemonic, places)) code.emit({ kind: 'mfence' });
    else code.locked(() => this.execute(mnemonic, places));
  }

  private inquire(mnemonic: string): void {
    const { code, operands } = this.processor;
    // It waits for all earlier stores, and old code uses it for that.
    if (mnemonic === 'cpuid') code.emit({ kind: 'mfence' });
    for (const name of INQUIRIES.get(mnemonic) ?? [])
      code.set(operands.family(name, 64).variable, code.unknown(mnemonic));
  }

  private callKernel(): void {
    const { processor } = this;
    const registers = KERNEL_REGISTERS.map((name) => processor.operands.family(name, 64));
    processor.write(registers[0], 64, this.kernel(registers.map((each) => processor.read(each, 64))));
  }

  private execute(mnemonic: string, places: readonly Place[]): void {
    const { processor } = this;
    const widening = /^mov([sz])([bwl])([wlq])$/.exec(mnemonic);
    if (widening !== null && places.length === 2) {
      const [from, to] = widening.slice(2).map((suffix) => SUFFIX_BITS.get(suffix) as number);
      const value = unary(widening[1] === 's' ? 'signed' : 'unsigned', processor.read(places[0], from), from);
      return processor.write(places[1], to, value);
    }
    if (mnemonic.startsWith('set') && places.length === 1)
      return processor.write(places[0], 8, processor.holds(mnemonic.slice(3)));
    const isBare = OPERATIONS.has(mnemonic);
    const operation = OPERATIONS.get(isBare ? mnemonic : mnemonic.slice(0, -1));
    const sized = (/^s(h[lr]|ar)$/.test(mnemonic) ? places.slice(1) : places).findLast(
      (place) => place.kind === 'register',
    );
    const bits = mnemonic === 'cmpxchg16b' ? 64 : isBare ? sized?.bits : SUFFIX_BITS.get(mnemonic.slice(-1));
    if (operation?.operands !== places.length || bits === undefined) throw new UnknownAssembly();
    operation.run(processor, bits, ...places);
  }

  private label(index: number): Block {
    if (!this.labels.has(index)) this.labels.set(index, newBlock());
    return this.labels.get(index) as Block;
  }

  /** `1b` is the last label `1` so far, and `1f` the next. */
  private find(target: string, from: number): number {
    const [, name = target, direction] = /^(\d+)([bf])$/.exec(target) ?? [];
    const { statements } = this;
    const index =
      direction === 'b'
        ? statements.lastIndexOf(`${name}:`, from)
        : statements.indexOf(`${name}:`, direction ? from : 0);
    if (index < 0) throw new UnknownAssembly();
    return index;
  }
}

function isFence(mnemonic: string, [source, target]: readonly (Place | undefined)[]): boolean {
  const isZero = source?.kind === 'immediate' && valueOf(source.value) === 0;
  return isZero && target?.kind === 'stack' && /^(add|sub|or|xor)[bwlq]?$/.test(mnemonic);
}

function naming<T>(statement: string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof UnknownAssembly)) throw error;
    throw new Refusal(`The assembly ${quote(asWritten(statement))} cannot be modelled.`);
  }
}

/** An `asm` statement in AT&T syntax. */
export function translateAssembly(
  code: Builder,
  kernel: Kernel,
  { template, constraints, intel }: Operand & { kind: 'assembly' },
  args: readonly Datum[],
  type: IrType,
): Datum {
  // A compiler barrier, of which some libraries have two around every access.
  if (template === '' && args.length === 0 && type.kind === 'void') return { type, terms: [] };
  const statements = statementsOf(template);
  return naming(statements.join('; '), () => {
    if (intel) throw new UnknownAssembly();
    // Jumps may lead to any use of a register first, so all get their first values before the first jump.
    const start = new Builder(code.flow, code.block);
    start.origin = code.origin;
    code.continueAt(newBlock());
    const processor = new Processor(code, start, new Operands(start, constraints, args, type));
    new Assembler(processor, statements, kernel).run();
    return { type, terms: processor.results() };
  });
}
