import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { errorReport } from '../../src/check/report.js';
import { TIMEOUT } from '../../src/engines/engine.js';
import { renderJson } from '../../src/report/json.js';
import { renderSarif } from '../../src/report/sarif.js';
import { renderText } from '../../src/report/text.js';
import { DEKKER, reportOf, ROBUST } from '../support/models.js';

const dekker = await reportOf(DEKKER);
const robust = await reportOf(ROBUST);

const text = (file, style) => renderText({ files: [file] }, style);
const sentences = (file) => text(file).replace(/\s+/g, ' ');

describe('the text report', () => {
  it('shows everything that qualifies a result', () => {
    const spin = { confirmed: false, message: 'SPIN did not confirm this.' };
    const shown = sentences({
      ...dekker,
      attacks: [{ ...dekker.attacks[0], copies: { t1: 1, t2: 9 } }],
      fences: { ...dekker.fences, optimal: false, fewest: { count: 1, cost: 250 } },
      costMap: 'hot.csv',
      parameterized: true,
      limit: TIMEOUT,
      spin,
    });
    for (const part of [
      '1 copy of t1 and 9 copies of t2',
      'A fix: 2 fences, cost 2',
      'at label l1 (cost 1)',
      'a cheaper set may exist',
      'any number of copies',
      'Costs are from hot.csv',
      'fewest fences (1) would cost 250',
      TIMEOUT.message,
      spin.message,
    ]) {
      expect(shown).toContain(part);
    }
    expect(shown).not.toContain('Cheapest');
    expect(sentences({ ...dekker, fences: null })).toContain('No set of fences');
    expect(sentences({ ...robust, parameterized: true, spin })).toBe(
      `m.tso: robust for any number of copies ${spin.message} `,
    );
  });

  it('puts carets under the right characters, past tabs, wide letters and long lines', () => {
    const marked = (before) => {
      const at = { line: 7, column: before.length + 1, endColumn: before.length + 4 };
      const diagnostic = {
        severity: 'error',
        code: 'c',
        message: 'No.',
        excerpt: `${before}bad rest`,
        ...at,
      };
      return text(errorReport('m.tso', [diagnostic]))
        .split('\n')
        .slice(2, 4);
    };
    expect(marked('\t名e\u0301 ')).toEqual(['    7 |     名e\u0301 bad rest', '      |         ^^^']);
    const [source, carets] = marked('x '.repeat(500));
    expect(source.length).toBeLessThanOrEqual(100);
    expect(carets.indexOf('^^^')).toBe(source.indexOf('bad'));
  });

  it('keeps a column for each thread on a narrow page', async () => {
    const ring = [0, 1, 2, 3].map(
      (i) => `thread t${i} { mem[cell${i}] <- 1; assert mem[cell${(i + 1) % 4}] == 0; }`,
    );
    const lines = text(await reportOf(['program Ring', ...ring].join('\n')), { width: 70 }).split('\n');
    const header = lines.find((line) => line.includes('step  line'));
    for (const i of [1, 2, 3]) {
      expect(lines.find((line) => line.includes(`store cell${i} = 1`)).indexOf('store')).toBe(
        header.indexOf(`t${i}`),
      );
    }
    expect(lines.filter((line) => /^ +\d+ +\d+ /.test(line) && line.length > 70)).toEqual([]);
  });

  it('stays short with many attacks and files, says what it left out, and shows all when verbose', () => {
    const warning = { severity: 'warning', code: 'c', message: 'Odd.', line: 1, column: 1 };
    const crowded = {
      ...dekker,
      attacks: Array(30).fill(dekker.attacks[0]),
      diagnostics: Array(5).fill(warning),
    };
    const files = [
      crowded,
      ...Array.from({ length: 4 }, () => ({ ...dekker })),
      ...Array(30).fill(robust),
      { ...robust, diagnostics: [warning] },
    ];
    const count = (style, pattern) => renderText({ files }, style).match(pattern).length;
    expect([{}, { verbose: true }].map((style) => count(style, /step {2}line/g))).toEqual([3, 38]);
    expect([{}, { verbose: true }].map((style) => count(style, /: robust$/gm))).toEqual([1, 31]);
    expect(count({}, /22 more attacks|2 more diagnostics|36 models: 31 robust, 5 not robust/g)).toBe(3);
  });
});

describe("users' text", () => {
  const pieces = [
    '\x1b[2J',
    '\x9b',
    '\r',
    '\n',
    '\x07',
    '\u202e',
    '\u2066',
    '::error::',
    '##',
    '[a]',
    'vso',
    ' ',
    ':',
    'x',
  ];
  const hostile = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => parts.join(''));

  /** The report with `word` in every field that the model's author controls. */
  function infected(word) {
    const fields = ['path', 'thread', 'name', 'label', 'message', 'excerpt', 'costMap'];
    const report = {
      ...dekker,
      diagnostics: [{ severity: 'warning', code: 'c', message: '', excerpt: '', line: 1, column: 1 }],
      spin: { confirmed: true, message: '' },
      costMap: '',
      source: { ...dekker.source, text: DEKKER.replaceAll('goto', word.replace(/[\r\n]/g, '')) },
    };
    return JSON.parse(JSON.stringify(report), (key, value) => (fields.includes(key) ? word + value : value));
  }

  it('steers neither a terminal nor a CI runner, in any format', () => {
    fc.assert(
      fc.property(hostile, (word) => {
        const report = { files: [infected(word)] };
        for (const output of [renderText(report, { width: 60 }), renderJson(report), renderSarif(report)]) {
          expect(output).not.toMatch(/[^\n -~…]|^\s*::|##(vso)?\[/m);
        }
        expect(JSON.parse(renderJson(report)).files[0].path).toBe(`${word}m.tso`);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
