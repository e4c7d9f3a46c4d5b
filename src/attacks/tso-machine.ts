import { evaluate } from '../program/expression.js';
import {
  faultOf,
  faultOfFree,
  initialValue,
  type Access,
  type Instance,
  type Program,
} from '../program/program.js';
import type { Value } from '../program/value.js';
import type { Step } from './attack.js';
import type { WitnessStep } from './witness.js';

/** An engine claimed a computation that the TSO machine cannot run, or one that shows nothing. Always our bug. */
export class ReplayError extends Error {}

export interface Action {
  readonly step: Step;
  /** Numbers the running copies of threads in the order of their first action. */
  readonly processor: number;
  readonly kind: WitnessStep['action'];
  readonly address?: number;
  readonly bytes?: number;
  readonly value?: Value;
  /** For a load, the `issue` whose value it read, if any; for a `store`, its own `issue`. */
  readonly issue?: number;
  readonly early?: boolean;
  /** The `lock` that opened the section it is in. */
  readonly section?: number;
  /** On an `expect` whose condition is 0, and on an invalid access, which has no effect. */
  readonly fails?: true;
  /** Why the access is invalid. */
  readonly fault?: string;
  /** The `free` that made it so. */
  readonly freedBy?: number;
}

interface Write {
  readonly issue: number;
  readonly address: number;
  readonly bytes?: number;
  readonly value: Value;
}

interface Processor {
  readonly id: number;
  label: number;
  readonly registers: Value[];
  readonly buffer: Write[];
  /** The last entry of `buffer` for each address. */
  readonly latest: Map<number, Write>;
  /** Its last action, and the last `issue` that found its buffer empty. */
  lastAction: number;
  filledSince: number;
}

/**
 * The TSO rules of the paper's Table 1, with real store buffers and a lock. It is the judge of the
 * engines, so it knows nothing of attacks or the instrumentation.
 */
export class TsoMachine {
  readonly actions: Action[] = [];
  private readonly processors = new Map<string, Processor>();
  private readonly memory = new Map<number, Write>();
  /** For each block that is freed now, the action that freed it. */
  private readonly freed = new Map<number, number>();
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
      case 'load':
      case 'store':
        this.access(step, processor, instruction);
        break;
      case 'mfence':
      case 'membarrier':
      case 'lock':
      case 'unlock':
        this.synchronize(step, processor, instruction.kind);
        break;
      case 'allocate':
      case 'free': {
        const exact = evaluate(instruction.block, registers, step.copy);
        const [block, fault] = [Number(exact), faultOfFree(this.program, exact)];
        const freedBy = instruction.kind === 'free' ? this.freed.get(block) : undefined;
        this.record(
          step,
          processor,
          'local',
          (fault ?? freedBy) === undefined ? {} : { fails: true, fault, freedBy },
        );
        if (instruction.kind === 'free') this.freed.set(block, index);
        else this.freed.delete(block);
        break;
      }
      default: {
        if (instruction.kind === 'assign')
          registers[instruction.register] = evaluate(instruction.value, registers, step.copy);
        const isFalse =
          'condition' in instruction && evaluate(instruction.condition, registers, step.copy) === 0;
        if (isFalse && instruction.kind === 'assert') throw new ReplayError('a thread passes a false guard');
        this.record(step, processor, 'local', isFalse ? { fails: true } : {});
      }
    }
    processor.label = transition.to;
    return index;
  }

  /** Moves the thread's oldest buffered stores to memory. By default, all of them. */
  flush(instance: Instance, count?: number): void {
    const processor = this.processor(instance);
    if (count !== undefined && count > processor.buffer.length)
      throw new ReplayError('a store leaves an empty buffer');
    for (const write of processor.buffer.splice(0, count ?? Infinity)) {
      this.requireMemory(processor);
      this.memory.set(write.address, write);
      if (processor.latest.get(write.address) === write) processor.latest.delete(write.address);
      this.record(this.actions[write.issue].step, processor, 'store', write);
    }
  }

  /** Whether the actions so far are a whole computation. */
  get isDrained(): boolean {
    return (
      this.lock === undefined && [...this.processors.values()].every(({ buffer }) => buffer.length === 0)
    );
  }

  /** What memory holds, whatever the buffers do. */
  valueAt(address: number, bytes?: number): Value {
    return this.memory.get(address)?.value ?? initialValue(this.program, address, bytes);
  }

  stateOf(instance: Instance): { readonly label: number; readonly registers: readonly Value[] } {
    return this.processor(instance);
  }

  private access(step: Step, processor: Processor, instruction: Access): void {
    const { registers } = processor;
    const { bytes } = instruction;
    const exact = evaluate(instruction.address, registers, step.copy);
    const fault = faultOf(this.program, instruction, exact);
    if (fault !== undefined) return this.record(step, processor, 'local', { fails: true, fault });
    const address = Number(exact);
    const block = this.program.memory?.blockOf(address);
    const freedBy = block === undefined ? undefined : this.freed.get(block);
    const failure = freedBy === undefined ? {} : { fails: true as const, freedBy };
    if (instruction.kind === 'load') {
      this.requireMemory(processor);
      const early = processor.latest.get(address);
      const value = early?.value ?? this.valueAt(address, bytes);
      const issue = (early ?? this.memory.get(address))?.issue;
      registers[instruction.register] = value;
      this.record(step, processor, 'load', { address, bytes, value, issue, early: !!early, ...failure });
    } else {
      const value = evaluate(instruction.value, registers, step.copy);
      const write = { issue: this.actions.length, address, bytes, value };
      if (processor.buffer.push(write) === 1) processor.filledSince = write.issue;
      processor.latest.set(address, write);
      this.record(step, processor, 'issue', { address, bytes, value, ...failure });
    }
  }

  private synchronize(
    step: Step,
    processor: Processor,
    kind: 'mfence' | 'membarrier' | 'lock' | 'unlock',
  ): void {
    if (processor.buffer.length > 0) throw new ReplayError(`${kind} runs with a store buffered`);
    if (kind === 'membarrier') {
      // The call began after the caller's last action at the earliest, and ends now.
      for (const { buffer, filledSince } of this.processors.values()) {
        if (buffer.length > 0 && filledSince < processor.lastAction)
          throw new ReplayError('membarrier returns before every buffer has been empty');
      }
    } else if (kind === 'lock') {
      if (this.lock !== undefined) throw new ReplayError('the lock is taken twice');
      this.lock = { owner: processor, section: this.actions.length };
    }
    this.record(step, processor, kind === 'mfence' ? 'fence' : kind);
    if (kind === 'unlock') {
      if (this.lock?.owner !== processor) throw new ReplayError('unlock runs without the lock');
      this.lock = undefined;
    }
  }

  private record(step: Step, processor: Processor, kind: Action['kind'], access?: Partial<Action>): void {
    const section = this.lock?.owner === processor ? this.lock.section : undefined;
    processor.lastAction = this.actions.length;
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
      processor = {
        id: this.processors.size,
        label: initial,
        registers: registers.map((register) => register.initial),
        buffer: [],
        latest: new Map(),
        lastAction: -1,
        filledSince: -1,
      };
      this.processors.set(key, processor);
    }
    return processor;
  }
}
