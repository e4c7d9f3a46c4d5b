import { evaluate } from '../program/expression.js';
import { initialValue, type Instance, type Program } from '../program/program.js';
import type { Value } from '../program/value.js';
import type { Step } from './attack.js';
import type { WitnessStep } from './witness.js';

/** An engine claimed a computation that the TSO machine cannot run, or one with no cycle. Always our bug. */
export class ReplayError extends Error {}

export interface Action {
  readonly step: Step;
  /** Numbers the running copies of threads in the order of their first action. */
  readonly processor: number;
  readonly kind: WitnessStep['action'];
  readonly address?: number;
  readonly value?: Value;
  /** For a load, the `issue` whose value it read, if any; for a `store`, its own `issue`. */
  readonly issue?: number;
  readonly early?: boolean;
  /** The `lock` that opened the section it is in. */
  readonly section?: number;
}

interface Write {
  readonly issue: number;
  readonly address: number;
  readonly value: Value;
}

interface Processor {
  readonly id: number;
  label: number;
  readonly registers: Value[];
  buffer: Write[];
  /** The last entry of `buffer` for each address. */
  readonly latest: Map<number, Write>;
}

/**
 * The TSO rules of the paper's Table 1, with real store buffers and a lock. It is the judge of the
 * engines, so it knows nothing of attacks or the instrumentation.
 */
export class TsoMachine {
  readonly actions: Action[] = [];
  private readonly processors = new Map<string, Processor>();
  private readonly memory = new Map<number, Write>();
  private lock?: { readonly owner: Processor; readonly section: number };

  constructor(private readonly program: Program) {}

  /** Runs one instruction and gives the index of its action. */
  execute(step: Step): number {
    const processor = this.processor(step);
    const transition = this.program.threads[step.thread].transitions[step.transition];
    if (transition?.from !== processor.label) throw new ReplayError('a thread jumps to an instruction');
    const { instruction } = transition;
    const { registers } = processor;
    const index = this.actions.length;
    switch (instruction.kind) {
      case 'load': {
        this.requireMemory(processor);
        const address = Number(evaluate(instruction.address, registers, step.copy));
        const early = processor.latest.get(address);
        const write = early ?? this.memory.get(address);
        const value = write?.value ?? initialValue(this.program, address, instruction.bytes);
        registers[instruction.register] = value;
        this.record(step, processor, 'load', {
          address,
          value,
          issue: write?.issue,
          early: early !== undefined,
        });
        break;
      }
      case 'store': {
        const address = Number(evaluate(instruction.address, registers, step.copy));
        const write = { issue: index, address, value: evaluate(instruction.value, registers, step.copy) };
        processor.buffer.push(write);
        processor.latest.set(address, write);
        this.record(step, processor, 'issue', { address, value: write.value });
        break;
      }
      case 'mfence':
      case 'lock':
      case 'unlock':
        if (processor.buffer.length > 0)
          throw new ReplayError(`${instruction.kind} runs with a store buffered`);
        if (instruction.kind === 'lock') {
          if (this.lock !== undefined) throw new ReplayError('the lock is taken twice');
          this.lock = { owner: processor, section: index };
        }
        this.record(step, processor, instruction.kind === 'mfence' ? 'fence' : instruction.kind);
        if (instruction.kind === 'unlock') {
          if (this.lock?.owner !== processor) throw new ReplayError('unlock runs without the lock');
          this.lock = undefined;
        }
        break;
      default:
        if (instruction.kind === 'assign')
          registers[instruction.register] = evaluate(instruction.value, registers, step.copy);
        if (instruction.kind === 'assert' && evaluate(instruction.condition, registers, step.copy) === 0)
          throw new ReplayError('a thread passes a false guard');
        this.record(step, processor, 'local');
    }
    processor.label = transition.to;
    return index;
  }

  /** Moves the thread's buffered stores to memory, oldest first. */
  flush(instance: Instance): void {
    const processor = this.processor(instance);
    for (const write of processor.buffer) {
      this.requireMemory(processor);
      this.memory.set(write.address, write);
      this.record(this.actions[write.issue].step, processor, 'store', write);
    }
    processor.buffer = [];
    processor.latest.clear();
  }

  /** Whether the actions so far are a whole computation. */
  get isAtRest(): boolean {
    return (
      this.lock === undefined && [...this.processors.values()].every(({ buffer }) => buffer.length === 0)
    );
  }

  private record(step: Step, processor: Processor, kind: Action['kind'], access?: Partial<Action>): void {
    const section = this.lock?.owner === processor ? this.lock.section : undefined;
    this.actions.push({ step, processor: processor.id, kind, section, ...access });
  }

  private requireMemory(processor: Processor): void {
    if (this.lock !== undefined && this.lock.owner !== processor)
      throw new ReplayError("a thread touches memory during another's locked section");
  }

  private processor({ thread, copy }: Instance): Processor {
    const key = `${thread} ${copy}`;
    let processor = this.processors.get(key);
    if (processor === undefined) {
      const { copies = 1, initial, registers } = this.program.threads[thread];
      if (copy < 0 || (copies !== 'any' && copy >= copies)) throw new ReplayError('a thread does not exist');
      const values = registers.map((register) => register.initial);
      processor = {
        id: this.processors.size,
        label: initial,
        registers: values,
        buffer: [],
        latest: new Map(),
      };
      this.processors.set(key, processor);
    }
    return processor;
  }
}
