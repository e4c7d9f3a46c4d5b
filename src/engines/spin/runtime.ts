// Finds a place where SPIN runs, and sees to it that it is given up again.
import { ToolError } from '../../program/diagnostic.js';
import { now } from '../engine.js';
import { startContainer } from './container.js';
import { Shell } from './shell.js';

export interface SpinOptions {
  readonly runtime: 'auto' | 'docker' | 'podman' | 'local';
  /** A ready image, in place of the one that is built on first use. */
  readonly image?: string;
  /** MiB. */
  readonly maxMemory: number;
  /** Gets the lines of a build or a pull. They are another program's output, so print them as text. */
  readonly onProgress?: (line: string) => void;
}

const AUTOMATIC_ORDER = ['docker', 'podman', 'local'] as const;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LOCAL_SHELL = { file: 'sh', args: [], sees: /^(PATH|TMPDIR|SDKROOT|DEVELOPER_DIR)$/ };

/** Milliseconds for a container to start. */
const START_UP = 60_000;

async function checkTools(shell: Shell): Promise<void> {
  for (const command of [
    ['spin', '-V'],
    ['gcc', '--version'],
  ]) {
    const { status } = await shell.run({ folder: '.', command, deadline: now() + START_UP });
    if (status === 0) continue;
    throw new ToolError(
      'spin-unavailable',
      `${command[0]} ${status === 127 ? 'is not installed' : 'does not run'}`,
    );
  }
}

export class Runtime {
  private readonly closing = new AbortController();
  private readonly shells: Shell[] = [];
  private current?: Promise<Shell>;
  private closed?: Promise<void>;

  constructor(private readonly options: SpinOptions) {
    for (const signal of SIGNALS) process.prependListener(signal, this.onSignal);
  }

  /** A shell that has `spin` and `gcc`. If one file's check has cost us the last, the next file gets another. */
  async shell(): Promise<Shell> {
    const asked = (this.current ??= this.start());
    const shell = await asked;
    if (!shell.hasEnded) return shell;
    if (this.current === asked) this.current = this.start();
    return this.current;
  }

  close(): Promise<void> {
    return (this.closed ??= this.release());
  }

  /** Listening for a signal switches off its default, so we end the process unless someone else will. */
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    const alone = process.listenerCount(signal) === 1;
    void this.close().then(() => alone && process.kill(process.pid, signal));
  };

  private async release(): Promise<void> {
    this.closing.abort();
    await this.current?.catch(() => undefined);
    await Promise.all(this.shells.map((shell) => shell.close()));
    for (const signal of SIGNALS) process.removeListener(signal, this.onSignal);
  }

  private async start(): Promise<Shell> {
    const { runtime: choice } = this.options;
    const { signal } = this.closing;
    const reasons: string[] = [];
    for (const runtime of choice === 'auto' ? AUTOMATIC_ORDER : [choice]) {
      if (signal.aborted) throw new ToolError('spin-failed', 'SPIN was stopped.');
      try {
        const shell =
          runtime === 'local'
            ? new Shell(LOCAL_SHELL)
            : await startContainer(runtime, { ...this.options, signal });
        this.shells.push(shell);
        await checkTools(shell);
        return shell;
      } catch (error) {
        if (!(error instanceof ToolError)) throw error;
        reasons.push(`${runtime}: ${error.message.replace(/[.?]$/, '')}`);
      }
    }
    throw new ToolError(
      'spin-unavailable',
      `SPIN cannot run (${reasons.join('; ')}). Install Docker or podman, or spin and gcc, ` +
        'and choose with --spin-runtime; or use --engine builtin.',
    );
  }
}
