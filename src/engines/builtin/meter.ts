import { measureHeap } from '../../program/heap.js';
import { now, OUT_OF_HEAP, OUT_OF_MEMORY, TIMEOUT, type Effort, type Limit, type Limits } from '../engine.js';
import { Growth } from './growth.js';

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

/** What a meter and all its branches count together. */
class Totals {
  bytes = 0;
  states = 0;
  ticks = 0;
  witnessSteps = 0;
  lastHeapCheck = now();
  readonly growth = new Growth();
}

/** Holds the searches on one program to their limits. */
export class Meter {
  private readonly totals: Totals;
  /** The share of this meter and its branches. */
  private ownBytes = 0;

  constructor(
    readonly limits: Limits,
    readonly effort: Effort,
    private readonly trunk?: Meter,
  ) {
    this.totals = trunk?.totals ?? new Totals();
  }

  get bytes(): number {
    return this.totals.bytes;
  }

  get growth(): Growth {
    return this.totals.growth;
  }

  /** A meter for work whose memory is given back all at once. */
  branch(): Meter {
    return new Meter(this.limits, this.effort, this);
  }

  /** Call before allocating, so that a refusal leaves everything as it was. */
  reserve(bytes: number): void {
    if (this.bytes + bytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
    this.charge(bytes);
  }

  /** For small objects, whose size is an estimate. The next `check` notices an excess. */
  charge(bytes: number): void {
    this.ownBytes += bytes;
    if (this.trunk !== undefined) return this.trunk.charge(bytes);
    const { totals, effort } = this;
    totals.bytes += bytes;
    if (totals.bytes <= effort.peakBytes) return;
    effort.peakBytes = totals.bytes;
    effort.peakStates = totals.states;
  }

  countState(): void {
    this.totals.states++;
    this.effort.states++;
  }

  release(bytes: number, states = 0): void {
    this.totals.states -= states;
    this.charge(-bytes);
  }

  releaseAll(): void {
    this.release(this.ownBytes, this.trunk === undefined ? this.totals.states : 0);
  }

  /** Call in every loop that a model can make long. Reading the clock is slow, so most calls do nothing. */
  tick(ticks = 1): void {
    if ((this.totals.ticks += ticks) < TICKS_PER_CHECK) return;
    this.totals.ticks = 0;
    this.growth.clock++;
    this.check();
  }

  /** A few states can stand for millions of steps, and each witness is kept until the report is written. */
  checkWitness(steps: number): void {
    this.check(BYTES_PER_WITNESS_STEP * (this.totals.witnessSteps + steps));
  }

  keepWitness(steps: number): void {
    this.checkWitness(steps);
    this.totals.witnessSteps += steps;
  }

  /** Once this has thrown, every later check does, so it may interrupt a change to shared states. */
  checkTime(): void {
    if (now() > this.limits.deadline) throw new LimitReached(TIMEOUT);
  }

  check(scratchBytes = 0): void {
    this.checkTime();
    if (this.bytes + scratchBytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
    if (now() - this.totals.lastHeapCheck < MILLISECONDS_BETWEEN_HEAP_CHECKS) return;
    this.totals.lastHeapCheck = now();
    const heap = measureHeap();
    if (heap.used + scratchBytes > USABLE_SHARE_OF_HEAP * heap.limit) throw new LimitReached(OUT_OF_HEAP);
  }
}
