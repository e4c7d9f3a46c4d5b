import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEKKER, lacksSpin } from '../engines/spin/support.js';
import { bundle, lacksTool, root, run, runCli, scratch } from '../support/cli.js';

function exported(text, flags, name = 'model.tso') {
  const { status, stdout, stderr } = runCli(['export', name, ...flags], { cwd: scratch({ [name]: text }) });
  expect(status, stderr).toBe(0);
  return stdout;
}

describe.skipIf(lacksSpin)('Promela', () => {
  /** The output of the command in the model's own header. */
  function verify(promela) {
    const command = /spin -a .*-E/.exec(promela)[0].replace('FILE', 'model.pml').replace('-O2', '-O0');
    return run('sh', ['-c', `${command} -w18`], { cwd: scratch({ 'model.pml': promela }) }).stdout;
  }

  test.each([
    ['a program that is not robust', DEKKER.replace('thread b', 'thread b[*]'), ['--instrumented'], 1],
    ['a robust one', DEKKER.replaceAll('1;', '1; xchg(x, 2);'), ['--instrumented'], 0],
    ['a program as it is', DEKKER, [], 0],
  ])('SPIN checks %s as the header says', (_, text, flags, errors) => {
    const promela = exported(text, ['--to', 'promela', ...flags]);
    expect(promela).toContain('/* line 4: store */');
    expect(verify(promela)).toMatch(new RegExp(`depth reached [1-9]\\d*, errors: ${errors}`));
  });

  test('a model with properties runs on x86, and the options in its header say how', () => {
    const text = `program P shared x, y, n finally mem[n] < 2;
      thread a { mem[x] <- 1; mem[x] <- 2; if (mem[y] == 0) { xadd(n, 1); } }
      thread b[*] { xchg(y, 1); if (mem[x] == 0) { cas(n, 1, 2); } }`;
    const promela = exported(text, ['--to', 'promela']);
    expect(verify(promela)).toMatch(/assertion violated +!\(finally_failed\)/);
    expect(verify(`#define BUFFER 1\n${promela}`)).toMatch(/assertion violated +!\(buffer_full\)/);
    expect(verify(`#define SEQUENTIAL\n${promela}`)).toContain('errors: 0');
  });

  test('the commands in docs/spin.md find the attack', () => {
    const read = (path) => readFileSync(join(root, path), 'utf8');
    const blocks = [...read('docs/spin.md').matchAll(/```sh\n([^]*?)```/g)].map(([, block]) => block);
    const script = blocks
      .join('')
      .replace('--engine both', '$& --spin-runtime local')
      .replace(/^tso-lint/gm, '"$NODE" "$BUNDLE"');
    const cwd = scratch({ 'examples/peterson.tso': read('examples/peterson.tso') });
    const { stdout } = run('sh', ['-c', script], { cwd, env: { NODE: process.execPath, BUNDLE: bundle } });
    expect(stdout).toMatch(/SPIN confirmed the attacks[^]*assertion violated +!\(success\)/);
  });
});

describe.skipIf(lacksTool('dot'))('Graphviz', () => {
  test.each([[[]], [['--instrumented']]])('draws names as text, with the flags %j', (flags) => {
    const text = 'thread "];a&lt;\\\ninitial p\ntransition p \\N" write 1 2\nend\n';
    const dot = exported(text, ['--to', 'dot', ...flags], 'model.txt');
    const { status, stdout } = run('dot', ['-Tsvg'], { input: dot });
    expect(status).toBe(0);
    for (const shown of ['&quot;];a&amp;lt;\\', '\\N&quot;', 'mem[2] &lt;&#45; 1'])
      expect(stdout).toContain(`>${shown}</text>`);
  });
});
