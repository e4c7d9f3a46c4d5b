// Times whole processes, as a user meets them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RUNS } from '../settings.js';

const GNU_TIME = '/usr/bin/time';
const TIMED_OUT = 124;

const scratch = mkdtempSync(join(tmpdir(), 'tso-lint-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const env = {
  ...process.env,
  // Extra certificates make Node start several times more slowly, which would flatter every ratio to its start-up.
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
  // Every run is a first run, as on a CI runner, whichever Node or release keeps a cache.
  NODE_DISABLE_COMPILE_CACHE: '1',
  // A peer that is stopped leaves its files behind.
  TMPDIR: scratch,
};

/** Where an input is on disk. One that has a `text` is written first. */
export function pathOf({ path, file, text }) {
  if (path !== undefined) return path;
  writeFileSync(join(scratch, file), text);
  return join(scratch, file);
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

function timeOnce(command) {
  const [program, ...args] = command;
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return { seconds: (performance.now() - start) / 1000, command, status, stdout, stderr };
}

function timeWithMemory(command) {
  if (!existsSync(GNU_TIME)) return timeOnce(command);
  const record = join(scratch, 'memory');
  const run = timeOnce([GNU_TIME, '-q', '-f', '%M', '-o', record, ...command]);
  return { ...run, command, mebibytes: Number(readFileSync(record, 'utf8')) / 1024 };
}

/**
 * One run of each command, in an order that changes from round to round. The system gives processes to the cores
 * in turn, so in a fixed order one command would always get the slower core.
 */
function round(commands, time, number) {
  const runs = [];
  const order = [...commands.keys()];
  for (const index of number % 2 === 0 ? order : order.reverse()) runs[index] = time(commands[index]);
  return runs;
}

/**
 * The runs of each command, in as many rounds as it takes to fill `seconds`.
 * Taking turns spreads any drift of the machine over all commands alike.
 */
export function takeTurns(commands, seconds) {
  const end = performance.now() + seconds * 1000;
  const rounds = [];
  do rounds.push(round(commands, timeWithMemory, rounds.length));
  while (rounds.length + 1 <= RUNS && performance.now() < end);
  return commands.map((_, index) => rounds.map((runs) => runs[index]));
}

/** The runs of each command, in `count` rounds. With no GNU time around them, whose own start-up would flatter a ratio. */
export function timeInRounds(commands, count) {
  const rounds = Array.from({ length: Math.min(count, RUNS) }, (_, number) =>
    round(commands, timeOnce, number),
  );
  return commands.map((_, index) => rounds.map((runs) => runs[index]));
}

/** The runs again, each with the median time of `count` new rounds. A run that ends differently did other work. */
export function retimed(runs, count) {
  const again = timeInRounds(
    runs.map(({ command }) => command),
    count,
  );
  return runs.map((run, index) => {
    if (again[index].some(({ status }) => status !== run.status))
      throw new Error(`The exit status varies between runs of ${run.command.join(' ')}`);
    return { ...run, seconds: medianRun(again[index]).seconds };
  });
}

export const medianRun = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];

/** The median run of a peer, which is stopped after `limit` seconds with all that it started. */
export function timePeer(command, limit) {
  const [runs] = takeTurns([['timeout', `${limit}`, ...command]], 0.3);
  const run = medianRun(runs);
  return run.status === TIMED_OUT ? { ...run, seconds: limit, timedOut: true } : run;
}
