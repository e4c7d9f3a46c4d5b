import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { renderMessage } from '../../src/report/markdown/finding.js';
import { fit } from '../../src/report/markdown/fit.js';
import { code, codeBlock, list, table, text } from '../../src/report/markdown/markup.js';
import { renderMarkdown } from '../../src/report/markdown/report.js';
import { printable } from '../../src/report/printable.js';
import { runCli } from '../support/cli.js';

const parser = new MarkdownIt({ html: true, linkify: true });
parser.linkify.set({ fuzzyLink: false });
const seeded = { seed: 4, numRuns: 1500 };

const PIECES = [
  ...'`*_~|\\[]()<>&!#-+=:.@$" a1\t\x1b',
  ...['```', '<b>', '<!--', '&lt;', '[a](b)', '[a]: b', 'https://a.b', 'a@b.cd', '1. ', '---', 'é'],
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean);

const inlines = (markdown) => parser.parse(markdown, {}).filter(({ type }) => type === 'inline');
const shown = ({ children }) => children.map(({ type, content }) => [type, content.replaceAll('\u200b', '')]);

describe("users' text", () => {
  test('is the same plain text in a paragraph, a list and a table', () => {
    fc.assert(
      fc.property(hostile, (plain) => {
        const markdown = `${text(plain)}\n\n${list([text(plain)])}\n\n${table([text(plain)], [])}`;
        expect(inlines(markdown).map(shown)).toEqual(Array(3).fill([['text', printable(plain)]]));
      }),
      seeded,
    );
  });

  test('ends no code span, cell or code block', () => {
    fc.assert(
      fc.property(hostile, hostile, (plain, other) => {
        expect(inlines(code(plain)).map(shown)).toEqual([[['code_inline', printable(plain)]]]);
        const cells = inlines(table([code(plain), 'next'], [])).map((cell) =>
          shown(cell).map(([type]) => type),
        );
        expect(cells).toEqual([['code_inline'], ['text']]);
        const lines = `${plain}\n${other}\n`;
        expect(parser.parse(codeBlock('diff', lines), {}).map(({ content }) => content)).toEqual([lines]);
      }),
      seeded,
    );
  });

  test('gives a message nothing but text and code', () => {
    fc.assert(
      fc.property(hostile, hostile, hostile, (a, b, c) => {
        const types = inlines(renderMessage(`${a} \`${b}\` ${c}`))
          .flatMap(shown)
          .map(([type]) => type);
        expect(types.filter((type) => type !== 'text' && type !== 'code_inline')).toEqual([]);
      }),
      seeded,
    );
    expect(renderMessage('Write `mem[x] <- 1`, not `x`.')).toBe('Write `mem[x] <- 1`, not `x`.');
  });

  test.each(['@name', '#12', 'GH-12', ':smile:', 'www.example.com'])(
    'gives GitHub no %s to link',
    (plain) => {
      expect(inlines(text(`a ${plain}`))[0].children[0].content).not.toContain(plain);
    },
  );
});

test('what does not fit goes by rank, whole, and is counted', () => {
  const parts = [
    { rank: 2, markdown: 'a'.repeat(100) },
    { rank: 1, markdown: 'é'.repeat(200), instead: 'short' },
    { rank: 0, markdown: 'c'.repeat(100) },
  ];
  expect(fit(parts, 400)).toMatch(/^short\n\nc{100}\n\n_1 part left out/);
  expect(fit(parts, 1000)).toBe(parts.map(({ markdown }) => markdown).join('\n\n'));
});

describe('a report', () => {
  const check = (body, extra = {}) => {
    const model = `program P shared x, y
      thread a { regs r; ${body} mem[x] <- 1; r <- mem[y]; }
      thread b { regs r; mem[y] <- 1; r <- mem[x]; }`;
    return checkModel({ path: 'p.tso', bytes: Buffer.from(model), ...extra }, DEFAULT_OPTIONS);
  };

  test('folds a long witness and keeps its cycle in view', async () => {
    const file = await check('while (r < 200) { r <- r + 1; }');
    const [open] = renderMarkdown({ files: [file] }).split(/<details><summary>100 of the \d+ steps/);
    expect(open).toMatch(/\| ⋮ \|[^\n]+ steps left out/);
    expect(open).toContain('**store x = 1 (buffered)**');
    expect(open.split('\n').length).toBeLessThan(40);
  });

  test('shows every caveat', async () => {
    const costs = {
      path: 'p.costs.json',
      bytes: Buffer.from('{"version":1,"default":3,"costs":{"c":{"l":1}}}'),
    };
    const file = await check('', { costs });
    const markdown = renderMarkdown({
      files: [
        {
          ...file,
          fences: { ...file.fences, optimal: false },
          limit: { kind: 'timeout', message: 'Time ran out.' },
          spin: { confirmed: false, message: 'SPIN is missing.' },
        },
      ],
    });
    expect(markdown).toContain('> [!WARNING]\n> Time ran out.');
    expect(markdown).toContain('> [!WARNING]\n> SPIN is missing.');
    expect(markdown).toContain('**Warning** at `p.costs.json:1:');
    expect(markdown).toContain('the fewest fences (2)');
    expect(markdown).toContain('A cheaper fix may exist.');
    expect(markdown).not.toContain('No fix costs less');
  });

  test('on a terminal, holds no escape sequence or workflow command', async () => {
    const markdown = renderMarkdown({ files: [await check('/*\n::error::\x1b[2J ##[error] */')] });
    expect(markdown).not.toMatch(/^\s*::|##\[/m);
    expect(markdown).not.toContain('\x1b');
    expect(markdown).toContain('base64 --decode');
  });

  test('is what --format markdown prints', () => {
    const { status, stdout } = runCli(['check', '--format', 'markdown', 'examples/peterson.tso']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^## tso-lint checked 1 model: 1 not robust[^]+```mermaid[^]+```diff/);
  });
});
