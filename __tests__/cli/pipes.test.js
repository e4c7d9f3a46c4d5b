import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../src/syntax/read-model.js';
import { bundle, checkJson, run, runCli, scratch } from '../support/cli.js';
import { DEKKER } from '../support/models.js';

const LITMUS = `X86 SB
{ }
 P0          | P1          ;
 MOV [x],$1  | MOV [y],$1  ;
 MOV EAX,[y] | MOV EAX,[x] ;
exists (0:EAX=0 /\\ 1:EAX=0)
`;

const TRENCHER = `# program X86
THREAD program initial a transition a b write 1 10 transition b c read r 11 end
thread X86 initial a transition a b write 1 11 transition b c read r 10 end
`;

const inBash = (line, cwd) => run('bash', ['-c', `"$0" "$1" ${line}`, process.execPath, bundle], { cwd });

describe.each([
  ['our language', `/* thread */ // X86\n# initial\n${DEKKER}`, 'm.tso'],
  ['a litmus test', LITMUS, 'm.litmus'],
  ["Trencher's format", TRENCHER, 'm.txt'],
])('%s', (_, text, name) => {
  it.each(['<stdin>', '/dev/stdin', '/dev/fd/63', '/proc/self/fd/11', 'model', 'model.txt'])(
    'is known by its content as %s',
    async (path) => {
      const [named, unnamed] = [await readModel(name, text), await readModel(path, text)];
      expect(unnamed.value.program.threads).toEqual(named.value.program.threads);
    },
  );
});

it("a piped model without its first line gets our reader's error", async () => {
  const { diagnostics } = await readModel('/dev/fd/63', 'thread t { mem[x] <- 1; }');
  expect(diagnostics[0].message).toContain("'program'");
});

it('a litmus test can be piped', () => {
  expect(checkJson(['/dev/stdin'], { input: LITMUS }).files).toMatchObject([
    { path: '/dev/stdin', verdict: 'not-robust' },
  ]);
});

it('a pipe is checked, is not offered to fix, and cannot be written', () => {
  const cwd = scratch({ 'm.tso': DEKKER });
  expect(inBash('check <(cat m.tso)', cwd)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('pipe it into:\n  tso-lint fix -\n'),
  });
  expect(inBash('fix <(cat m.tso)', cwd)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('not a regular file'),
  });
});

it('fix /dev/stdin is a filter, and leaves the file behind it alone', () => {
  const cwd = scratch({ 'm.tso': DEKKER });
  const filtered = runCli(['fix', '-'], { input: DEKKER }).stdout;
  expect(inBash('fix /dev/stdin < m.tso', cwd)).toMatchObject({ status: 0, stdout: filtered });
  expect(readFileSync(join(cwd, 'm.tso'), 'utf8')).toBe(DEKKER);
});
