import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseArguments, UsageError } from '../../src/cli/arguments.js';
import { helpText } from '../../src/cli/help.js';
import { COMMANDS, OPTIONS } from '../../src/cli/options.js';
import { shellQuote } from '../../src/cli/shell.js';
import { root, run, runCli } from '../support/cli.js';

describe('arguments', () => {
  it('takes options anywhere, in both spellings, and paths after --', () => {
    expect(parseArguments('--timeout=0.5 check a -vj2 --format json - -- --b'.split(' '))).toEqual({
      command: 'check',
      paths: ['a', '-', '--b'],
      values: { timeout: 0.5, verbose: true, jobs: 2, format: 'json' },
    });
  });

  it.each([
    ['chekc', "Unknown command 'chekc'. Did you mean 'check'?"],
    ['lock.tso', "Did you mean 'tso-lint check lock.tso'?"],
    ['frobnicate', 'The commands are check, fix, profile, export.'],
    ['check --formt json', "Unknown option '--formt'. Did you mean '--format'?"],
    ['check --all', "Did you mean '--all-attacks'?"],
    ['check --parameterised', "Did you mean '--parameterized'?"],
    ['check --json', "Did you mean '--format json'?"],
    ['check --no-color', "Did you mean '--color never'?"],
    ['check --constructor', "Unknown option '--constructor'."],
    ['check --diff', '--diff goes with the command fix.'],
    ['check --format jsno', "one of text, json, sarif, markdown, not 'jsno'. Did you mean 'json'?"],
    ['profile --format sarif', "one of json, csv, not 'sarif'."],
    ['check --costs', '--costs needs a value (FILE).'],
    ['check --costs --verbose', '--costs needs a value (FILE).'],
    ['check --costs=', '--costs needs a value (FILE).'],
    ['check --verbose=yes', '--verbose takes no value.'],
    ['check --timeout 0', "--timeout needs a number above 0, not '0'."],
    ['check --timeout -1', "not '-1'."],
    ['check --timeout 5s', "not '5s'."],
    ['check --max-memory Infinity', "not 'Infinity'."],
    ['check --jobs 1.5', 'a whole number above 0'],
    ['profile --seed 4294967296', 'from 0 to 4294967295'],
    ['check - --costs -', 'Standard input cannot hold both'],
  ])('refuses %s', (line, message) => {
    const parse = () => parseArguments(line.split(' '));
    expect(parse).toThrow(UsageError);
    expect(parse).toThrow(message);
  });

  it('reports a usage error on standard error, with status 2 and a pointer to help', () => {
    expect(runCli(['fix', '--dif'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr:
        "tso-lint: Unknown option '--dif'. Did you mean '--diff'?\nRun 'tso-lint fix --help' for usage.\n",
    });
  });
});

describe('help', () => {
  it('goes to standard output on request, and is an error without a command', () => {
    expect(runCli(['--help'])).toMatchObject({ status: 0, stdout: helpText(undefined), stderr: '' });
    expect(runCli(['help', 'fix'])).toMatchObject({ status: 0, stdout: helpText('fix') });
    expect(runCli(['export', '-h'])).toMatchObject({ status: 0, stdout: helpText('export') });
    expect(runCli([])).toMatchObject({ status: 2, stdout: '', stderr: helpText(undefined) });
  });

  it.each([undefined, ...COMMANDS])('for %s fits 80 columns and has examples that parse', (command) => {
    const text = helpText(command);
    expect(text.split('\n').filter((line) => line.length > 80)).toEqual([]);
    const examples = [...text.matchAll(/^ {2}tso-lint (.*?)(?: [|<>] .*| {2}.*)?$/gm)];
    expect(examples.length).toBeGreaterThan(1);
    for (const [, line] of examples) expect(COMMANDS).toContain(parseArguments(line.split(' ')).command);
  });

  it('and the manual name every option', () => {
    const manual = readFileSync(join(root, 'docs/cli.md'), 'utf8');
    for (const command of COMMANDS) {
      for (const name of Object.keys(OPTIONS[command])) {
        expect(helpText(command)).toContain(`--${name}`);
        expect(manual).toContain(`\`--${name}`);
      }
    }
  });

  it("gives the package's version", () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    expect(runCli(['--version'])).toMatchObject({ status: 0, stdout: `tso-lint ${version}\n` });
  });
});

describe('shellQuote', () => {
  it('gives bash the same words back, and prints nothing that steers a terminal or a runner', () => {
    const words = [
      'a.tso',
      'a b',
      "it's",
      '$(id) `id` *',
      '~',
      'A=b',
      '#',
      '',
      'é名',
      "\x1b[2J'\n1\\",
      '##[x]',
      '\u202e7',
    ];
    const line = words.map((word) => shellQuote(word, 'linux')).join(' ');
    expect(run('bash', ['-c', `printf '%s\\0' ${line}`]).stdout.split('\0')).toEqual([...words, '']);
    for (const harmful of ['\x1b', '\n', '##[', '\u202e']) expect(line).not.toContain(harmful);
  });

  it('uses double quotes on Windows, and none for a plain path', () => {
    expect(['models\\a.tso', 'my models\\a.tso'].map((word) => shellQuote(word, 'win32'))).toEqual([
      'models\\a.tso',
      '"my models\\a.tso"',
    ]);
  });
});
