// Runs the `console` blocks of the README and docs/ against the bundle.
//
// - A line that starts with `$ ` is a command for bash; a final `\` continues it. What follows is its output,
//   standard error included. In output, `…` or `...` stands for any lines if it is alone, and else for any text.
// - The blocks of one page run in order, in one scratch copy of examples/, so a later block sees the files
//   that an earlier one wrote. A block that names `examples` or `dist/` runs one directory up, as in a clone.
// - Commands that should not be run, such as installs, belong in `sh` blocks.
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundle, GIT_ENV, lacksTool, root, run, scratch } from './support/cli.js';

const SEPARATOR = '\x1e';
const ELLIPSIS = /…|\.\.\./;

function blocksOf(markdown) {
  return [...markdown.matchAll(/^( *)```console\n([^]*?)^\1```/gm)].map(([, indent, block]) =>
    block
      .replace(new RegExp(`^${indent}`, 'gm'), '')
      .split(/^\$ /m)
      .slice(1)
      .map((text) => /^(?<command>(?:.*\\\n)*.*)\n(?<output>[^]*)/.exec(text).groups),
  );
}

const tidy = (text) => text.replace(/ +$/gm, '').trimEnd() + '\n';

function matches(expected, actual) {
  const escape = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const lines = tidy(expected).split('\n').slice(0, -1);
  const patterns = lines.map((line) =>
    ['…', '...'].includes(line.trim()) ? '(?:.*\n)*?' : `${line.split(ELLIPSIS).map(escape).join('.*')}\n`,
  );
  return new RegExp(`^${patterns.join('')}$`).test(tidy(actual));
}

/** A stand-in for a clone, with `tso-lint` installed. */
function newClone() {
  const clone = scratch();
  cpSync(join(root, 'examples'), join(clone, 'examples'), { recursive: true });
  symlinkSync(join(root, 'dist'), join(clone, 'dist'));
  mkdirSync(join(clone, 'bin'));
  symlinkSync(bundle, join(clone, 'bin/tso-lint'));
  return clone;
}

/** The output of each of a block's commands. They share a shell, so `echo $?` works. */
function runBlock(clone, block) {
  const mark = `__status=$?; printf '${SEPARATOR}'; (exit $__status)`;
  const script = ['exec 2>&1', ...block.flatMap(({ command }) => [command, mark])].join('\n');
  const inClone = block.some(({ command }) => /\bexamples\b|\bdist\//.test(command));
  const env = { ...GIT_ENV, PATH: join(clone, 'bin') + delimiter + process.env.PATH };
  return run('bash', ['-c', script], { cwd: inClone ? clone : join(clone, 'examples'), env }).stdout.split(
    SEPARATOR,
  );
}

const needsSpin = (block) =>
  block.some(({ command }) => /--engine[ =](spin|both)|(^|[|&] )spin /.test(command));

describe("the manual's transcripts", () => {
  const pages = [...readdirSync(root), ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
    .filter((path) => path.endsWith('.md'))
    .map((path) => [path, blocksOf(readFileSync(join(root, path), 'utf8'))])
    .filter(([, blocks]) => blocks.length > 0);

  it('are found, and compared strictly but for their ellipses', () => {
    expect(pages.map(([path]) => path)).toContain('docs/cli.md');
    expect(matches('a\n  …\nd ... f\n', 'a\nb\nc\nd e f\n')).toBe(true);
    for (const wrong of ['a\n', 'a\nd e\n', 'z\na\nd e f\n', 'a\nd e f\ng\n']) {
      expect(matches('a\n…\nd … f\n', wrong)).toBe(false);
    }
    expect(matches('', 'a\n')).toBe(false);
  });

  for (const [path, blocks] of pages) {
    it.skipIf(blocks.some(needsSpin) && lacksTool('spin'))(`in ${path} are true`, () => {
      const clone = newClone();
      for (const block of blocks) {
        expect(block, 'a console block has commands').not.toEqual([]);
        const outputs = runBlock(clone, block);
        block.forEach(({ command, output }, index) => {
          const actual = outputs[index] ?? '(the shell had ended)';
          if (!matches(output, actual)) expect.soft(tidy(actual), `$ ${command}`).toBe(tidy(output));
        });
      }
    });
  }
});
