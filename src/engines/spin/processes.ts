import { spawn, type ChildProcess, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  /** The names of the environment variables that it may see. */
  readonly sees: RegExp;
}

export interface Outcome {
  readonly ok: boolean;
  readonly output: string;
  /** Why it failed, in its own last words. */
  readonly complaint: string;
}

export interface Extras {
  readonly input?: string;
  readonly onLine?: (line: string) => void;
  readonly signal?: AbortSignal;
  /** How to end the command when `signal` asks for it, if not by SIGTERM. */
  readonly stop?: (child: ChildProcess) => void;
  /** Milliseconds. */
  readonly timeout?: number;
}

/** Characters of standard error that are kept, from its end. */
export const KEPT_ERRORS = 4000;

/** What Docker and podman print after an error. Since Docker 28 that can be several lines. */
const ADVICE = /^(?:Usage:|(?:See|Run) '.* --help'|View build details:|What's next:|Debug this .* error)/;

/** A program's reason for failing: its last line that speaks of an error and what follows, or else its last two. */
export function complaintIn(stderr: string): string {
  const lines = stderr.split('\n').map((line) => line.trim());
  const telling = lines.filter((line) => line !== '' && !ADVICE.test(line)).slice(-4);
  const start = telling.findLastIndex((line) => /\berror\b/i.test(line));
  return telling.slice(start === -1 ? -2 : start).join(' ') || 'it gave no reason';
}

/** Starts the command in a process group of its own, so that Ctrl-C reaches only us and we end it in good order. */
export function launch({ file, args, sees }: Command): ChildProcessWithoutNullStreams {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => sees.test(name)));
  const child = spawn(file, args, { env, detached: process.platform !== 'win32' });
  // A write fails only when the child has ended, and that is reported by itself.
  child.stdin.on('error', () => undefined);
  return child;
}

/** Runs a command to its end. */
export function execute(
  command: Command,
  { input, onLine, signal, stop, timeout }: Extras = {},
): Promise<Outcome> {
  if (signal?.aborted) return Promise.resolve({ ok: false, output: '', complaint: 'it was interrupted' });
  const child = launch(command);
  child.stdin.end(input);
  let output = '';
  let stderr = '';
  let complaint: string | undefined;
  child.stdout.on('data', (data) => (output += String(data)));
  createInterface({ input: child.stdout }).on('line', (line) => onLine?.(line));
  createInterface({ input: child.stderr }).on('line', (line) => {
    onLine?.(line);
    stderr = `${stderr}${line}\n`.slice(-KEPT_ERRORS);
  });
  child.on('error', (error: NodeJS.ErrnoException) => {
    complaint = error.code === 'ENOENT' ? 'it is not installed' : error.message;
  });

  const interrupt = (): void => (stop === undefined ? void child.kill() : stop(child));
  signal?.addEventListener('abort', interrupt);
  const giveUp = (): void => {
    complaint = 'it does not answer';
    child.kill('SIGKILL');
  };
  const timer = timeout === undefined ? undefined : setTimeout(giveUp, timeout);
  return new Promise((resolve) =>
    child.on('close', (status) => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', interrupt);
      resolve({ ok: status === 0, output: output.trim(), complaint: complaint ?? complaintIn(stderr) });
    }),
  );
}
