import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundle, checkJson, run, runCli, scratch } from '../support/cli.js';
import { BROKEN, DEKKER, ENDLESS, ROBUST } from '../support/models.js';

const MODELS = { 'good.tso': ROBUST, 'bad.tso': DEKKER, 'broken.tso': BROKEN, 'slow.tso': ENDLESS };

describe('check', () => {
  it.each([
    [['good.tso'], 0, ['robust']],
    [['bad.tso'], 1, ['not-robust']],
    [['broken.tso'], 2, ['error']],
    [['good.tso', 'slow.tso'], 3, ['robust', 'unknown']],
    [['slow.tso', 'bad.tso'], 1, ['unknown', 'not-robust']],
    [['missing.tso', 'bad.tso', 'good.tso'], 2, ['error', 'not-robust', 'robust']],
  ])('on %j exits with %i', (paths, status, verdicts) => {
    const limit = paths.includes('slow.tso') ? ['--max-memory', '4'] : [];
    const result = checkJson([...paths, ...limit], { cwd: scratch(MODELS) });
    expect(result.files.map(({ path }) => path)).toEqual(paths);
    expect(result.files.map(({ verdict }) => verdict)).toEqual(verdicts);
    expect(result).toMatchObject({ status, stderr: '' });
  });

  it('says which limit ended the search, and what to try', () => {
    const { status, stdout } = runCli(['check', 'slow.tso', '--timeout', '0.2'], { cwd: scratch(MODELS) });
    expect(status).toBe(3);
    expect(stdout).toMatch(/^slow\.tso: unknown\n.*time limit.*--timeout/);
  });

  it('gives the documented JSON, the same on every run', () => {
    const cwd = scratch(MODELS);
    const { stdout, files } = checkJson(['bad.tso', 'good.tso'], { cwd });
    expect(JSON.parse(stdout).version).toBe(1);
    expect(Object.keys(files[0])).toEqual([
      'path',
      'verdict',
      'robustness',
      'engines',
      'diagnostics',
      'attacks',
      'fences',
    ]);
    expect(files[0].attacks[0]).toMatchObject({ thread: 't1', store: { line: 5 }, load: { line: 6 } });
    expect(files[0].attacks[0].witness).toContainEqual(
      expect.objectContaining({ thread: 't1', line: 6, action: 'load', name: 'y', value: 0 }),
    );
    const place = {
      label: 'l1',
      kind: 'label',
      cost: 1,
      column: expect.any(Number),
      endColumn: expect.any(Number),
    };
    expect(files[0].fences).toEqual({
      cost: 2,
      optimal: true,
      places: [
        { ...place, thread: 't1', line: 6 },
        { ...place, thread: 't2', line: 11 },
      ],
    });
    expect(files[1].fences).toEqual({ cost: 0, optimal: true, places: [] });
    expect(checkJson(['bad.tso', 'good.tso'], { cwd }).stdout).toBe(stdout);
  });

  it('adds statistics only on request', () => {
    const cwd = scratch(MODELS);
    expect(checkJson(['bad.tso', '--stats'], { cwd }).files[0].statistics.states).toBeGreaterThan(0);
    expect(runCli(['check', 'bad.tso', '--stats'], { cwd }).stdout).toMatch(/\d+ states, [\d.]+ MiB, \d+ ms/);
    expect(runCli(['check', 'bad.tso'], { cwd }).stdout).not.toContain('MiB');
  });

  it('reads standard input, once', () => {
    const { files } = checkJson(['-', '-'], { input: DEKKER });
    expect(files).toMatchObject([{ path: '<stdin>', verdict: 'not-robust' }]);
  });

  it('refuses an endless file', () => {
    expect(checkJson(['/dev/zero']).files[0].diagnostics).toMatchObject([{ code: 'file-too-large' }]);
  });

  it('prints Markdown', () => {
    const { status, stdout } = runCli(['check', '-', '--format', 'markdown'], { input: DEKKER });
    expect(status).toBe(1);
    expect(stdout).toContain('```mermaid');
  });

  it('keeps the built-in verdict under --engine both when SPIN cannot run, and says so', () => {
    const cwd = scratch(MODELS);
    const check = (engine) => runCli(['check', 'bad.tso', '--engine', engine], { cwd, env: { PATH: cwd } });
    expect(check('both')).toMatchObject({ status: 1, stdout: expect.stringMatching(/SPIN did not confirm/) });
    expect(check('spin').status).toBe(2);
  });
});

