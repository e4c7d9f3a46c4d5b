import { letEventsThrough, now } from '../../engines/engine.js';

const TICKS_BETWEEN_LOOKS = 256;
const YIELD_MILLISECONDS = 100;

export class OutOfTime extends Error {}

/** Every loop of the ILP reports to one of these, which throws `OutOfTime` once the deadline has passed. */
export class Clock {
  private ticks = 0;
  private yielded = now();

  constructor(private readonly deadline: number) {}

  check(): void {
    if (now() > this.deadline) throw new OutOfTime();
  }

  /** For small steps. A problem that takes only a few of them is solved even when time is up. */
  tick(): void {
    if (++this.ticks % TICKS_BETWEEN_LOOKS === 0) this.check();
  }

  /** Also lets signals and the progress line have their turn. */
  async pause(): Promise<void> {
    this.check();
    if (now() - this.yielded < YIELD_MILLISECONDS) return;
    await letEventsThrough();
    this.yielded = now();
  }
}
