// How the command starts and ends.
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundle, preloading, root, run, runCli, scratch } from '../support/cli.js';
import { ENDLESS, ROBUST } from '../support/models.js';

const ANSWER = { status: 0, stdout: expect.stringMatching(/^<stdin>: robust\n/), stderr: '' };
const UNFINISHED = { status: 2, stdout: '', stderr: expect.stringContaining('ended before it was finished') };

describe('a run that does not finish is an error', () => {
  it.each([
    ['it waits for what never comes', "globalThis.setImmediate = require('timers').setImmediate = () => {};"],
    ['something exits with 0', 'setTimeout(() => process.exit(0), 100);'],
  ])('when %s', (_, script) => {
    expect(runCli(['check', '-'], { input: ENDLESS, env: preloading(script) })).toMatchObject(UNFINISHED);
  });

  it.each([
    ['empty', (file) => writeFileSync(file, '')],
    ['missing', (file) => rmSync(file)],
  ])('when the bundle is %s', (_, spoil) => {
    const copy = scratch();
    cpSync(join(root, 'dist'), copy, { recursive: true });
    spoil(join(copy, 'core.cjs'));
    const result = run(process.execPath, [join(copy, 'tso-lint.cjs'), 'check', '-'], { input: ROBUST });
    expect(result).toMatchObject(UNFINISHED);
  });
});

it('a check keeps no cache of its own', () => {
  const home = scratch();
  const env = { HOME: home, XDG_CACHE_HOME: home };
  expect(runCli(['check', '-'], { input: ROBUST, env })).toMatchObject(ANSWER);
  expect(readdirSync(home)).toEqual([]);
});

it.skipIf(!process.env.TSO_LINT_NODE24)("Node's compile cache is used, and damage to it does no harm", () => {
  const TMPDIR = scratch();
  const env = { TMPDIR, NODE_COMPILE_CACHE: undefined, NODE_DISABLE_COMPILE_CACHE: undefined };
  const check = () => run(process.env.TSO_LINT_NODE24, [bundle, 'check', '-'], { input: ROBUST, env });
  expect(check()).toMatchObject(ANSWER);
  const files = readdirSync(TMPDIR, { recursive: true })
    .map((name) => join(TMPDIR, name))
    .filter((path) => statSync(path).isFile());
  expect(files).not.toEqual([]);
  for (const file of files) {
    const bytes = readFileSync(file);
    // The header stays whole, so that the damage is not plain at a glance.
    writeFileSync(file, bytes.fill(0x55, Math.floor(bytes.length / 2)));
  }
  expect(check()).toMatchObject(ANSWER);
});
