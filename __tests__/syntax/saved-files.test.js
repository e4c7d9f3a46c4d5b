// Models as people save them and as they break them, through the bundle.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/syntax/limits.js';
import { checkJson, runCli, scratch } from '../support/cli.js';

// Each has its fences in «brackets».
const MODELS = {
  'labelled.tso': `program P
shared zähler, y  # 5 € each
thread t1 regs r init a begin
  a: mem[zähler] <- 1; goto é;
  é: «mfence; goto é_f;
  é_f: »r <- mem[y]; goto c;
end
thread t2 regs r init a begin
  a: mem[y] <- 1; goto b;
  b: mfence; goto c;
  c: r <- mem[zähler]; goto d;
end
`,
  'structured.tso': `program P
shared flöte[2]  // 5 € each
thread t[2] {
  mem[flöte + self] <- 1;
  «mfence;
  »assume mem[flöte + 1 - self] == 0;
}
`,
  'trencher.txt': `# 5 € each
thread t1
  initial a
  transition a é write 1 0
  transition é «é_f mfence
  transition é_f »c read r 1
end
thread t2
  initial a
  transition a b write 1 1
  transition b c mfence
  transition c d read r 0
end
`,
  'test.litmus': `X86 T (* 5 € each *)
{}
  P0          | P1          ;
  MOV [é],$1  | XCHG [y],EBX;
  «MFENCE      |             ;
  »MOV EAX,[y] | MOV EAX,[é] ;
exists (0:EAX=0)
`,
};

const KEYWORDS =
  /\b(program|shared|thread|regs|init|begin|end|mem|goto|mfence|assert|assume|self|initial|transition|write|read)\b/g;
const utf16 = (text) => Buffer.from(text, 'utf16le');
const outsideFences = (text, change) =>
  text.replace(/«[^»]*»|[^«]+/g, (part) => (part[0] === '«' ? part : change(part)));
const capitals = (part) => part.replace(KEYWORDS, (word) => word.toUpperCase());

// Each changes the marked text, its bytes, or both.
const FORMS = {
  plain: {},
  'with a byte-order mark': { save: (text) => Buffer.from(`\uFEFF${text}`) },
  'in UTF-16LE': { save: (text) => utf16(`\uFEFF${text}`) },
  'in UTF-16BE': { save: (text) => utf16(`\uFEFF${text}`).swap16() },
  'in UTF-16LE without a mark': { save: utf16 },
  'in UTF-16BE without a mark': { save: (text) => utf16(text).swap16() },
  'in Windows-1252': { save: (text) => Buffer.from(text.replace('€', '\x80'), 'latin1') },
  'with CRLF': { type: (text) => text.replaceAll('\n', '\r\n') },
  'with CR': { type: (text) => text.replaceAll('\n', '\r') },
  'with mixed line ends': {
    type: (text) => text.replaceAll('\n', '\r\n').replace('\r\n', '\n').replace('\r\n', '\r'),
  },
  'with tabs': { type: (text) => text.replaceAll('\n  ', '\n\t') },
  'with non-breaking spaces': {
    type: (text) => text.replaceAll('\n  ', '\n\u00A0\u00A0').replaceAll('thread ', 'thread\u00A0'),
  },
  'with capital keywords': {
    type: (text) => outsideFences(text, capitals).replace('  transition é_f', '  TRANSITION é_f'),
  },
  'with no final newline': { type: (text) => text.trimEnd() },
};

describe.each(Object.entries(MODELS))('%s', (name, marked) => {
  const files = (fixed) =>
    Object.fromEntries(
      Object.entries(FORMS).map(([form, { type = (text) => text, save = Buffer.from }]) => [
        `${form} ${name}`,
        save(type(marked).replace(fixed ? /[«»]/g : /«[^»]*»/, '')),
      ]),
    );
  const names = Object.keys(files(false));

  it('gives the same result however it is saved', () => {
    const { status, files: reports } = checkJson(names, { cwd: scratch(files(false)) });
    expect([status, reports.length]).toEqual([1, names.length]);
    const plain = reports.find(({ path }) => path.startsWith('plain'));
    expect(plain).toMatchObject({ diagnostics: [], fences: { cost: 1, places: [{ line: 5 }] } });
    const result = ({ path, verdict, diagnostics, attacks, fences }) => ({
      ...{ path, verdict, diagnostics },
      fences: fences?.places.map(({ thread, label, line }) => [thread, label, line]),
      steps: attacks.map(({ witness }) =>
        witness.map(({ line, action, name, value }) => [line, action, name, value]),
      ),
    });
    for (const report of reports) expect(result(report)).toEqual(result({ ...plain, path: report.path }));
  });

  it('keeps its encoding, its line ends and every other byte when fixed', () => {
    const cwd = scratch(files(false));
    expect(runCli(['fix', ...names], { cwd }).status).toBe(0);
    const saved = Object.fromEntries(names.map((path) => [path, readFileSync(join(cwd, path))]));
    expect(saved).toEqual(files(true));
  });
});