describe('cost maps', () => {
  const json = (cost) => JSON.stringify({ version: 1, default: cost, costs: {} });
  const csv = 'thread,label,cost\nt1,l1,7\n';
  const costOf = (args, files, input) =>
    checkJson(args, { cwd: scratch({ 'm.tso': DEKKER, ...files }), input }).files.map((file) => [
      file.path,
      file.costMap,
      file.fences.cost,
    ]);

  it('come from --costs, or else from beside the model, JSON first', () => {
    const beside = { 'm.costs.json': json(3), 'm.costs.csv': csv };
    expect(costOf(['m.tso'], { 'm.costs.csv': csv })).toEqual([['m.tso', 'm.costs.csv', 8]]);
    expect(costOf(['m.tso'], beside)).toEqual([['m.tso', 'm.costs.json', 6]]);
    expect(costOf(['m.tso', '--costs', 'c'], { ...beside, c: json(5) })).toEqual([['m.tso', 'c', 10]]);
    expect(costOf(['m.tso', '--costs', '-'], beside, csv)).toEqual([['m.tso', '<stdin>', 8]]);
  });

  it('stand for their models when named, as a hook names them', () => {
    const once = [['m.tso', 'm.costs.csv', 8]];
    expect(costOf(['m.costs.csv'], { 'm.costs.csv': csv })).toEqual(once);
    expect(costOf(['m.costs.csv', 'm.tso'], { 'm.costs.csv': csv })).toEqual(once);
    const alone = runCli(['check', 'x.costs.csv'], { cwd: scratch({ 'x.costs.csv': csv }) });
    expect(alone).toMatchObject({ status: 0, stderr: expect.stringContaining('there is no x.tso') });
  });

  it('are an error when they cannot be read', () => {
    const cwd = scratch({ 'm.tso': DEKKER });
    const missing = (path) => [{ verdict: 'error', diagnostics: [{ code: 'file-not-found', path }] }];
    expect(checkJson(['m.tso', '--costs', 'no.json'], { cwd }).files).toMatchObject(missing('no.json'));
    symlinkSync('nowhere', join(cwd, 'm.costs.json'));
    expect(checkJson(['m.tso'], { cwd }).files).toMatchObject(missing('m.costs.json'));
  });
});

describe('the suggested command', () => {
  const name = "-it's $(a) \x1b[2J\n::error::##[x].tso";

  /** Checks with these options, pastes the last line of the output into bash, and gives that line. */
  function paste(cwd, PATH) {
    const options = ['--costs', 'my costs.csv', '--timeout=50', '--all-attacks'];
    const { stdout } = runCli(['check', ...options, '--', name, 'good.tso'], { cwd, env: { PATH } });
    expect(stdout).not.toMatch(/^\s*::|##\[/m);
    expect(stdout).not.toContain('\x1b');
    const line = stdout.trimEnd().split('\n').at(-1);
    expect(run('bash', ['-c', line], { cwd, env: { PATH } }).status).toBe(0);
    expect(readFileSync(join(cwd, name), 'utf8').match(/mfence/g)).toHaveLength(2);
    return line;
  }
  const files = { [name]: DEKKER, 'good.tso': ROBUST, 'my costs.csv': 'thread,label,cost\nt1,l1,7\n' };

  it('works when pasted, with the options that decide the fences', () => {
    const cwd = scratch(files);
    mkdirSync(join(cwd, 'bin'));
    symlinkSync(bundle, join(cwd, 'bin/tso-lint'));
    const line = paste(cwd, `${cwd}/bin:${process.env.PATH}`);
    expect(line).toMatch(/^ {2}tso-lint fix --costs 'my costs.csv' --timeout 50 \$'\.\/-it\S.*tso'$/);
  });

  it('works where tso-lint is not installed', () => {
    expect(paste(scratch(files), process.env.PATH)).toContain(' fix --costs');
  });

  it('names the directory in place of many files', () => {
    const cwd = scratch(Object.fromEntries([...'abcdefg'].map((name) => [`models/${name}.tso`, DEKKER])));
    expect(runCli(['check', 'models'], { cwd }).stdout).toContain('\n  tso-lint fix models\n');
  });
});
