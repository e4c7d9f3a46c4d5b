// Runs the `console` blocks of the README and docs/ against the bundle, and checks the pages' links and listings.
//
// - A line that starts with `$ ` is a command for bash; a final `\` continues it. What follows is its output,
//   standard error included. In output, `…` or `...` stands for any lines if it is alone, and else for any text.
// - The blocks of one page run in order, in one scratch copy of examples/, so a later block sees the files
//   that an earlier one wrote. A block that names `examples` or `dist/` runs one directory up, as in a clone.
// - A `cd` holds for the rest of its page.
// - Commands that should not be run, such as installs, belong in `sh` blocks.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lacksClang } from './c/support.js';
import { bundle, GIT_ENV, lacksTool, root, run, scratch } from './support/cli.js';

const SEPARATOR = '\x1e';
const ELLIPSIS = /…|\.\.\./;

const read = (path) => readFileSync(join(root, path), 'utf8');
const filesIn = (folder) => readdirSync(join(root, folder)).map((name) => join(folder, name));
const PAGES = ['.', 'docs', 'examples', 'examples/c'].flatMap(filesIn).filter((path) => path.endsWith('.md'));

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
  const clone = realpathSync(scratch());
  cpSync(join(root, 'examples'), join(clone, 'examples'), { recursive: true });
  symlinkSync(join(root, 'dist'), join(clone, 'dist'));
  mkdirSync(join(clone, 'bin'));
  symlinkSync(bundle, join(clone, 'bin/tso-lint'));
  return clone;
}

/** A function that runs a page's next block, and gives each command's output. These share a shell, so `echo $?` works. */
function newTerminal() {
  const clone = newClone();
  const env = { ...GIT_ENV, PATH: join(clone, 'bin') + delimiter + process.env.PATH };
  const mark = `__status=$?; printf '${SEPARATOR}'; (exit $__status)`;
  let movedTo;
  return (block) => {
    const script = ['exec 2>&1', ...block.flatMap(({ command }) => [command, mark]), 'pwd -P'].join('\n');
    const inClone = block.some(({ command }) => /\bexamples\b|\bdist\//.test(command));
    const cwd = movedTo ?? (inClone ? clone : join(clone, 'examples'));
    const outputs = run('bash', ['-c', script], { cwd, env }).stdout.split(SEPARATOR);
    const last = outputs[block.length]?.trim();
    if (last && last !== cwd) movedTo = last;
    return outputs;
  };
}

/** The commands that need a tool, and whether that is missing. */
const TOOLS = [
  { commands: /--engine[ =](spin|both)|(^|[|&] )spin /, isMissing: () => lacksTool('spin') },
  { commands: /tso-lint.*\.c\b/, isMissing: () => lacksClang },
  { commands: /(^|[|&] )gcc /, isMissing: () => lacksTool('gcc') },
  { commands: /(^|[|&] )gcov /, isMissing: () => lacksTool('gcov') },
];

const lacksToolFor = (blocks) =>
  TOOLS.some(
    ({ commands, isMissing }) => blocks.flat().some(({ command }) => commands.test(command)) && isMissing(),
  );

describe("the manual's transcripts", () => {
  const pages = PAGES.map((path) => [path, blocksOf(read(path))]).filter(([, blocks]) => blocks.length > 0);

  it('are found, and compared strictly but for their ellipses', () => {
    expect(pages.map(([path]) => path)).toContain('docs/cli.md');
    expect(matches('a\n  …\nd ... f\n', 'a\nb\nc\nd e f\n')).toBe(true);
    for (const wrong of ['a\n', 'a\nd e\n', 'z\na\nd e f\n', 'a\nd e f\ng\n']) {
      expect(matches('a\n…\nd … f\n', wrong)).toBe(false);
    }
    expect(matches('', 'a\n')).toBe(false);
  });

  for (const [path, blocks] of pages) {
    it.skipIf(lacksToolFor(blocks))(`in ${path} are true`, () => {
      const runBlock = newTerminal();
      for (const block of blocks) {
        expect(block, 'a console block has commands').not.toEqual([]);
        const outputs = runBlock(block);
        block.forEach(({ command, output }, index) => {
          const actual = outputs[index] ?? '(the shell had ended)';
          if (!matches(output, actual)) expect.soft(tidy(actual), `$ ${command}`).toBe(tidy(output));
        });
      }
    });
  }
});

it("the guide's listings are from the examples", () => {
  const sources = ['c/mailbox.h', 'c/mailbox.tso.c', 'sleeper.tso'].map((name) => read(`examples/${name}`));
  const [walk] = read('docs/guide.md').split('## Questions');
  const listings = [...walk.matchAll(/^```(?:c|tso)\n([^]*?)^```/gm)].map(([, text]) => text);
  expect(listings).not.toEqual([]);
  expect(listings.filter((text) => !sources.some((source) => source.includes(text)))).toEqual([]);
});

it('the manual lists each diagnostic of the search once', () => {
  const source = ['vacuity', 'requirement', 'weakened'].map((name) => read(`src/check/${name}.ts`)).join('');
  const codes = new Set([...source.match(/(?<=')[a-z]+(-[a-z]+)+(?=')/g), 'unsupported', 'mixed-size']);
  const rows = PAGES.flatMap((page) => read(page).match(/(?<=^\| `)[a-z-]+(?=` \|)/gm) ?? []);
  expect(rows.filter((code) => codes.has(code)).sort()).toEqual([...codes].sort());
});

describe("the manual's links", () => {
  const proseOf = (path) => read(path).replace(/^ *```[^]*?^ *```/gm, '');
  const linksOf = (path) =>
    [
      ...proseOf(path)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\((?!https?:)(.*?)\)/g),
    ].map(([, link]) => link);
  const anchorsOf = (path) =>
    [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

  function leadsSomewhere(page, link) {
    const [file, anchor] = link.split('#');
    const target = file === '' ? page : join(dirname(page), file);
    return existsSync(join(root, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
  }

  it('lead to files and headings that exist', () => {
    expect(leadsSomewhere('README.md', 'docs/guide.md#no-such-heading')).toBe(false);
    const broken = PAGES.flatMap((page) =>
      linksOf(page)
        .filter((link) => !leadsSomewhere(page, link))
        .map((link) => `${page}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it('lead from the README to every page', () => {
    expect(linksOf('README.md')).toEqual(
      expect.arrayContaining(PAGES.filter((page) => page.startsWith('docs/'))),
    );
  });
});
