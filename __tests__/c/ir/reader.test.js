import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { IR_LIMITS } from '../../../src/c/ir/limits.js';
import { IrModule } from '../../../src/c/ir/module.js';
import { lowerModule } from '../../../src/c/lower/lower-module.js';
import { seeded } from '../../support/check.js';
import { CASES, irOf, VIEW } from '../lower/support.js';
import { CLANGS, lacksClang } from '../support.js';

const TARGET = 'target triple = "x86_64-pc-linux-gnu"\n';
const MAIN = 'define i32 @main() {\n  ret i32 0\n}\n';

describe('the limits of the reader', () => {
  const deep = IR_LIMITS.nesting + 1;

  it.each([
    ['a text that is too long', () => TARGET + MAIN.padEnd(IR_LIMITS.characters), 'longer than 64 MiB'],
    [
      'a type that is too deep',
      () => `${TARGET}@g = global ${'[1 x '.repeat(deep)}i8${']'.repeat(deep)} undef\n${MAIN}`,
      'nested',
    ],
    ['a type that holds itself', () => `${TARGET}%t = type { %t }\n@g = global %t undef\n${MAIN}`, 'nested'],
    ['a text that was cut off', () => TARGET + MAIN.slice(0, -3), 'has no end'],
  ])('refuses %s', (_, text, message) => {
    expect(lowerModule(text(), VIEW)).toMatchObject({
      ok: false,
      diagnostics: [{ code: 'unreadable-clang-output', message: expect.stringContaining(message) }],
    });
  });
});

describe.skipIf(lacksClang).each(CLANGS)('what %s writes', (clang) => {
  it('is laid out as clang says', () => {
    const types = [
      'struct { char a; long b; short c; }',
      'struct __attribute__((packed)) { char a; int b[3]; }',
      'union { char a[5]; int b; }',
      'struct { char a; __int128 b; }',
      'struct { char a; long double b; _Alignas(64) char c; }',
      'struct self { struct self (*f)(struct self); struct self *next[2]; int a : 3, b : 20; }',
    ];
    const text = types.map((type, n) => `${type} value${n}[2]; long size${n} = sizeof value${n};`).join('\n');
    const { globals, debug } = new IrModule(irOf(text, { clang }));
    const named = (name) => globals.find((global) => global.name === name);
    types.forEach((_, n) => {
      const size = Number(named(`size${n}`).initializer.value);
      expect([named(`value${n}`).type.size, debug.variable(named(`value${n}`).debug).type.size]).toEqual([
        size,
        size,
      ]);
    });
  });

  it('is read with names for its values, and with odd names for its symbols', () => {
    const text = `static int größe __asm__("a \\"b\\", c") = 1;
      int main(void) { int x = größe; switch (x) { case 1: x = x && größe; } if (x != 1) __builtin_trap(); }`;
    const { value } = lowerModule(irOf(text, { clang, flags: ['-fno-discard-value-names'] }), VIEW);
    expect(value.threads[0].transitions).toEqual([]);
  });

  it('gives a program or an error, however it is damaged', () => {
    const samples = ['values/structs.c', 'values/assembly.c', 'threads/thread-locals.c'].map((name) =>
      irOf(readFileSync(join(CASES, name), 'utf8'), { clang, flags: [`-I${join(CASES, 'values')}`] }).split(
        '\n',
      ),
    );
    const WORDS = [
      '',
      '0',
      '-1',
      '99999999999999999999',
      'i1',
      'i128',
      'void',
      'ptr',
      '{}',
      '%0',
      '@main',
      '!0',
      '(',
      ']',
      '"',
      ',',
    ];
    const damage = fc.record({
      line: fc.nat(),
      word: fc.nat(),
      other: fc.nat(),
      kind: fc.nat(4),
      by: fc.constantFrom(...WORDS),
    });
    fc.assert(
      fc.property(
        fc.constantFrom(...samples),
        fc.array(damage, { minLength: 1, maxLength: 3 }),
        (sample, damages) => {
          const lines = [...sample];
          for (const { line, word, other, kind, by } of damages) {
            const at = line % lines.length;
            const words = lines[at].split(/([ ,()]+)/);
            const others = lines[other % lines.length].split(/[ ,()]+/);
            if (kind === 0) lines[at] = lines[other % lines.length];
            else if (kind === 1) lines[at] = words.slice(0, word % words.length).join('');
            else
              lines[at] = words
                .with(word % words.length, kind === 2 ? others[word % others.length] : by)
                .join('');
          }
          const reading = lowerModule(lines.join('\n'), VIEW);
          expect(reading.ok ? reading.value.threads : reading.diagnostics).not.toEqual([]);
        },
      ),
      { ...seeded(25), unbiased: true, endOnFailure: true },
    );
  });
});
