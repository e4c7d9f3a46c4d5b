import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boundariesOf } from '../../src/c/places/statements.js';
import { directivesOf } from '../../src/c/settings/directives.js';
import { accessPathOf } from '../../src/c/text/access-path.js';
import { extentAt } from '../../src/c/text/extent.js';
import { SourceFile } from '../../src/c/text/source-file.js';
import { seeded } from '../support/check.js';

const PIECES = [
  ...'( ) [ ] { } ; : ? , = * & ++ -> . && if else for do case return x int __attribute__ 1 " \' /* */ // # \\ é'.split(
    ' ',
  ),
  ...['\n', '\r\n', 'f() {', '\u00a0', '\0', 'tso-lint: allow', 'tso-lint: cflags', '--'],
];

const fileOf = (text) => new SourceFile('/a.c', undefined, { text, encoding: 'utf-8', bom: false });

it('any text is tokenized whole, and what is read from it stays within it', () => {
  const texts = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
    .map((pieces) => pieces.join(' '));
  const property = fc.property(texts, (text) => {
    const file = fileOf(text);
    const squeezed = (part) => part.replace(/[\s\\]/g, '');
    expect(squeezed(file.tokens.map((token) => token.text).join(''))).toBe(squeezed(text));
    const { code } = file;
    const extents = code.tokens.map((_, index) => extentAt(code, index));
    expect(extents.filter(({ start, end }) => !(start < end && end <= text.length))).toEqual([]);
    expect(boundariesOf(code).filter(({ next }) => next.first >= code.tokens.length)).toEqual([]);
    expect(directivesOf(file).diagnostics.filter(({ line }) => line > file.lines.count)).toEqual([]);
    expect(accessPathOf(text)?.length).not.toBe(0);
  });
  fc.assert(property, seeded(1000));
});

it('a long chain of branches or a long token overflows no stack', () => {
  const chain = fileOf(`void f() { ${'if (x) y; else '.repeat(20_000)} y; }`);
  expect(boundariesOf(chain.code).at(-1).kind).toBe('block-end');
  const long = 'a\\/'.repeat(300_000);
  expect(fileOf(`"${long}"\n#define ${long}\n// ${long}`).tokens).toHaveLength(3);
});
