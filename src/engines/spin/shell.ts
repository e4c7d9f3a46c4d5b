// One `sh` serves a whole run, in a container or on this machine, and takes its orders on standard input.
// When that closes, for whatever reason, it ends its jobs and removes its folder, so nothing outlives us.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';
import { ToolError } from '../../program/diagnostic.js';
import { now } from '../engine.js';
import { complaintIn, KEPT_ERRORS, launch, type Command } from './processes.js';

// `kill 0` reaches the shell's own process group, which holds nothing else: see `launch`.
// A killed gcc leaves its cc1 running, so each job also gets a limit on processor time.
const PRELUDE = `
scratch=$(mktemp -d "\${TMPDIR:-/tmp}/tso-lint-XXXXXX") && cd "$scratch" || exit
trap 'trap "" TERM PIPE; echo closing; kill 0; wait; cd /; rm -rf "$scratch"' EXIT
trap exit HUP INT TERM PIPE
export TMPDIR="$scratch" LC_ALL=C
exec 3>&1
job() {
  id=$1 folder=$2 seconds=$3
  shift 3
  {
    (ulimit -c 0; ulimit -t "$seconds"; cd "$folder" && exec "$@") 2>&1 3>&- &
    echo "$id pid $!" >&3
    wait $! 2>/dev/null
    echo "$id status $?" >&3
  } | grep -a -H --line-buffered --label="$id line" ''
  echo "$id end"
}
`;

/** Milliseconds that the shell gets to clean up by itself. */
const GRACE = 10_000;
/** Milliseconds. A timer cannot be set for longer. */
const LONGEST_WAIT = 2 ** 31 - 1;

export interface Job {
  readonly folder: string;
  readonly command: readonly string[];
  readonly deadline: number;
  /** Sees each line as it comes, and may ask for the job to be stopped. */
  readonly watch?: (line: string) => 'stop' | undefined;
}

export interface Finished {
  /** The exit status as a shell gives it: over 128 after a signal. */
  readonly status: number | 'timeout' | 'stopped';
  /** Standard output and standard error. */
  readonly lines: readonly string[];
}

interface Running {
  receive(event: string, rest: string): void;
  fail(error: ToolError): void;
}

const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

export class Shell {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly ended: Promise<void>;
  private readonly running = new Map<string, Running>();
  private failure?: ToolError;
  private serial = 0;

  /** `command` starts the shell. `remove` is the last resort against a container that does not end by itself. */
  constructor(
    command: Command,
    private readonly remove?: () => Promise<unknown>,
  ) {
    this.child = launch(command);
    let stderr = '';
    this.child.stderr.on('data', (data) => (stderr = (stderr + String(data)).slice(-KEPT_ERRORS)));
    this.child.on('error', (error) => (stderr = error.message));
    let isClosing = false;
    createInterface({ input: this.child.stdout }).on('line', (line) => {
      // A job that the shell now kills may still report that, which is no result.
      if ((isClosing ||= line === 'closing')) return;
      const [, id, event, rest] = /^(\d+) (\w+)[ :]?(.*)/.exec(line) ?? [];
      this.running.get(id)?.receive(event, rest);
    });
    this.ended = new Promise((resolve) => {
      this.child.on('close', () => resolve());
      // Jobs that have lost their shell would hold its output open.
      this.child.on('exit', () => this.signal('SIGTERM'));
    });
    void this.ended.then(() => {
      const reason = complaintIn(stderr);
      const failure = new ToolError('spin-failed', `The ${command.file} that runs SPIN ended (${reason}).`);
      this.failure = failure;
      // Whoever is closing the shell because of a signal goes first.
      setImmediate(() => this.running.forEach((job) => job.fail(failure)));
    });
    this.send(PRELUDE);
  }

  get hasEnded(): boolean {
    return this.failure !== undefined;
  }

  /** Makes a folder that holds these files. */
  createFolder(files: Readonly<Record<string, string>>): string {
    const folder = `folder${this.serial++}`;
    this.send(`mkdir ${folder}`);
    for (const [name, text] of Object.entries(files))
      this.send(`printf %s ${quote(text)} >${folder}/${name}`);
    return folder;
  }

  removeFolder(folder: string): void {
    this.send(`rm -rf ${folder}`);
  }

  run({ folder, command, deadline, watch }: Job): Promise<Finished> {
    if (this.failure !== undefined) return Promise.reject(this.failure);
    const wait = Math.min(deadline - now(), LONGEST_WAIT);
    if (wait <= 0) return Promise.resolve({ status: 'timeout', lines: [] });
    const id = String(this.serial++);
    this.send(
      `job ${id} ${folder} ${Math.ceil(wait / 1000) + 1} ${command.map(quote).join(' ')} </dev/null &`,
    );

    return new Promise((resolve, reject) => {
      const lines: string[] = [];
      let pid: string | undefined;
      let status: number | undefined;
      let abandoned = false;
      const kill = (): void => {
        if (abandoned && pid !== undefined && status === undefined) this.send(`kill ${pid} 2>/dev/null`);
      };
      const abandon = (why: 'timeout' | 'stopped'): void => {
        abandoned = true;
        kill();
        resolve({ status: why, lines });
      };
      const timer = setTimeout(() => abandon('timeout'), wait);
      const forget = (): void => {
        clearTimeout(timer);
        this.running.delete(id);
      };
      const fail = (error: ToolError): void => {
        forget();
        reject(error);
      };
      const receive = (event: string, rest: string): void => {
        if (event === 'pid') {
          pid = rest;
          kill();
        } else if (event === 'status') status = Number(rest);
        else if (event === 'end') {
          if (status === undefined) return fail(new ToolError('spin-failed', `${command[0]} was lost.`));
          forget();
          resolve({ status, lines });
        } else if (!abandoned) {
          lines.push(rest);
          if (watch?.(rest) === 'stop') abandon('stopped');
        }
      };
      this.running.set(id, { receive, fail });
    });
  }

  /** Resolves when the shell, its jobs, its folder and its container are gone. */
  async close(): Promise<void> {
    this.child.stdin.end();
    const timer = setTimeout(() => this.signal('SIGKILL'), GRACE);
    await this.ended;
    clearTimeout(timer);
    if (this.child.exitCode !== 0) await this.remove?.();
  }

  private send(script: string): void {
    if (this.child.stdin.writable) this.child.stdin.write(`${script}\n`);
  }

  private signal(signal: NodeJS.Signals): void {
    try {
      if (this.child.pid !== undefined) process.kill(-this.child.pid, signal);
    } catch {
      // The group is already empty, or this is Windows, which has none.
      this.child.kill(signal);
    }
  }
}
