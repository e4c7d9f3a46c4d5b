import { chmodSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { newestClang } from '../../src/c/clang/find.js';
import { includesOf } from '../../src/c/includes.js';
import { splitFlags } from '../../src/c/options.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { scratch } from '../support/cli.js';
import { CLANGS, compile, lacksClang, project, refusalOf, unitOf } from './support.js';

afterEach(() => vi.unstubAllEnvs());

it('flags are split as a shell would, and nothing is expanded', () => {
  expect(splitFlags(` -DA='b c' "-I$HOME/\\"x\\""\n a\\ b \\\n '' $(c)`)).toEqual([
    '-DA=b c',
    '-I$HOME/"x"',
    'a b',
    '',
    '$(c)',
  ]);
  expect(splitFlags('-DA="b')).toBeUndefined();
});

describe('a directive', () => {
  it.each([
    ['-fplugin=x.so'],
    ['@flags'],
    ['-Xclang -load', '-Xclang'],
    ['-Wp,-MD,out'],
    ['-Wl,-x'],
    ['-D @flags', '-D@flags'],
    ['-include-pch x', '-include-pch'],
    ['-ivfsoverlay x', '-ivfsoverlay'],
    ['-std=c++17'],
    ['--config=x'],
    ['-O2'],
    ['other.c'],
    ['-I'],
  ])('with %s is refused by name', async (flags, name = flags) => {
    const [error] = await refusalOf(unitOf({ 'a.c': `int x;\n  // tso-lint: cflags -DA ${flags}\n` }));
    expect(error).toMatchObject({ code: 'refused-flag', line: 2, column: 3 });
    expect(error.message).toContain(`'${name}'`);
  });

  it.each([
    ['// tso-lint: cflag -DA', 'unknown-directive', "Did you mean 'cflags'?"],
    ['/*\n * tso-lint: unroll 3\n */', 'unknown-directive', "'unroll'"],
    ['#define A /* tso-lint: require sound */', 'invalid-directive', "'require safe'"],
    ['// tso-lint: require safe\n// tso-lint: require robust', 'invalid-directive', 'already'],
    ['// tso-lint: fence #include "x"', 'invalid-directive', 'one statement'],
    ['// tso-lint: fence mb(); /* open', 'invalid-directive', 'one statement'],
    ['// tso-lint: cflags -DA="b', 'refused-flag', 'quote'],
  ])('%j is an error', async (text, code, part) => {
    const [error] = await refusalOf(unitOf({ 'a.c': text }));
    expect(error.code).toBe(code);
    expect(error.message).toContain(part);
  });
});

describe('clang', () => {
  const fake = (folder, name, version) => {
    writeFileSync(join(folder, name), `#!/bin/sh\necho clang version ${version}.0.1\n`);
    chmodSync(join(folder, name), 0o755);
  };

  it('is the newest on the path', async () => {
    const [first, second] = [scratch({ 'clang-99': 'no program' }), scratch()];
    fake(first, 'clang-9', 9);
    fake(first, 'clang-format-30', 30);
    fake(second, 'clang-15', 15);
    vi.stubEnv('PATH', first + delimiter + second);
    expect(await newestClang(DEFAULT_OPTIONS)).toBe(join(second, 'clang-15'));
    fake(first, 'clang', 17);
    vi.stubEnv('PATH', second + delimiter + first);
    expect(await newestClang(DEFAULT_OPTIONS)).toBe(join(first, 'clang'));
  });

  it.each([undefined, 'no-such-clang'])('says how to install it when %s is missing', async (clang) => {
    vi.stubEnv('PATH', scratch());
    const [error] = await refusalOf(unitOf({ 'a.c': 'int x;' }, { clang }));
    expect(error).toMatchObject({
      code: 'clang-missing',
      message: expect.stringContaining('apt-get install clang'),
    });
  });
});

describe.skipIf(lacksClang)('compiling', () => {
  it("takes the build's flags, then the harness's, then the user's, and stays at -O0 for x86-64", async () => {
    const command = `cc -DA=1 -DB=1 -DC=1 -DNDEBUG -I ../include -fplugin=x.so -Xclang -DD -std=c99 -c ../test/a.c`;
    const { ir, warnings } = await unitOf(
      {
        'test/a.c': `/* tso-lint: cflags -DB=2 -DC=2 \\\n * -include forced.h -Wall -Werror */
#include <lib.h>
#if A != 1 || B != 2 || C != 3 || defined D || !LIB || !FORCED || __STDC_VERSION__ != 199901 || __OPTIMIZE__
#error
#endif
int main(void) { int unused; }`,
        'test/forced.h': '#define FORCED 1',
        'test/forced.h.pch': 'not to be read',
        'include/lib.h': '#define LIB 1',
        'build/compile_commands.json': JSON.stringify([
          { directory: '.', file: '../other/a.c', arguments: ['cc', '-DD'] },
          { directory: '.', file: '../test/a.c', command },
        ]),
      },
      {
        trusted: true,
        cflags: ['-DC=3', '-O2', '-g0', '-m32', '-MMD', '-MF', 'x.d', '-ffile-prefix-map=/=/x/'],
      },
    );
    expect(warnings).toEqual([]);
    expect(ir).toMatch(/triple = "x86_64[^]*@__tso_lint_place\(/);
  });

  it('warns of NDEBUG, and of a named database that does not list the harness', async () => {
    const files = { 'a.c': '#define NDEBUG\n', 'db.json': '[]' };
    const { warnings } = await unitOf(files, { compileCommands: 'db.json' });
    expect(warnings.map(({ code }) => code)).toEqual(['compile-commands', 'assertions-off']);
  });

  it.each(['[{', '{}', '[null]', '[{"file": "a.c"}]'])('refuses the database %s', async (text) => {
    const errors = await refusalOf(unitOf({ 'a.c': '', 'compile_commands.json': text }));
    expect(errors).toMatchObject([{ code: 'compile-commands', path: 'compile_commands.json' }]);
  });

  it.each(CLANGS)('places the errors of %s', async (clang) => {
    const files = {
      'a.c': '#include "lib/b.h"\n#include "gone.h"\n',
      'lib/b.h': '\nint f(void) { "é"; return oops; }\n',
    };
    const [undeclared, missing] = await refusalOf(unitOf(files, { clang }));
    expect(undeclared).toMatchObject({
      code: 'c-compile',
      path: 'lib/b.h',
      line: 2,
      column: 27,
      endColumn: 31,
    });
    expect(undeclared.message).toBe("clang: use of undeclared identifier 'oops'.");
    expect(missing).toMatchObject({
      line: 2,
      excerpt: '#include "gone.h"',
      message: "clang: 'gone.h' file not found.",
    });
    expect(missing.path).toBeUndefined();
  });

  it('places an error in a system header at its #include, and words one in a flag', async () => {
    const [inHeader] = await refusalOf(unitOf({ 'a.c': '#define puts 1\n#include <stdio.h>\n' }));
    expect(inHeader).toMatchObject({ line: 2, message: expect.stringContaining('stdio.h, line') });
    const [inFlag] = await refusalOf(unitOf({ 'a.c': '' }, { cflags: ['--no-such'] }));
    expect(inFlag).toMatchObject({ code: 'clang-failed', message: expect.stringContaining('--no-such') });
  });

  it.each([
    [{ timeout: 0.3 }, 'time limit'],
    [{ maxMemory: 32 }, 'memory limit'],
  ])('ends at %j', async (limit, part) => {
    const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} + M${n}\n`).join('');
    const { input, options } = project({ 'a.c': `#define M0 1\n${doubling}int x = M40;` }, { trusted: true });
    const [error] = await refusalOf(compile({ input, options: { ...options, ...limit } }));
    expect(error).toMatchObject({ code: 'clang-limit', message: expect.stringContaining(part) });
  });

  it('leaves clang the memory for an ordinary file under any limit', async () => {
    const functions = Array.from({ length: 3000 }, (_, n) => `int f${n}(int x) { return x + ${n}; }\n`);
    const { input, options } = project({ 'a.c': `${functions.join('')}int main(void) { return 0; }` });
    await expect(compile({ input, options: { ...options, maxMemory: 1 } })).resolves.toBeDefined();
  });

  it("ends at the limit on the preprocessor's output", async () => {
    const setUp = project({
      'a.c': `// tso-lint: cflags -isystem system\n${'#include <long.h>\n'.repeat(65)}int main(void) { return 0; }`,
      'system/long.h': `#define LONG "${'x'.repeat(2 ** 20)}"\n`,
    });
    const [error] = await refusalOf(compile(setUp));
    expect(error).toMatchObject({ code: 'clang-limit', message: expect.stringContaining('64 MiB') });
  });

  it.each(CLANGS)('takes files from memory under %s, also through a link', async (clang) => {
    const setUp = project(
      { 'a.c': '#error on disk', 'real/old.h': '#error on disk' },
      { clang, files: { 'real/old.h': 'void f(void) { }', 'new/new.h': '' } },
    );
    symlinkSync('real', join(setUp.folder, 'link'));
    setUp.input.bytes = Buffer.from('#include "new/new.h"\n#include "link/old.h"\n');
    const { files, candidates } = await compile(setUp);
    expect(files.map(({ path }) => path)).toEqual([undefined, 'new/new.h', 'real/old.h']);
    expect(candidates.map(({ file }) => file.path)).toEqual(['real/old.h']);
  });
});

describe.skipIf(lacksClang)('includesOf', () => {
  const list = (files) => {
    const { input, options } = project(files);
    return includesOf(input, options);
  };

  it("lists the user's files and the database, whether or not they compile", async () => {
    const includes = await list({
      't/a.c':
        '// tso-lint: cflags -isystem ../v\n#include "../b.h"\n#include <v.h>\n#include <stdio.h>\nnonsense',
      'b.h': '#if 0\n#include "c.h"\n#endif',
      'c.h': '',
      'v/v.h': '',
      'compile_commands.json': '[{"directory": "t", "file": "a.c", "command": "cc"}]',
    });
    expect(includes).toEqual({ files: ['b.h', 'compile_commands.json', 'v/v.h'], complete: true });
  });

  it('lists a link beside its target, as a change to either counts', async () => {
    const { folder, input, options } = project({ 'a.c': '#include "link.h"', 'b.h': '' });
    symlinkSync('b.h', join(folder, 'link.h'));
    expect((await includesOf(input, options)).files).toEqual(['b.h', 'link.h']);
  });

  it('says when the list may lack something', async () => {
    const missing = await list({ 'a.c': '#include "gone.h"\n#include "b.h"', 'b.h': '' });
    expect(missing).toEqual({ files: ['b.h'], complete: false });
    expect(await list({ 'a.c': '// tso-lint: cflags -O2' })).toEqual({ files: [], complete: false });
  });
});
