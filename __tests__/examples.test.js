import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { check } from './support/check.js';
import { checkJson, root, runCli, scratch } from './support/cli.js';

const cwd = join(root, 'examples');
const textOf = (name) => readFileSync(join(cwd, name), 'utf8');
const names = readdirSync(cwd).filter((name) => /\.(tso|litmus)$/.test(name));
const labelsOf = ({ fences }) => fences.places.map(({ label }) => label);

let reports;
beforeAll(() => {
  reports = new Map(checkJson(names, { cwd }).files.map((file) => [file.path, file]));
});

it.each(names)('%s has the verdict that its header and the README state, and no warning', (name) => {
  const { verdict, fences, diagnostics } = reports.get(name);
  const count = fences.places.length;
  const stated = verdict.replace('-', ' ') + (count === 0 ? '' : `, ${count} fence${count === 1 ? '' : 's'}`);
  expect(textOf(name)).toContain(`Verdict: ${stated}.`);
  expect(
    textOf('README.md')
      .split('\n')
      .find((row) => row.startsWith(`| [${name}]`)),
  ).toContain(`| ${stated} |`);
  expect([diagnostics, fences.optimal]).toEqual([[], true]);
});

it('ring.tso is safe although it is not robust', async () => {
  expect(await check(textOf('ring.tso'))).toMatchObject({ robustness: 'not-robust', safety: 'safe' });
});

it('progress-hint.tso passes only by its waiver', async () => {
  const text = textOf('progress-hint.tso').replace('tso-lint: allow', '');
  expect((await check(text)).verdict).toBe('not-robust');
});

it('the unsafe examples pass after fix', () => {
  const unsafe = names.filter((name) => reports.get(name).verdict === 'unsafe');
  const directory = scratch(Object.fromEntries(unsafe.map((name) => [name, textOf(name)])));
  expect(runCli(['fix', '.'], { cwd: directory }).status).toBe(0);
  expect(checkJson(['.'], { cwd: directory }).files.map(({ verdict }) => verdict)).toEqual(
    unsafe.map(() => expect.stringMatching(/^(safe|robust)$/)),
  );
});

it('lost-wakeup-fixed.tso is what fix makes of lost-wakeup.tso', () => {
  const directory = scratch({ 'm.tso': textOf('lost-wakeup.tso') });
  expect(runCli(['fix', 'm.tso'], { cwd: directory }).status).toBe(0);
  const code = (text) => text.slice(text.indexOf('program'));
  expect(code(readFileSync(join(directory, 'm.tso'), 'utf8'))).toBe(code(textOf('lost-wakeup-fixed.tso')));
});

it('the cost maps move the fences', () => {
  const withoutMap = (name) => labelsOf(checkJson(['-'], { input: textOf(name) }).files[0]);
  expect(withoutMap('safepoint.tso')).toEqual(['resumed', 'inspect']);
  expect(labelsOf(reports.get('safepoint.tso'))).toEqual(['poll', 'inspect']);
  expect(withoutMap('hot-loop.tso')).toEqual(['poll', '27']);
  expect(labelsOf(reports.get('hot-loop.tso'))).toEqual(['16', '20', '27']);
});

it('hot-loop.costs.csv is what profile prints', () => {
  expect(runCli(['profile', 'hot-loop.tso', '--format', 'csv'], { cwd }).stdout).toBe(
    textOf('hot-loop.costs.csv'),
  );
});
