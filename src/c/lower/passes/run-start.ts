import { Builder } from '../builder.js';
import {
  blocksBefore,
  copyOf,
  newBlock,
  stepsOf,
  type Block,
  type Flow,
  type Step,
  type StepOf,
} from '../flow.js';
import type { AddressSpace, MemoryObject } from '../memory/address-space.js';
import { Image } from '../memory/image.js';
import type { Origin } from '../origin.js';
import { constant } from '../terms.js';
import { MAIN_HANDLE } from '../identity.js';
import type { Launch } from '../translate/translate.js';
import { Interpreter, type Observer } from './interpreter.js';
import type { Allocator } from './place-blocks.js';
import type { Extent } from './sharing.js';

/** Past these the search takes over, which is slower and loses nothing. */
const MOST_STEPS = 2_000_000;
const MOST_STEPS_BETWEEN_EVENTS = 10_000;
const MOST_BYTES_TOUCHED = 2 ** 30;
const MOST_BLOCKS = 20_000;
const MOST_LAUNCHES = 48;

/** What `main` has done to memory while other threads were running. */
export interface Touch extends Extent {
  readonly writes: boolean;
  /** How many threads had started. */
  readonly launches: number;
  /** How far a run may go that is to leave it out. */
  readonly lastEvent: number;
}

/** What runs of the same flow share, so that each finds the same blocks at the same addresses. */
export interface Heap {
  readonly space: AddressSpace;
  readonly allocator: Allocator;
  readonly blocks: MemoryObject[];
}

/**
 * Runs `main` for as long as it has no choice, as if the threads that it starts stood still. An event is the start
 * of a thread, or a wait for the end of one. The run is exact as far as the first event, and beyond that if none of
 * its `touches` conflicts with a thread.
 */
export class Start implements Observer {
  readonly interpreter: Interpreter;
  /** The first has the handle after that of `main`. */
  readonly launches: (Launch & { creation: Origin })[] = [];
  /** The threads that `main` must have seen end before it goes on, by their handles. */
  private readonly awaited = new Map<number, Origin>();
  readonly touches: Touch[] = [];
  steps = 0;
  /** The number of steps after the last event, or without one, after the last step outside any section. */
  restingPoint = 0;
  private block: Block;
  private index = 0;
  private depth = 0;
  private allocations = 0;
  private bytesTouched = 0;

  constructor(
    private readonly main: Flow,
    private readonly heap: Heap,
    limit = MOST_STEPS,
  ) {
    this.interpreter = new Interpreter(new Image(heap.space), this);
    this.block = main.entry;
    const beforeEvents = blocksBefore(main, ({ kind }) => kind === 'spawn' || kind === 'join');
    const isWorthwhile = (): boolean =>
      this.launches.length === 0 ||
      (this.steps - this.restingPoint < MOST_STEPS_BETWEEN_EVENTS && beforeEvents.has(this.block));
    while (this.steps < limit && this.bytesTouched < MOST_BYTES_TOUCHED && isWorthwhile() && this.advance()) {
      this.steps++;
      if (this.depth === 0 && this.launches.length === 0) this.restingPoint = this.steps;
    }
  }

  touch(extent: Extent, writes: boolean): void {
    const launches = this.launches.length;
    if (extent.end !== Infinity) this.bytesTouched += extent.end - extent.start;
    if (launches > 0) this.touches.push({ ...extent, writes, launches, lastEvent: this.restingPoint });
  }

  allocate(step: StepOf<'malloc'>, size: number): MemoryObject {
    return (this.heap.blocks[this.allocations++] ??= this.heap.allocator.add(step, size));
  }

  /** What is left of `main`. Takes the locals that will live again out of the image's freed objects. */
  rest(): Flow {
    const { registers, image } = this.interpreter;
    // A loop may lead back to the whole block.
    const steps = this.block.steps.slice(this.index).map((step) => ({ ...step }));
    const flow = copyOf({ ...this.main, entry: { steps, exits: this.block.exits } });
    const code = new Builder(flow, newBlock());
    registers.forEach((value, register) => code.set({ kind: 'register', register }, constant(value)));
    for (const step of stepsOf(flow))
      if (step.kind === 'enter' && image.freed.delete(step.local))
        code.emit({ kind: 'leave', local: step.local });
    for (const [handle, origin] of this.awaited) {
      code.origin = origin;
      code.emit({ kind: 'join' }, [constant(handle)]);
    }
    code.prepend();
    return flow;
  }

  private advance(): boolean {
    const { steps, exits } = this.block;
    if (this.index < steps.length) {
      if (!this.execute(steps[this.index])) return false;
      this.index++;
      return true;
    }
    const open = exits.filter(({ guard }) => guard === undefined || this.interpreter.evaluate(guard) !== 0);
    if (open.length !== 1 || open[0].waits) return false;
    [this.block, this.index] = [open[0].to, 0];
    return true;
  }

  private execute(step: Step): boolean {
    const { interpreter, launches, awaited } = this;
    switch (step.kind) {
      case 'lock':
        this.depth++;
        return true;
      case 'unlock':
        return this.depth > 0 && this.depth-- > 0;
      case 'reserve':
        if (this.depth > 0 || awaited.size > 0 || launches.length === MOST_LAUNCHES) return false;
        // The two steps of a `pthread_create` are taken together or not at all.
        this.depth++;
        return interpreter.give(step, MAIN_HANDLE + launches.length + 1);
      case 'spawn': {
        const [routine, argument] = step.operands.map((operand) => constant(interpreter.evaluate(operand)));
        launches.push({ routine, argument, creation: step.creation });
        this.depth--;
        return this.noteEvent();
      }
      case 'join': {
        const handle = Number(interpreter.evaluate(step.operands[0]));
        const isRunning =
          handle > MAIN_HANDLE && handle <= MAIN_HANDLE + launches.length && !awaited.has(handle);
        if (this.depth > 0 || step.register !== undefined || !isRunning) return false;
        awaited.set(handle, step.origin);
        return this.noteEvent();
      }
      case 'membarrier':
        return launches.length === 0 && this.depth === 0;
      case 'malloc':
        return this.allocations < MOST_BLOCKS && interpreter.execute(step);
      default:
        return interpreter.execute(step);
    }
  }

  private noteEvent(): true {
    this.restingPoint = this.steps + 1;
    return true;
  }
}
