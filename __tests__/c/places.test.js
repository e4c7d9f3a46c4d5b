import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { insertFences } from '../../src/c/places/insert-fences.js';
import { compileEdited } from '../../src/c/unit.js';
import { applyEdits } from '../../src/syntax/model.js';
import { run, scratch } from '../support/cli.js';
import { CLANGS, lacksClang, unitOf } from './support.js';

const editsOf = (unit, wanted = () => true, textOf = () => 'F;') =>
  insertFences(
    unit.candidates
      .map((candidate, fence) => ({ candidate, fence, text: textOf(fence) }))
      .filter(({ candidate }) => wanted(candidate)),
  );

/** The text with a fence at every place. */
async function fenced(text, settings = {}) {
  const unit = await unitOf({ 'a.c': text }, settings);
  expect(unit.warnings).toEqual([]);
  return applyEdits(text, editsOf(unit));
}

const main = (body, head = '') => `${head}int x, y;\nint main(void)\n{\n${body}}\n`;

describe.skipIf(lacksClang)('places', () => {
  it.each(CLANGS)(
    'mean the same as markers and as fences, and change nothing else, under %s',
    async (clang) => {
      const text = readFileSync(join(import.meta.dirname, 'fixtures/statements.c'), 'utf8');
      const unit = await unitOf({ 'a.c': text }, { clang, cflags: ['-std=gnu11'] });
      expect(unit.warnings).toEqual([]);
      expect(unit.candidates.length).toBeGreaterThan(80);

      const marker = (fence) => `__tso_lint_place(${fence});`;
      const edited = await compileEdited(unit, editsOf(unit, undefined, marker));
      // A fence that takes a line of its own moves `__LINE__`.
      const code = ({ ir }) => ir.match(/^ {2}(?!.*(dbg[._]|@printf|@__assert)).*?(?=, !|$)/gm);
      expect(code(edited)).toEqual(code(unit));

      const folder = scratch({ 'a.c': text, 'marker.c': 'void __tso_lint_place(int n) {}' });
      writeFileSync(join(folder, 'marked.ll'), unit.ir);
      const [original, marked] = ['a.c', 'marked.ll'].map((file) => {
        expect(run(clang, ['-w', '-std=gnu11', file, 'marker.c'], { cwd: folder }).stderr).toBe('');
        return run(join(folder, 'a.out'), []).stdout;
      });
      expect(original).toContain('T(13); if (c) T(14);');
      expect(marked).toBe(original);
    },
  );

  it('lie between statements and at block ends, after labels and above comments', async () => {
    const text = main(`\tint idle;
\tint r = x; // why
\t/* about
\t   this */
\tx = 1; y = 1;
again:
\twhile (y) {
\t}
\tswitch (r) {
\tcase 0:
\tcase 1:
\t\tx = 2;
\t\t/* fall through */
\tdefault: goto again;
\t}
`);
    expect(await fenced(text)).toBe(
      main(`\tint idle;
\tF;
\tint r = x; // why
\tF;
\t/* about
\t   this */
\tx = 1; F; y = 1;
\tF;
again:
\tF;
\twhile (y) {
\t\tF;
\t}
\tF;
\tswitch (r) {
\t\tF;
\tcase 0:
\tcase 1:
\t\tF;
\t\tx = 2;
\t\tF;
\t\t/* fall through */
\tdefault: F; goto again;
\t\tF;
\t}
\tF;
`),
    );
  });

  const BARE = `  if (x)
    y = 1; // one
  else if (y)
    y = 2;
  else y = 3;
  do
    x--;
  while (x);
`;

  it('get braces where a body has none', async () => {
    expect(await fenced(main(BARE))).toBe(
      main(`  F;
  if (x) {
    F;
    y = 1; // one
    F;
  } else {
    F;
    if (y) {
      F;
      y = 2;
      F;
    } else { F; y = 3; F; }
  }
  F;
  do {
    F;
    x--;
    F;
  } while (x);
  F;
`),
    );
  });

  it("get them in the file's style, with its line ends", async () => {
    const crlf = (body) => main(`  while (y)\n  {\n  }\n${body}`).replaceAll('\n', '\r\n');
    const text = crlf('  if (x)\n    y = 1;\n  else\n    y = 2;\n');
    const unit = await unitOf({ 'a.c': text });
    const edits = editsOf(unit, ({ body, kind }) => body !== undefined && kind === 'block-end');
    expect(applyEdits(text, edits)).toBe(
      crlf('  if (x)\n  {\n    y = 1;\n    F;\n  }\n  else\n  {\n    y = 2;\n    F;\n  }\n'),
    );
    expect(edits.every(({ fences }) => fences.length === 1)).toBe(true);
  });

  it('lie in no macro, dead branch or statement expression', async () => {
    const head = '#define RUN(code) code\n#define BOTH x = 1; y = 1\n';
    const body = (fence) =>
      `${fence}  RUN(x = 1; y = 2;)\n#if 0\n  x = 3;\n#endif\n${fence}  BOTH;\n${fence}  x = ({ y = 1; y; });\n${fence}`;
    expect(await fenced(main(body(''), head))).toBe(main(body('  F;\n'), head));
  });

  it('lie also in a file that a flag includes', async () => {
    const { candidates } = await unitOf(
      { 'a.c': '', 'b.h': 'void f(void) { }' },
      { cflags: ['-include', 'b.h'] },
    );
    expect(candidates.map(({ file }) => file.path)).toEqual(['b.h']);
  });

  it('are not misled by a macro whose definition follows a comment', async () => {
    const text = main('  if (x) BOTH;\n', '#include "b.h"\n');
    const { candidates } = await unitOf({ 'a.c': text, 'b.h': '/* two */ #define BOTH x = 1; y = 1' });
    expect(candidates.map(({ body }) => body)).toEqual([undefined, undefined]);
  });

  it.each(['-std=c89', '-Wdeclaration-after-statement'])(
    'come before no declaration under %s',
    async (flag) => {
      const head = `/* tso-lint: cflags ${flag} */\ntypedef int T;\n`;
      const body = (fence) => `  int a = x;\n  T *b = &a;\n${fence}  y = *b;\n${fence}`;
      expect(await fenced(main(body(''), head))).toBe(main(body('  F;\n'), head));
    },
  );

  it('keep a waiver next to its store', async () => {
    const text = main('  if (y) { // tso-lint: allow y -- fine\n    x = 1;\n  }\n');
    expect(await fenced(text)).toContain('-- fine\n    F; x = 1;\n');
  });

  it("lie in the user's headers however they are named, and in no system header", async () => {
    const unit = await unitOf({
      'test/a.c': `// tso-lint: cflags -I../include -isystem ../vendor
#define NAME "../include/../include/lib.h"
#include NAME
#include <vendor.h>
int main(void) { used(); theirs(); }`,
      'include/lib.h': 'int x;\nstatic void used(void) {\n#include "part.inc"\n}\n',
      'include/part.inc': 'x = 1;\nx = 3;\n',
      'vendor/vendor.h': 'static void theirs(void) { x = 4; }',
    });
    expect(unit.files.map(({ path }) => path)).toEqual([undefined, 'include/lib.h', 'include/part.inc']);
    const places = unit.candidates.map(({ file }, marker) => `${file.path}:${unit.view.place(marker).name}`);
    expect([...new Set(places)]).toEqual([
      'include/part.inc:1',
      'include/part.inc:2',
      'include/lib.h:4',
      'undefined:5',
    ]);
  });

  it("know where C11's fence is declared and still means a fence", async () => {
    const text = (name) => `static void ${name}(void) { }\n`;
    const { candidates } = await unitOf({
      'a.c': `${text('a')}#include <stdatomic.h>\n${text('b')}#define memory_order_seq_cst memory_order_relaxed
int main(void) { a(), b(); }`,
    });
    expect(candidates.map(({ hasStandardFence }) => hasStandardFence)).toEqual([false, true, false, false]);
  });
});
