import { now, OUT_OF_MEMORY, TIMEOUT, type Effort, type Limit, type Limits } from '../engine.js';

const TICKS_PER_CHECK = 1024;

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
  tick(): void {
    if (++this.ticks % TICKS_PER_CHECK === 0) this.check();
  }

  check(scratchBytes = 0): void {
    if (now() > this.limits.deadline) throw new LimitReached(TIMEOUT);
    if (this.bytes + scratchBytes > this.limits.maxBytes) throw new LimitReached(OUT_OF_MEMORY);
  }
}
