import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { errorReport } from '../../src/check/report.js';
import { fencedBytes } from '../../src/report/changes.js';
import { renderPatch } from '../../src/report/patch.js';
import { encode } from '../../src/syntax/encoding.js';
import { git, scratch } from '../support/cli.js';

const reportOn = (path, source, edits) => ({ ...errorReport(path, []), source, fences: { edits } });

function expectGitApplies(files) {
  const cwd = scratch(Object.fromEntries(files.map(({ path, source }) => [path, encode(source)])));
  git(cwd, ['init']);
  git(cwd, ['apply'], { input: renderPatch({ files }) });
  for (const file of files)
    expect(readFileSync(join(cwd, file.path))).toEqual(Buffer.from(fencedBytes({ ...file, ...file.fences })));
}

describe('renderPatch', () => {
  const source = { text: 'a\nb\n', encoding: 'utf-8', bom: false };

  it('is a unified diff, and empty without fences', () => {
    const files = [reportOn('ok.tso', source, []), errorReport('broken.tso', [])];
    expect(renderPatch({ files })).toHaveLength(0);
    files.push(reportOn('dir/m.tso', source, [{ start: 2, end: 2, text: 'mfence;\n' }]));
    expect(Buffer.from(renderPatch({ files })).toString()).toBe(
      '--- a/dir/m.tso\n+++ b/dir/m.tso\n@@ -1,2 +1,3 @@\n a\n+mfence;\n b\n',
    );
  });

  it('is applied by git whatever the path', () => {
    const paths = [
      'a b.tso',
      'é/名.tso',
      'q"\\.tso',
      'tab\t2020-01-01 00:00:00',
      'new\nline',
      '-x',
      ' ',
      '##[x]',
    ];
    expectGitApplies(paths.map((path) => reportOn(path, source, [{ start: 0, end: 1, text: 'c' }])));
  });

  it('is applied by git whatever the encoding, the line ends and the last line', () => {
    const pieces = (extra) => ['a', 'é', ' ', '-- ', '@@', '\\', '\t', '\n', '\n', '\r\n', '\r', ...extra];
    const file = (encoding, bom, extra) => {
      const text = fc.array(fc.constantFrom(...pieces(extra)), { minLength: 1, maxLength: 60, size: 'max' });
      return fc
        .tuple(text, fc.nat(), fc.constantFrom(' mfence;', 'mfence;\n', '\r\nmfence;'))
        .map(([parts, n, fence]) => {
          const offsets = new Set(
            [n, n * 7].map((k) => parts.slice(0, k % (parts.length + 1)).join('').length),
          );
          const edits = [...offsets].sort((a, b) => a - b).map((at) => ({ start: at, end: at, text: fence }));
          return [{ text: parts.join(''), encoding, bom }, edits];
        });
    };
    // In UTF-16, Ċ and ਅ each hold the byte of a line feed.
    const wide = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((name) =>
      [true, false].map((bom) => file(name, bom, ['Ċ', 'ਅ'])),
    );
    const cases = fc.sample(fc.oneof(...wide, file('windows-1252', false, ['€'])), { seed: 1, numRuns: 500 });
    expectGitApplies(cases.map(([source, edits], index) => reportOn(`${index}.tso`, source, edits)));
  });
});
