// Clang spends most of a short run loading itself, and a harness needs several runs in turn. So the later ones are started
// ahead of time, with a named pipe as their first argument: clang reads that as a file of arguments, and waits for its end.
import { spawnSync } from 'node:child_process';
import { closeSync, constants, existsSync, openSync } from 'node:fs';

/** Node cannot make a named pipe. The path is not searched, as the checked files may be on it. */
const MKFIFO = ['/usr/bin/mkfifo', '/bin/mkfifo'];

/** Milliseconds. */
const PULSE = 2;

function openForBoth(path: string): number {
  return openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
}

/** An empty file of arguments that has no end until it is opened, or until this process ends. */
export class Gate {
  private holder?: number;
  private pulses?: NodeJS.Timeout;

  private constructor(private readonly path: string) {
    this.holder = openForBoth(path);
  }

  /** Nothing where the system has no named pipes. */
  static at(path: string): Gate | undefined {
    const mkfifo = MKFIFO.find((each) => existsSync(each));
    const isMade =
      mkfifo && spawnSync(mkfifo, ['-m', '600', path], { stdio: 'ignore', env: {} }).status === 0;
    return isMade ? new Gate(path) : undefined;
  }

  get argument(): string {
    return `@${this.path}`;
  }

  open(): void {
    this.dispose();
    // A reader that comes late, or a second time as behind a wrapper, waits for another writer to come and go.
    this.pulses = setInterval(() => this.pulse(), PULSE);
  }

  dispose(): void {
    if (this.holder !== undefined) closeSync(this.holder);
    this.holder = undefined;
    clearInterval(this.pulses);
  }

  private pulse(): void {
    try {
      closeSync(openForBoth(this.path));
    } catch {
      // Whoever is still waiting meets the time limit.
    }
  }
}