it('refuses a merge conflict even where the grammar would pass over it', () => {
  const conflict =
    'X86 SB\n{}\nP0 | P1;\nMOV [x],$1 | MOV [y],$1;\n<<<<<<< HEAD\nMOV EAX,[y] | MOV EAX,[x];\n=======\n>>>>>>> topic\n';
  const { status, files } = checkJson(['sb.litmus'], { cwd: scratch({ 'sb.litmus': conflict }) });
  expect([status, files[0].diagnostics]).toMatchObject([2, [{ code: 'merge-conflict', line: 5 }]]);
});

it.each(Object.entries(MODELS))(
  'refuses %s when it is empty, cut off, binary or in conflict',
  (name, marked) => {
    const lines = marked.replace(/[«»]/g, '').split('\n');
    const cases = {
      'empty-file': '',
      'unexpected-end': lines
        .slice(0, 4)
        .join('\n')
        .replace(/\S+\s*$/, ''),
      'binary-file': Buffer.from('1f8b0800000000000003', 'hex'),
      'merge-conflict': lines.toSpliced(3, 0, '<<<<<<< HEAD', '=======', '>>>>>>> topic').join('\n'),
    };
    const files = Object.entries(cases).map(([code, content]) => [`${code} ${name}`, content]);
    const result = checkJson(
      files.map(([path]) => path),
      { cwd: scratch(Object.fromEntries(files)) },
    );
    expect([result.status, result.stderr]).toEqual([2, '']);
    expect(result.files.map(({ diagnostics }) => diagnostics)).toMatchObject(
      Object.keys(cases).map((code, index) => [{ code, line: [1, 4, 1, 4][index] }]),
    );
  },
);

describe('a broken model', () => {
  const whole = MODELS['structured.tso'].replace(/[«»]/g, '');

  it.each([
    ['empty', '', '1:1 empty-file'],
    ['blank', '\uFEFF \r\n', '1:1 empty-file'],
    ['cut off', whole.slice(0, whole.indexOf('<-')), '4:20 unexpected-end'],
    ['cut off before its threads', 'program P\n', '1:10 no-threads'],
    ['binary', Buffer.from('7f454c46020101000000000000000000', 'hex'), '1:1 binary-file'],
    [
      'in conflict',
      whole.replace('  mfence;', '<<<<<<< HEAD\n  mfence;\n=======\n>>>>>>> topic'),
      '5:1 merge-conflict',
    ],
    ['with a duplicate name', `${whole}thread t {}`, '8:8 duplicate-name'],
    ['with a number out of range', whole.replace('<- 1', '<- 4294967296'), '4:24 number-out-of-range'],
    ['too large', ' '.repeat(LIMITS.fileBytes) + whole, '1:1 file-too-large'],
    [
      'nested too deeply',
      whole.replace('mfence;', `\n${'loop{'.repeat(100_000)}`),
      '6:1286 nesting-too-deep',
    ],
    ['with too many copies', whole.replace('t[2]', 't[1000000]'), '3:10 too-many-copies'],
    [
      'with too many threads',
      `program P\n${[...'abcde'].map((t) => `thread ${t}[1000] {}\n`).join('')}`,
      '6:8 too-many-threads',
    ],
    ['with too large an array', whole.replace('flöte[2]', 'flöte[2000000000]'), '2:14 array-too-large'],
    ['missing', undefined, '1:1 file-not-found'],
  ])('%s gets a placed error and status 2, and no stack trace', (_, content, expected) => {
    const cwd = scratch(content === undefined ? {} : { 'model.tso': content });
    const { status, stderr, files } = checkJson(['model.tso'], { cwd });
    expect(files[0].diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`)).toEqual([
      expected,
    ]);
    expect([status, files[0].verdict, stderr]).toEqual([2, 'error', '']);
  });
});
