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
  let complaint = 'it gave no reason';
  child.stdout.on('data', (data) => (output += String(data)));
  createInterface({ input: child.stdout }).on('line', (line) => onLine?.(line));
  createInterface({ input: child.stderr }).on('line', (line) => {
    onLine?.(line);
    if (line.trim() !== '') complaint = line.trim();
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
      resolve({ ok: status === 0, output: output.trim(), complaint });
    }),
  );
}
