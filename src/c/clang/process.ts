import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { sizeOf } from '../files.js';
import { HarnessError } from '../harness-error.js';

export interface ClangLimits {
  /** Seconds. */
  readonly timeout: number;
  /** MiB. */
  readonly maxMemory: number;
}

export interface Outcome {
  readonly ok: boolean;
  readonly output: string;
  readonly errors: string;
}

export interface Running {
  /** Holds clang to the limits from now on. A limit or a failure to start is a `HarnessError`. The arguments may send the output to `outputFile`. */
  finish(limits: ClangLimits, outputFile?: string): Promise<Outcome>;
  /** Does nothing once clang has ended. */
  kill(): void;
}

export const INSTALL_ADVICE =
  "Install it with 'apt-get install clang' or 'dnf install clang', or name one with --clang (in the Action, 'clang').";

const MOST_OUTPUT = 64 << 20;
const MOST_ERRORS = 1 << 20;
/** MiB. An ordinary compile is over within a tick or two, so under a lower limit its fate would be a matter of timing. */
const LEAST_MEMORY = 128;
/** Milliseconds between looks at the clock and at clang's memory. */
const TICK = 20;
/** What it takes to run clang and to find headers. A token is none of clang's business. */
const PASSED_ON = /^(PATH|LD_LIBRARY_PATH|CPATH|C_INCLUDE_PATH|SDKROOT|SYSTEMROOT|NIX_.*)$/i;
/** Clang fills its heap in one go, and a few large pages cost less time than many small ones. Only glibc reads this. */
const HEAP_TUNING = {
  GLIBC_TUNABLES: 'glibc.malloc.hugetlb=1:glibc.malloc.top_pad=8388608:glibc.malloc.mmap_threshold=33554432',
};

/** In MiB, without its code, which is shared. 0 where the system does not tell. */
function memoryOf(pid: number | undefined): number {
  try {
    return Number(/^RssAnon:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

export function cancelled(): HarnessError {
  return HarnessError.of('clang-failed', 'clang was no longer needed.');
}

/** Starts clang, with no shell. */
export function startClang(clang: string, args: readonly string[], folder: string): Running {
  const passedOn = Object.entries(process.env).filter(([name]) => PASSED_ON.test(name));
  const env = { ...Object.fromEntries(passedOn), ...HEAP_TUNING };
  const child = spawn(clang, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let failure: HarnessError | undefined;
  const kill = (): void => {
    failure ??= cancelled();
    child.kill('SIGKILL');
    // A wrapper's own child would hold these open.
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const stop = (code: string, message: string): void => {
    failure ??= HarnessError.of(code, message);
    kill();
  };

  const limitOutput = (bytes = 0): void => {
    if (bytes > MOST_OUTPUT)
      stop('clang-limit', `clang's output is larger than the limit of ${MOST_OUTPUT >> 20} MiB.`);
  };

  const [output, errors]: Buffer[][] = [[], []];
  let [outputBytes, errorBytes] = [0, 0];
  child.stdout.on('data', (chunk: Buffer) => {
    limitOutput((outputBytes += chunk.length));
    output.push(chunk);
  });
  child.stderr.on('data', (chunk: Buffer) => {
    if ((errorBytes += chunk.length) <= MOST_ERRORS) errors.push(chunk);
  });
  child.on('error', ({ code }: NodeJS.ErrnoException) =>
    stop('clang-missing', `C needs clang, and ${clang} cannot be started (${code}). ${INSTALL_ADVICE}`),
  );

  const closed = new Promise<number | null>((resolve) => child.on('close', resolve));

  async function finish({ timeout, maxMemory }: ClangLimits, outputFile?: string): Promise<Outcome> {
    const deadline = process.uptime() + timeout;
    const timer = setInterval(() => {
      if (outputFile !== undefined) limitOutput(sizeOf(outputFile));
      if (process.uptime() > deadline) stop('clang-limit', 'The time limit ended clang. Raise --timeout.');
      else if (memoryOf(child.pid) > Math.max(maxMemory, LEAST_MEMORY)) {
        stop('clang-limit', 'The memory limit ended clang. Raise --max-memory.');
      }
    }, TICK);
    const status = await closed;
    clearInterval(timer);
    const written = outputFile && sizeOf(outputFile);
    if (written) limitOutput(written);
    if (failure !== undefined) throw failure;
    const text = (chunks: Buffer[]): string => Buffer.concat(chunks).toString();
    return {
      ok: status === 0,
      output: written ? readFileSync(outputFile, 'utf8') : text(output),
      errors: text(errors),
    };
  }
  return { finish, kill };
}

export function runClang(
  clang: string,
  args: readonly string[],
  folder: string,
  limits: ClangLimits,
): Promise<Outcome> {
  return startClang(clang, args, folder).finish(limits);
}
