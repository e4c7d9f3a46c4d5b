import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { afterAll, vi } from 'vitest';
import { checkModel } from '../../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../../src/check/options.js';
import { now, withSession } from '../../../src/engines/engine.js';
import { createSpinEngine } from '../../../src/engines/spin/engine.js';
import { inputOf } from '../../support/check.js';
import { bundle, cleanEnv, lacksTool } from '../../support/cli.js';

export const lacksSpin = lacksTool('spin') || lacksTool('gcc');

export const LOCAL = ['--spin-runtime', 'local'];

export const DEKKER = `program Dekker
shared x, y
thread a { regs r; mem[x] <- 1; r <- mem[y]; }
thread b { regs r; mem[y] <- 1; r <- mem[x]; }
`;

/** Not robust, but only after a billion steps, so a search of it runs until something stops it. */
export const ENDLESS = `program Endless
shared x, y
thread a { regs r; mem[x] <- 1; r <- mem[y]; }
thread b { regs r; do { r <- r + 1; } while (r < 1000000000); mem[y] <- 1; mfence; r <- mem[x]; }
`;

/** A local SPIN for the tests of one `describe`. */
export function localSpin() {
  const engine = createSpinEngine({ runtime: 'local', maxMemory: DEFAULT_OPTIONS.maxMemory });
  afterAll(() => engine.close());
  const check = (source, options = {}) =>
    checkModel(inputOf(source), { ...DEFAULT_OPTIONS, engine: 'spin', ...options }, { spin: engine });
  return { engine, check };
}

export const runOf = (engine, maxBytes = 2 ** 30) => ({
  engine,
  effort: { states: 0, peakBytes: 0 },
  limits: { deadline: now() + 150_000, maxBytes },
});

export const inSession = (engine, program, use) => withSession(runOf(engine), program, use);

/** Starts the bundle and lets it run. */
export function startCli(args, { cwd, env = {} }) {
  const child = spawn(process.execPath, [bundle, ...args], { cwd, env: cleanEnv(env) });
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).then(
    ([stdout, stderr, [status, signal]]) => ({ stdout, stderr, status, signal }),
  );
  return { child, ended };
}

/** The processes whose working directory is under `folder`. */
export function processesIn(folder) {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      if (!/^\d+$/.test(pid) || !readlinkSync(`/proc/${pid}/cwd`).startsWith(folder)) return [];
      const command = readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ');
      // An ended process gives up its memory, and so its command line, a moment before its directory.
      return command === '' ? [] : [{ pid: Number(pid), command }];
    } catch {
      return [];
    }
  });
}

export const eventually = (condition) => vi.waitFor(condition, { timeout: 90_000, interval: 50 });

export const pathOf = (program) =>
  spawnSync('sh', ['-c', `command -v ${program}`])
    .stdout.toString()
    .trim();
