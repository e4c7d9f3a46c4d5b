import type { Expression } from '../../../program/expression.js';
import { quote } from '../../../syntax/nearest.js';
import type { Operand } from '../../ir/instruction.js';
import type { IrType } from '../../ir/types.js';
import type { Builder } from '../builder.js';
import { newBlock, type Block } from '../flow.js';
import { Refusal } from '../limits.js';
import { ONE, unary, valueOf } from '../terms.js';
import type { Datum } from '../translate/datum.js';
import { Operands, UnknownAssembly, type Place } from './operands.js';
import { OPERATIONS } from './operations.js';
import { Processor } from './processor.js';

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
const LABEL = /^([\w.]+(?:\$\{:uid\})?):\s*(.*)/;

type Kernel = (args: readonly Expression[]) => Expression;

/** Instructions and labels, which keep their colon. What goes into other sections is data for a linker. */
function statementsOf(template: string): string[] {
  const statements = template
    .replace(/\/\*[^]*?\*\/|#.*/g, '')
    .replace(/\$\(([^]*?)(\$\|[^]*?)?\$\)/g, '$1')
    .replace(/\.pushsection[^]*?\.popsection/g, '')
    .replace(/\brep[\s;]+nop\b|\.byte\s+0xf3,\s*0x90\b(?!\s*,)/gi, 'pause')
    .replace(/\.byte\s+0x0f,\s*0xae,\s*0xf0\b(?!\s*,)/gi, 'mfence')
    .replace(/\block\b[\s;]*/gi, 'lock ')
    .split(/[;\n]/);
  return statements
    .flatMap((statement) => {
      const labelled = LABEL.exec(statement.trim());
      return labelled === null ? [statement.trim()] : [`${labelled[1]}:`, labelled[2]];
    })
    .filter((statement) => statement !== '');
}

class Assembler {
  private readonly labels = new Map<number, Block>();

  constructor(
    private readonly processor: Processor,
    private readonly statements: readonly string[],
    private readonly kernel: Kernel,
  ) {}

  run(index: number): void {
    const { processor } = this;
    const { code } = processor;
    const statement = this.statements[index];
    if (statement.endsWith(':')) return code.continueAt(this.label(index));
    // Code that only a later jump leads to would count as never reached.
    if (!code.isReached) throw new UnknownAssembly();
    const [, lock, written = '', rest] = /^(lock )?(\S+)\s*(.*)/.exec(statement) ?? [];
    const mnemonic = written.toLowerCase();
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
    const places = rest.split(',').map((text) => processor.operands.parse(text.trim()));
    const isLocked =
      lock !== undefined || (mnemonic.startsWith('xchg') && places.some(({ kind }) => kind === 'memory'));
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

/** An `asm` statement in AT&T syntax. */
export function translateAssembly(
  code: Builder,
  kernel: Kernel,
  { template, constraints, intel }: Operand & { kind: 'assembly' },
  args: readonly Datum[],
  type: IrType,
): Datum {
  const statements = statementsOf(template);
  let current = statements.join('; ');
  try {
    if (intel) throw new UnknownAssembly();
    const processor = new Processor(code, new Operands(code, constraints, args, type));
    const assembler = new Assembler(processor, statements, kernel);
    statements.forEach((statement, index) => {
      current = statement;
      assembler.run(index);
    });
    return { type, terms: processor.operands.results((condition) => processor.holds(condition)) };
  } catch (error) {
    if (!(error instanceof UnknownAssembly)) throw error;
    const written = current.replace(
      /\$\$|%|\$\{(\d+):(\w)\}|\$/g,
      (mark, number?: string, modifier?: string) =>
        number === undefined ? ({ $$: '$', '%': '%%' }[mark] ?? '%') : `%${modifier}${number}`,
    );
    throw new Refusal(`The assembly ${quote(written.replace(/\s+/g, ' '))} cannot be modelled.`);
  }
}
