// Clang spends most of a short run loading itself, and a harness needs several runs in turn. So later ones are started
// ahead of time, with a pipe as their first argument: clang reads that as a file of arguments, and waits for its end.
import { spawnSync } from 'node:child_process';
import { closeSync, constants, existsSync, openSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

/** Node cannot make a pipe that has a name. The path is not searched, as the checked files may be on it. */
const MKFIFO = ['/usr/bin/mkfifo', '/bin/mkfifo'];

/** As many as a harness needs, since starting `mkfifo` costs more than all its work. */
const GATES_AT_ONCE = 4;

/** Milliseconds. */
const PULSE = 2;

function openToWrite(path: string): number {
  return openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
}

/** An empty file of arguments that has no end until it is opened, or until this process ends. */
export class Gate {
  /** By way of this process, so that no clang finds the pipe, and waits for ever, once the process is gone. */
  readonly path: string;
  private readonly anchor: number;
  private writer?: number;
  private pulses?: NodeJS.Timeout;

  constructor(pipe: string) {
    this.writer = openToWrite(pipe);
    this.anchor = openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK);
    this.path = `${realpathSync.native('/proc/self')}/fd/${this.anchor}`;
  }

  open(): void {
    this.stopWriting();
    // A reader that comes late, or a second time as behind a wrapper, waits for another writer to come and go.
    this.pulses = setInterval(() => this.pulse(), PULSE);
  }

  dispose(): void {
    this.stopWriting();
    clearInterval(this.pulses);
    closeSync(this.anchor);
  }

  private stopWriting(): void {
    if (this.writer !== undefined) closeSync(this.writer);
    this.writer = undefined;
  }

  private pulse(): void {
    try {
      closeSync(openToWrite(this.path));
    } catch {
      // Whoever is still waiting meets the time limit.
    }
  }
}

/** A supply of gates. */
export class Gates {
  private spare: Gate[] = [];

  /** The files that this may make in `folder` can be removed at once. Nothing, unless the system is Linux and has `mkfifo`. */
  take(folder: string): Gate | undefined {
    if (this.spare.length === 0) {
      const mkfifo = existsSync('/proc/self/fd') ? MKFIFO.find((each) => existsSync(each)) : undefined;
      const pipes = Array.from({ length: GATES_AT_ONCE }, (_, index) => join(folder, `gate-${index}`));
      if (mkfifo && spawnSync(mkfifo, ['-m', '600', ...pipes], { stdio: 'ignore', env: {} }).status === 0)
        this.spare = pipes.map((pipe) => new Gate(pipe));
    }
    return this.spare.pop();
  }

  /** Of those that nobody has taken. */
  dispose(): void {
    for (const gate of this.spare.splice(0)) gate.dispose();
  }
}
