import { measureHeap } from '../../program/heap.js';
import { now, OUT_OF_HEAP, OUT_OF_MEMORY, TIMEOUT, type Effort, type Limit, type Limits } from '../engine.js';

const TICKS_PER_CHECK = 1024;
const MILLISECONDS_BETWEEN_HEAP_CHECKS = 100;
/** Measured from the search to the JSON report. */
const BYTES_PER_WITNESS_STEP = 2000;
/** The garbage collector needs the rest. */
const USABLE_SHARE_OF_HEAP = 0.7;

/** Thrown out of a search that cannot go on. */
export class LimitReached extends Error {
  constructor(readonly limit: Limit) {
    super(limit.message);
  }
}

/** Holds the searches on one program to their limits. */
export class Meter {
  bytes = 0;
  private states = 0;
  private ticks = 0;
  private lastHeapCheck = now();
  private witnessSteps = 0;

  constructor(
    readonly limits: Limits,
    readonly effort: Effort,
  ) {}

  /** Call before allocating, so that a refusal leaves everything as it was. */
  reserve(bytes: number): void {
    if (this.bytes + bytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
    this.charge(bytes);
  }

  /** For small objects, whose size is an estimate. The next `check` notices an excess. */
  charge(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes <= this.effort.peakBytes) return;
    this.effort.peakBytes = this.bytes;
    this.effort.peakStates = this.states;
  }

  countState(): void {
    this.states++;
    this.effort.states++;
  }

  release(bytes: number, states = 0): void {
    this.states -= states;
    this.bytes -= bytes;
  }

  releaseAll(): void {
    this.release(this.bytes, this.states);
  }

  /** Call in every loop that a model can make long. Reading the clock is slow, so most calls do nothing. */
  tick(ticks = 1): void {
    this.ticks += ticks;
    if (this.ticks < TICKS_PER_CHECK) return;
    this.ticks = 0;
    this.check();
  }

  /** A few states can stand for millions of steps, and each witness is kept until the report is written. */
  checkWitness(steps: number): void {
    this.check(BYTES_PER_WITNESS_STEP * (this.witnessSteps + steps));
  }

  keepWitness(steps: number): void {
    this.checkWitness(steps);
    this.witnessSteps += steps;
  }

  /** Once this has thrown, every later check does, so it may interrupt a change to shared states. */
  checkTime(): void {
    if (now() > this.limits.deadline) throw new LimitReached(TIMEOUT);
  }

  check(scratchBytes = 0): void {
    this.checkTime();
    if (this.bytes + scratchBytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
    if (now() - this.lastHeapCheck < MILLISECONDS_BETWEEN_HEAP_CHECKS) return;
    this.lastHeapCheck = now();
    const heap = measureHeap();
    if (heap.used + scratchBytes > USABLE_SHARE_OF_HEAP * heap.limit) throw new LimitReached(OUT_OF_HEAP);
  }
}
