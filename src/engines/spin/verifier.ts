// One compiled verifier, which answers any number of queries on its program.
import { ToolError } from '../../program/diagnostic.js';
import type { Effort, Limits } from '../engine.js';
import { bytesIn, endingOf, statesIn, type Ending } from './pan.js';
import type { Finished, Job, Shell } from './shell.js';
import type { PromelaModel } from './skeleton.js';

export interface Build<Question> {
  readonly model: PromelaModel<Question>;
  readonly vectorBytes: number;
  readonly optimised: boolean;
}

export interface Query<Question> {
  readonly question: Question;
  readonly depth: number;
  /** At that depth: whether to give up, or to turn back and go on looking for a shallower goal. */
  readonly atDepth: 'stop' | 'turn';
  /** Stops the search once it has stored about so many states. */
  readonly budget: number;
}

export class Verifier<Question> {
  private readonly folder: string;
  private compiled = false;
  /** Over all its searches. */
  states = 0;

  constructor(
    private readonly shell: Shell,
    readonly build: Build<Question>,
    private readonly limits: Limits,
    private readonly effort: Effort,
  ) {
    this.folder = shell.createFolder({ 'model.pml': build.model.text });
  }

  async search(query: Query<Question>): Promise<Ending> {
    this.compiled ||= await this.compile();
    if (!this.compiled) return { kind: 'timeout' };
    let counted = 0;
    const watch: Job['watch'] = (line) => {
      const added = Math.max(0, (statesIn(line) ?? 0) - counted);
      counted += added;
      this.states += added;
      this.effort.states += added;
      const peakBytes = bytesIn(line) ?? 0;
      if (peakBytes > this.effort.peakBytes) Object.assign(this.effort, { peakBytes, peakStates: counted });
      return line.startsWith('Depth=') && counted > query.budget ? 'stop' : undefined;
    };
    // No deadlock is an error (-E), no list of unreached code (-n), and a hash table that starts small and grows.
    const options = ['-E', '-n', '-w18', ...(query.atDepth === 'stop' ? ['-b'] : [])];
    return endingOf(await this.run(this.pan(query, options), watch));
  }

  /** What the model prints along the trail that `search` has just written. Nothing after a time-out. */
  async replay(query: Query<Question>): Promise<readonly string[] | undefined> {
    const finished = await this.run(this.pan(query, ['-S', '-w10']));
    return succeeded('pan', finished) ? finished.lines : undefined;
  }

  discard(): void {
    this.shell.removeFolder(this.folder);
  }

  private async compile(): Promise<boolean> {
    const { vectorBytes, optimised } = this.build;
    // The model clears dead variables and merges statements itself, so SPIN's attempts (-o1 to -o3) are off.
    const spin = ['spin', '-DREAD_QUERY', '-o1', '-o2', '-o3', '-a', 'model.pml'];
    const gcc = [
      ...['gcc', optimised ? '-O2' : '-O0', '-fwrapv', '-fno-strict-aliasing', '-w', '-pipe'],
      ...['-DSAFETY', '-DNOFAIR', '-DFREQ=50000', `-DVECTORSZ=${vectorBytes}`],
      `-DMEMLIM=${Math.max(1, Math.min(Math.floor(this.limits.maxBytes / 2 ** 20), 2 ** 30))}`,
      ...['-o', 'pan', 'pan.c'],
    ];
    return succeeded('spin', await this.run(spin)) && succeeded('gcc', await this.run(gcc));
  }

  private pan({ question, depth }: Query<Question>, options: readonly string[]): string[] {
    return ['env', ...this.build.model.environment(question), './pan', `-m${depth}`, ...options];
  }

  private run(command: readonly string[], watch?: Job['watch']): Promise<Finished> {
    return this.shell.run({ folder: this.folder, command, deadline: this.limits.deadline, watch });
  }
}

/** False after a time-out. */
function succeeded(tool: string, { status, lines }: Finished): boolean {
  if (status === 0 || status === 'timeout') return status === 0;
  const reason = lines.find((line) => /error/i.test(line)) ?? lines.at(-1) ?? `exit status ${status}`;
  throw new ToolError(
    'spin-failed',
    `${tool} failed on the generated model (${reason.slice(0, 200)}). Try --engine builtin.`,
  );
}
