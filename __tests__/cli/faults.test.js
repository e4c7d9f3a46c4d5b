// A search that is cut short, through the bundle. fix.test.js has the faults of writing, and streams.test.js those of output.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkJson, preloading, runCli, scratch } from '../support/cli.js';
import { DEKKER, ENDLESS, ROBUST } from '../support/models.js';

const SMALL_HEAP = '--max-old-space-size=32';
const OUT_OF_MEMORY = {
  verdict: 'unknown',
  fences: null,
  limit: { kind: 'memory', message: expect.stringContaining('--max-old-space-size') },
};

it("a search that nears Node's heap limit is unknown, and the next file is checked", () => {
  const cwd = scratch({ 'a.tso': ENDLESS, 'b.tso': DEKKER });
  expect(checkJson(['--jobs', '1'], { cwd, env: { NODE_OPTIONS: SMALL_HEAP } })).toMatchObject({
    status: 1,
    stderr: '',
    files: [OUT_OF_MEMORY, { verdict: 'not-robust' }],
  });
});

it("a model that is too large for Node's heap is refused, and the next file is checked", () => {
  const large = `program Large thread t[2] {\n${'mem[x] <- 1;\n'.repeat(50_000)}}`;
  const cwd = scratch({ 'a.tso': large, 'b.tso': DEKKER });
  const refusal = { code: 'file-too-large', message: expect.stringContaining('--max-old-space-size') };
  expect(checkJson([], { cwd, env: { NODE_OPTIONS: SMALL_HEAP } })).toMatchObject({
    status: 2,
    stderr: '',
    files: [{ diagnostics: [refusal] }, { verdict: 'not-robust' }],
  });
});

describe('a worker', () => {
  /** The main thread stays on a.tso, so a worker takes b.tso. It runs `fault` in place of reporting it robust. */
  function withFaultyWorker(command, fault) {
    const script = `const threads = require('worker_threads');
      if (threads.isMainThread) {
        // The clock jumps, first to where workers are worth starting and then past the time limit.
        const { uptime } = process;
        let skipped = 0;
        process.uptime = () => uptime() + skipped;
        const ticks = setInterval(() => (skipped += 2), 50);
        // A small heap of its own, so that a worker can fill it quickly.
        threads.Worker = class extends threads.Worker {
          constructor(file, options) { super(file, { ...options, resourceLimits: { maxOldGenerationSizeMb: 32 } }); }
        };
        process.on('worker', (worker) => (clearInterval(ticks), worker.on('exit', () => (skipped += 1e6))));
      } else {
        threads.parentPort.postMessage = (message) => { if (message.report) { ${fault} } };
      }`;
    const cwd = scratch({ 'a.tso': ENDLESS, 'b.tso': ROBUST, 'c.tso': DEKKER });
    const args = [command, '--jobs', '2', '--timeout', '1e5', '--format', 'json'];
    return { cwd, ...runCli(args, { cwd, env: preloading(script) }) };
  }

  it.each([
    ['exits', 'process.exit(0);', 2, { verdict: 'error', diagnostics: [{ code: 'worker-died' }] }],
    ['fills its heap', 'for (const all = []; ; ) all.push(new Array(1e5).fill(0.5));', 1, OUT_OF_MEMORY],
  ])('that %s loses its own file and no other', (_, fault, status, report) => {
    const result = withFaultyWorker('check', fault);
    expect(result).toMatchObject({ status, stderr: '' });
    expect(JSON.parse(result.stdout).files).toMatchObject([
      { verdict: 'unknown' },
      report,
      { verdict: 'not-robust' },
    ]);
  });

  it.each(['SIGINT', 'SIGKILL'])('and the main search end at %s, and fix has written nothing', (signal) => {
    const fault = `process.kill(process.pid, '${signal}'); for (;;);`;
    const { cwd, ...result } = withFaultyWorker('fix', fault);
    expect(result).toMatchObject({ signal, stdout: '', stderr: '' });
    const texts = readdirSync(cwd).map((name) => readFileSync(join(cwd, name), 'utf8'));
    expect(texts).toEqual([ENDLESS, ROBUST, DEKKER]);
  });
});
