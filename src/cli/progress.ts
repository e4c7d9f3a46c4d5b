import type { Progress } from '../check/batch.js';
import type { InputFile } from '../check/options.js';
import { now } from '../engines/engine.js';
import { shorten, wrap } from '../report/layout.js';
import { joinLines, printable } from '../report/printable.js';
import { STDERR, terminalOf, write } from './streams.js';

const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 200;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressLine {
  readonly progress: Progress;
  /** Prints a line that stays, whether or not standard error is a terminal. */
  readonly log: (line: string) => void;
  readonly stop: () => void;
}

function describe({ done, running }: Progress, inputs: readonly InputFile[], seconds: number): string {
  const [index, effort] = [...running][0];
  const states = String(effort.states).replace(/\B(?=(\d{3})+$)/g, ',');
  const count = inputs.length > 1 ? `${done}/${inputs.length} done, ` : '';
  const memory = `${Math.round(effort.peakBytes / 2 ** 20)} MiB`;
  return `${seconds} s, ${count}${states} states, ${memory}: checking ${printable(inputs[index].path)}`;
}

/** A line on the terminal that appears once a run has taken a second, and leaves no trace. */
export function showProgress(inputs: readonly InputFile[]): ProgressLine {
  const progress: Progress = { done: 0, running: new Map() };
  const started = now();
  let drawn = false;
  const clear = (): void => {
    if (drawn) write(STDERR, CLEAR_LINE);
    drawn = false;
  };
  const timer = setInterval(() => {
    const elapsed = now() - started;
    if (elapsed < QUIET_MILLISECONDS || progress.running.size === 0) return;
    const terminal = terminalOf(STDERR);
    if (terminal === undefined || process.env.TERM === 'dumb') return clearInterval(timer);
    const line = describe(progress, inputs, Math.floor(elapsed / 1000));
    write(STDERR, CLEAR_LINE + shorten(line, (terminal.columns || 80) - 1));
    drawn = true;
  }, REDRAW_MILLISECONDS).unref();
  return {
    progress,
    log(line) {
      clear();
      write(STDERR, joinLines(wrap(line, Infinity)));
    },
    stop() {
      clearInterval(timer);
      clear();
    },
  };
}
