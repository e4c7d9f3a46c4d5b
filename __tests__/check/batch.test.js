import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { checkAll } from '../../src/check/batch.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { startPool } from '../../src/check/pool.js';
import { checkJson, root, runCli, scratch } from '../support/cli.js';
import { BROKEN, DEKKER, ENDLESS, ROBUST } from '../support/models.js';

vi.mock('../../src/check/pool.js', { spy: true });
afterEach(() => vi.clearAllMocks());

const workerScript = join(root, 'dist/worker.cjs');
const inputsOf = (texts) => texts.map((text, index) => ({ path: `${index}.tso`, bytes: Buffer.from(text) }));
const withoutStatistics = (reports) => reports.map((report) => ({ ...report, statistics: undefined }));

/** Has two workers take all of the inputs, as if the main thread were busy, and gives their reports. */
async function workersOnly(inputs, script) {
  const owners = new Int32Array(new SharedArrayBuffer(4 * inputs.length));
  const reports = [];
  const receive = ({ index, report }) => report && (reports[index] = report);
  const pool = startPool({ inputs, options: DEFAULT_OPTIONS, owners, id: 1 }, { jobs: 3, script, receive });
  await vi.waitUntil(() => owners.every(Boolean), { timeout: 60_000 });
  await pool.finish();
  return reports;
}

/** The real worker, which runs `fault` in place of sending its report on input 1. */
function faultyWorker(fault) {
  const script = `const { parentPort } = require('worker_threads');
    const send = parentPort.postMessage.bind(parentPort);
    parentPort.postMessage = (message) => { if (message.index === 1) { ${fault} } send(message); };
    require(${JSON.stringify(workerScript)});`;
  return join(scratch({ 'worker.cjs': script }), 'worker.cjs');
}

describe('workers', () => {
  it('give the reports that the main thread gives', async () => {
    const inputs = inputsOf([DEKKER, ROBUST, BROKEN, DEKKER]);
    const alone = await checkAll(inputs, DEFAULT_OPTIONS, { jobs: 1 });
    expect(alone.map(({ verdict }) => verdict)).toEqual(['not-robust', 'robust', 'error', 'not-robust']);
    expect(withoutStatistics(await workersOnly(inputs, workerScript))).toEqual(withoutStatistics(alone));
  });

  it.each([
    ['exits', 'process.exit(0);', { verdict: 'error', diagnostics: [{ code: 'worker-died' }] }],
    ['throws', "throw new Error('bad');", { diagnostics: [{ message: expect.stringContaining('(bad)') }] }],
    [
      'runs out of memory',
      // What V8 reports for a full heap, without the gigabytes that it takes to fill one.
      "throw Object.assign(new Error(), { code: 'ERR_WORKER_OUT_OF_MEMORY' });",
      { verdict: 'unknown', limit: { kind: 'memory' } },
    ],
  ])('lose only the file at hand when one %s', async (_, fault, report) => {
    const reports = await workersOnly(inputsOf([ROBUST, ROBUST, ROBUST, DEKKER]), faultyWorker(fault));
    const robust = { verdict: 'robust' };
    expect(reports).toMatchObject([robust, { path: '1.tso', ...report }, robust, { verdict: 'not-robust' }]);
  });
});

describe('checkAll', () => {
  const slow = { ...DEFAULT_OPTIONS, timeout: 2.5 };
  const inputs = inputsOf([ENDLESS, DEKKER, ROBUST, BROKEN]);
  const verdicts = ['unknown', 'not-robust', 'robust', 'error'];

  it.each([
    ['with workers', { jobs: 2, workerScript }, 1],
    ['with workers that cannot start', { jobs: 2, workerScript: join(root, 'no-such-worker.cjs') }, 1],
    ['alone when told to', { jobs: 1, workerScript }, 0],
  ])('keeps the order of a long job %s', async (_, context, pools) => {
    const progress = { done: 0, running: new Map() };
    const reports = await checkAll(inputs, slow, { ...context, progress });
    expect(reports.map(({ verdict }) => verdict)).toEqual(verdicts);
    expect(progress).toEqual({ done: 4, running: new Map() });
    expect(startPool).toHaveBeenCalledTimes(pools);
  });

  it('starts no worker when no file is waiting for one', async () => {
    const reports = await checkAll(inputsOf([ENDLESS]), { ...slow, timeout: 1.5 }, { jobs: 2, workerScript });
    expect(reports[0].verdict).toBe('unknown');
    expect(startPool).not.toHaveBeenCalled();
    expect(await checkAll([], slow)).toEqual([]);
  });
});

describe('the bundle', () => {
  it('takes thousands of files in one process, and keeps its text short', () => {
    const names = Array.from({ length: 2000 }, (_, index) => `${String(index).padStart(4, '0')}.tso`);
    const isBad = (index) => index % 200 === 7;
    const cwd = scratch(
      Object.fromEntries(names.map((name, index) => [name, isBad(index) ? DEKKER : ROBUST])),
    );
    expect(checkJson(['--jobs', '3'], { cwd }).files.map(({ path, verdict }) => [path, verdict])).toEqual(
      names.map((name, index) => [name, isBad(index) ? 'not-robust' : 'robust']),
    );
    const { stdout } = runCli(['check'], { cwd });
    expect(stdout).toContain('2000 models: 1990 robust, 10 not robust');
    expect(stdout.split('\n').length).toBeLessThan(200);
  });
});
