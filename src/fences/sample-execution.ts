import { edgesOf } from '../program/control-flow.js';
import { evaluate, type Expression } from '../program/expression.js';
import {
  faultOf,
  initialValue,
  type Access,
  type Instruction,
  instancesOf,
  type Program,
  type Thread,
} from '../program/program.js';
import type { Value } from '../program/value.js';

type Random = (bound: number) => number;

/** A locked section that runs longer is taken to wait for another thread, which cannot run meanwhile. */
const LONGEST_SECTION = 500;

/** Runs one random SC execution of about `steps` instructions at most, and adds to `visits`, by thread and label. */
export function sampleExecution(
  program: Program,
  steps: number,
  random: Random,
  visits: readonly Float64Array[],
): void {
  const values = new Map<Value, Value>();
  const memory: Memory = {
    allows: (access, address) => faultOf(program, access, address) === undefined,
    load: (address, bytes) => values.get(address) ?? initialValue(program, Number(address), bytes),
    store: (address, value) => values.set(address, value),
  };
  const running = instancesOf(program).map(
    ({ thread, copy }) => new Runner(program.threads[thread], copy, memory, visits[thread]),
  );
  for (let step = 0; step < steps && running.length > 0; step++) {
    const index = random(running.length);
    running[index].takeTurn(random);
    if (running[index].hasEnded()) running.splice(index, 1)[0].finish();
  }
  for (const runner of running) runner.finish();
}

interface Memory {
  allows(access: Access, address: Value): boolean;
  load(address: Value, bytes?: number): Value;
  store(address: Value, value: Value): void;
}

/**
 * One copy of a thread. `r <- mem[x]; assert r` models a wait, but read literally it blocks for good after
 * a load that came too early, and the rest of the thread would look cold. So a blocked thread goes back to
 * its last store and tries again. No other thread saw the steps it takes back, so the execution is still SC.
 */
class Runner {
  private readonly outgoing: readonly (readonly number[])[];
  private label: number;
  private registers: Value[];
  private checkpoint: { readonly label: number; readonly registers: readonly Value[] };
  /** The labels reached since the checkpoint, in this attempt and in the blocked one that got furthest. */
  private path: number[] = [];
  private furthest: number[] = [];
  /** The stores of the open locked section, which take effect at its `unlock`. */
  private section?: Map<Value, Value>;
  private turnsOwed = 0;

  constructor(
    private readonly thread: Thread,
    private readonly self: number,
    private readonly memory: Memory,
    private readonly visits: Float64Array,
  ) {
    this.outgoing = edgesOf(thread).outgoing;
    this.label = thread.initial;
    this.registers = thread.registers.map(({ initial }) => initial);
    this.checkpoint = { label: this.label, registers: [...this.registers] };
    visits[this.label]++;
  }

  /** A locked section runs in one turn and is paid for in the next ones, so that it starves no other thread. */
  takeTurn(random: Random): void {
    if (this.turnsOwed > 0) {
      this.turnsOwed--;
      return;
    }
    for (; ; this.turnsOwed++) {
      if (this.turnsOwed === LONGEST_SECTION || !this.step(random)) this.goBack();
      if (this.section === undefined) return;
    }
  }

  hasEnded(): boolean {
    return this.outgoing[this.label].length === 0;
  }

  finish(): void {
    if (!this.hasEnded() && this.furthest.length > this.path.length) this.path = this.furthest;
    this.commit();
  }

  private step(random: Random): boolean {
    const { transitions } = this.thread;
    const enabled = this.outgoing[this.label].filter((index) => {
      const { spurious, skipsTurns, instruction } = transitions[index];
      return !spurious && !skipsTurns && this.allows(instruction);
    });
    if (enabled.length === 0) return false;
    const { instruction, to } = transitions[enabled[random(enabled.length)]];
    this.label = to;
    this.path.push(to);
    this.execute(instruction);
    return true;
  }

  private allows(instruction: Instruction): boolean {
    if (instruction.kind === 'assert') return this.valueOf(instruction.condition) !== 0;
    if (instruction.kind === 'load' || instruction.kind === 'store')
      return this.memory.allows(instruction, this.valueOf(instruction.address));
    if (instruction.kind === 'lock') return this.section === undefined;
    return instruction.kind !== 'unlock' || this.section !== undefined;
  }

  /** Without buffers the fences do nothing. Neither do `expect`, `allocate` and `free`, which only judge an execution. */
  private execute(instruction: Instruction): void {
    if (instruction.kind === 'assign') {
      this.registers[instruction.register] = this.valueOf(instruction.value);
    } else if (instruction.kind === 'load') {
      const address = this.valueOf(instruction.address);
      this.registers[instruction.register] =
        this.section?.get(address) ?? this.memory.load(address, instruction.bytes);
    } else if (instruction.kind === 'store') {
      const store = [this.valueOf(instruction.address), this.valueOf(instruction.value)] as const;
      if (this.section) this.section.set(...store);
      else this.publish([store]);
    } else if (instruction.kind === 'lock') {
      this.section = new Map();
    } else if (instruction.kind === 'unlock') {
      this.publish(this.section ?? []);
      this.section = undefined;
    }
  }

  private valueOf(expression: Expression): Value {
    return evaluate(expression, this.registers, this.self);
  }

  private publish(stores: Iterable<readonly [Value, Value]>): void {
    for (const [address, value] of stores) this.memory.store(address, value);
    this.commit();
  }

  private commit(): void {
    for (const label of this.path) this.visits[label]++;
    this.path = [];
    this.furthest = [];
    this.checkpoint = { label: this.label, registers: [...this.registers] };
  }

  private goBack(): void {
    if (this.section === undefined && this.path.length > this.furthest.length) this.furthest = this.path;
    this.path = [];
    this.section = undefined;
    this.label = this.checkpoint.label;
    this.registers = [...this.checkpoint.registers];
  }
}
