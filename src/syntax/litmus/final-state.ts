import type { Span } from '../../program/diagnostic.js';
import type { Expression } from '../../program/expression.js';
import type { Instruction, Thread } from '../../program/program.js';
import { FreshNames } from '../fresh-names.js';
import type { Node } from '../grammar/tree.js';
import { quote } from '../nearest.js';
import { fitsIn, type Context } from './context.js';
import { constant } from './expressions.js';
import { isSpecialRegister, type InitialState } from './initial-state.js';
import { extract } from './registers.js';
import { canLoop, type ThreadSource } from './thread.js';
import { registersUsedAt } from './word-size.js';

/** A value at the end of a test, of which the low `bits` count. */
export interface Observed {
  readonly value: Expression;
  readonly bits: number;
}

/**
 * What a final condition can see. A `finally` sees only memory, so each thread ends by storing the registers
 * that are asked about in cells that no thread reads. No load follows these stores, so they add no attack.
 */
export class FinalState {
  /** Those of the `Finally`. */
  readonly addresses: Expression[] = [];
  private readonly loaded = new Map<number, Expression>();
  /** By thread, then by the name of the cell. */
  private readonly reports: Map<string, Instruction>[];

  /** `sizeAt` gives the size of the accesses to an address. */
  constructor(
    private readonly sources: readonly ThreadSource[],
    private readonly threads: readonly Thread[],
    private readonly sizeAt: (address: number) => number | undefined,
    private readonly initial: InitialState,
    private readonly context: Context,
  ) {
    this.reports = threads.map(() => new Map<string, Instruction>());
  }

  observe(target: Node): Observed {
    const isRegister = target.rule === 'Target_register' || target.rule === 'Target_symbolic';
    return isRegister ? this.register(target) : this.location(this.initial.addressesAt(target, false)[0]);
  }

  elementsOf(target: Node): Observed[] {
    const addresses = this.initial.arrayAt(target);
    return addresses?.map((address) => this.location(address)) ?? [this.observe(target)];
  }

  /** Tests that each thread has ended. One without a loop has, by the time that memory is at rest. */
  ended(): Expression[] {
    return this.sources.flatMap((source, thread) =>
      canLoop(source, this.context) ? [this.report(thread, `${source.number}:ended`, constant(1))] : [],
    );
  }

  /** The threads with the stores that the observations so far need. */
  reportingThreads(span: Span): Thread[] {
    return this.threads.map((thread, index) => {
      const [labels, transitions] = [[...thread.labels], [...thread.transitions]];
      const names = new FreshNames(labels);
      let from = this.sources[index].entries.length;
      for (const instruction of this.reports[index].values()) {
        const to = labels.push(names.take('reported')) - 1;
        transitions.push({ from, to, instruction, span, synthetic: true });
        from = to;
      }
      return { ...thread, labels, transitions };
    });
  }

  private location(address: number): Observed {
    return { value: this.load(address), bits: this.sizeAt(address) ?? this.context.word };
  }

  private register(target: Node): Observed {
    const { problems, word } = this.context;
    const [number, part] = this.initial.registerAt(target);
    if (number === '' || isSpecialRegister(part.register)) {
      const message = `A condition cannot test ${quote(problems.textOf(target))}. Name a general-purpose register with its thread, as in '0:EAX'.`;
      return problems.fatal(target, 'unsupported-condition', message);
    }
    const thread = this.sources.findIndex((source) => source.number === number);
    const register = this.threads[thread].registers.findIndex(({ name }) => name === part.register);
    const start = this.initial.ofRegister(number, part.register) ?? 0;
    const whole: Expression = register < 0 ? constant(start, word) : { kind: 'register', register };
    const value = extract(part, this.report(thread, `${number}:${part.register}`, whole), word);
    // Tests say `rax` for a register that they only use as `eax`.
    const isWide =
      !fitsIn(start, 32) ||
      registersUsedAt(64, this.sources[thread].operations, this.context).has(part.register);
    return { value, bits: Math.min(part.bits ?? word, isWide ? word : 32) };
  }

  private report(thread: number, name: string, value: Expression): Expression {
    const address = this.context.addressOf(name);
    this.reports[thread].set(name, { kind: 'store', address, value });
    return this.load(address.value);
  }

  private load(address: number): Expression {
    let register = this.loaded.get(address);
    if (register === undefined) {
      const name = this.context.shared.find((cell) => cell.address === address)?.name;
      register = {
        kind: 'register',
        register: this.addresses.push({ kind: 'constant', value: address, name }) - 1,
      };
      this.loaded.set(address, register);
    }
    return register;
  }
}
