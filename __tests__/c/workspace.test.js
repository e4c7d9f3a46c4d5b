import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '../support/cli.js';
import { CLANGS, compile, lacksClang, project, refusalOf } from './support.js';

const SECRET = '#define SECRET "hunter2.h"\nint hunter2 = hunter3;\n';

/** In the texts, `OUT` is a folder outside the workspace that holds `secret.h`. */
function untrusted(text, { links = {}, more = {}, ...settings } = {}) {
  const outside = scratch({ 'secret.h': SECRET, 'db.json': '[hunter2' });
  const files = { 'a.c': text.replaceAll('OUT', outside), '.git/config': SECRET, ...more };
  const setUp = project(files, settings);
  for (const [name, target] of Object.entries(links)) {
    symlinkSync(target.replace('OUT', relative(setUp.folder, outside)), join(setUp.folder, name));
  }
  return setUp;
}

async function expectRefused(setUp, position) {
  const diagnostics = await refusalOf(compile(setUp));
  expect(diagnostics).toMatchObject([{ code: 'outside-workspace', ...position }]);
  expect(JSON.stringify(diagnostics)).not.toContain('hunter');
}

describe.skipIf(lacksClang)('untrusted C cannot read outside its workspace', () => {
  const cases = [
    ['by #include', '\n#include "OUT/secret.h"'],
    ['and then name a missing header', '\n#include "OUT/secret.h"\n#include SECRET'],
    ['by a macro', '\n#define NAME <OUT/secret.h>\n#include NAME'],
    ['by -include', '\n// tso-lint: cflags -include OUT/secret.h'],
    ['by -imacros', '\n// tso-lint: cflags -imacros OUT/secret.h\nint x = SECRET;'],
    ['by calling a folder a system one', '// tso-lint: cflags -isystem OUT\n#include <secret.h>'],
    ['by way of a system folder', '\n#include </usr/include/../..OUT/secret.h>'],
    ['by __has_include', '\n#if __has_include("OUT/secret.h")\n#endif'],
    ['by a link to a file', '\n#include "b.h"', { links: { 'b.h': 'OUT/secret.h' } }],
    ['by a link to a folder', '\n#include "d/secret.h"', { links: { d: 'OUT' } }],
    [
      "by a link that the user's flags name",
      '\n#include <secret.h>',
      { links: { d: 'OUT' }, cflags: ['-isystem', 'd'] },
    ],
    ['nor in .git', '\n#include ".git/config"'],
    ['nor in .git by a link', '\n#include "b.h"', { links: { 'b.h': '.git/config' } }],
  ];
  it.each(
    cases.map(([name, text, settings], index) => [name, CLANGS[index % CLANGS.length], text, settings]),
  )('%s (%s)', (_, clang, text, settings) =>
    expectRefused(untrusted(text, { ...settings, clang }), { line: 2 }),
  );

  it.each(CLANGS)('by a name that %s lists as another', (clang) =>
    expectRefused(
      untrusted('\n#include "d\\b.h"', { clang, links: { 'd\\b.h': 'OUT/secret.h' }, more: { 'd/b.h': '' } }),
      {},
    ),
  );

  it('from a header, where the error then stands', () => {
    const more = { 'b.h': '\n\n#include ".git/config"' };
    return expectRefused(untrusted('#include "b.h"', { more }), { path: 'b.h', line: 3 });
  });

  it('by #embed, where clang has that', async () => {
    const diagnostics = await refusalOf(compile(untrusted('char a[] = {\n#embed "OUT/secret.h"\n};')));
    expect(diagnostics).toMatchObject([{ line: 2 }]);
    expect(JSON.stringify(diagnostics)).not.toContain('hunter');
  });

  it('by a compilation database that is a link', () =>
    expectRefused(untrusted('', { links: { 'compile_commands.json': 'OUT/db.json' } }), {}));

  it('by #line, which counts for nothing', async () => {
    const diagnostics = await refusalOf(
      compile(untrusted('#line 2 "OUT/secret.h"\n# 2 "OUT/secret.h" 1\nint x = y;')),
    );
    expect(diagnostics).toMatchObject([{ code: 'c-compile', line: 3, excerpt: 'int x = y;' }]);
  });

  it('by .incbin, as nothing is assembled', async () => {
    const { ir } = await compile(untrusted('__asm__(".incbin \\"OUT/secret.h\\"");\n#include <pthread.h>'));
    expect(ir).toContain('.incbin');
    expect(ir).not.toContain('hunter');
  });

  it("but the user's own C may", async () => {
    const [error] = await refusalOf(compile(untrusted('#include "OUT/secret.h"', { trusted: true })));
    expect(error.message).toContain('hunter3');
  });
});
