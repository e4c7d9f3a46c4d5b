// The places are found by guesses, and the fences confirmed by a comparison. Neither may change an answer.
import { describe, expect, it } from 'vitest';
import { isSameCode } from '../../src/c/places/same-code.js';
import { surveyOf } from '../../src/c/places/survey.js';
import { openHarness } from '../../src/c/read-harness.js';
import { placesOf } from '../../src/program/places.js';
import { applyEdits } from '../../src/syntax/model.js';
import { check, CLANGS, compile, lacksClang, project, refusalOf, unitOf } from './support.js';

describe('the survey', () => {
  const files = { pathOf: (name) => (name.startsWith('/usr') ? undefined : name), canBlank: () => true };
  const survey = (text) =>
    Object.fromEntries(
      [...surveyOf(text, files)].map(([path, each]) => [
        path,
        {
          bodies: each.bodies.toSorted((a, b) => a - b),
          unused: each.unused.map((it) => [it.firstLine, it.lastLine]),
        },
      ]),
    );

  it('follows calls and initial values, but no prototype', () => {
    const output = `# 1 "a.c"
# 1 "/usr/include/x.h" 1 3
static int system(void) { return '}'; }
# 10 "é\\303\\251.h" 1
static int idle(void);
static inline int
idle(void)
{
  return "{"[0] + only_idle();
}
static int only_idle(void) { return 0; }
static void leaf(void (*f)(int)) { }
static void pointed(void) { leaf(0); }
void (*hook)(void) = pointed;
__attribute__((constructor)) static void early(void) { }
# 2 "a.c" 2
int main(void)
{ }
`;
    expect(survey(output)).toEqual({
      'éé.h': {
        bodies: [17, 18, 20],
        unused: [
          [11, 15],
          [16, 16],
        ],
      },
      'a.c': { bodies: [3], unused: [] },
    });
  });
});

describe('the comparison of code', () => {
  const module = (body, global = 'c"a #1\\00"') =>
    `@s = constant [5 x i8] ${global}, !dbg !${body.length}\n\ndefine void @f(i1 %0) #${body.length} {\n${body}}\n`;
  const marker = (number) => `  call void @__tso_lint_place(i32 noundef ${number}), !dbg !7\n`;
  const [STORE, LOAD] = ['  store i32 1, ptr @x, !dbg !3\n', '  %1 = load i32, ptr @y\n'];
  const [FENCE, END] = ['  fence seq_cst, !dbg !9\n', '  ret void\n'];
  const marked = module(marker(0) + STORE + marker(1) + LOAD + END);

  it.each([
    [true, [], STORE + LOAD],
    [true, [1], STORE + FENCE + LOAD],
    [false, [1], STORE + LOAD],
    [false, [1], FENCE + STORE + LOAD],
    [false, [1], STORE + FENCE.replace('seq_cst', 'acq_rel') + LOAD],
    [false, [], STORE.replace('1', '2') + LOAD],
    [false, [], LOAD + STORE],
  ])('is %s with the fences %j for %j', (isSame, fenced, body) => {
    expect(isSameCode(marked, new Set(fenced), module(body + END))).toBe(isSame);
  });

  it('sees the data, and what a string holds', () => {
    expect(isSameCode(marked, new Set(), module(STORE + LOAD + END, 'c"a #2\\00"'))).toBe(false);
    const assembly = (text) => module(`  call void asm "mov ${text}", ""()\n${END}`);
    expect(isSameCode(assembly('%1, %2'), new Set(), assembly('%2, %1'))).toBe(false);
  });

  it('looks past a block that only a marker has kept, but not past one with a fence', () => {
    const branch = (otherwise) =>
      `  br i1 %0, label %2, label %${otherwise}\n\n2:\n${STORE}  br label %3\n\n`;
    const kept = module(`${branch(3)}3:   ; preds = %2\n${marker(0)}  br label %4\n\n4:\n${END}`);
    const merged = module(`${branch(3)}3:\n${END}`);
    expect([[], [0]].map((fenced) => isSameCode(kept, new Set(fenced), merged))).toEqual([true, false]);
    expect(isSameCode(kept, new Set(), module(`${branch(2)}3:\n${END}`))).toBe(false);
  });

  it('keeps the blocks that a phi tells apart, and one that loops', () => {
    const choice = (first, second) =>
      module(
        `  br i1 %0, label %${first}, label %${second}\n\n2:\n  br label %4\n\n3:\n  br label %4\n\n` +
          `4:\n  %5 = phi i32 [ 0, %2 ], [ 1, %3 ]\n  br label %6\n\n6:\n${marker(0)}  br label %6\n`,
      );
    const bare = (text) => text.replace(marker(0), '');
    expect(isSameCode(choice(2, 3), new Set(), bare(choice(3, 2)))).toBe(false);
    expect(isSameCode(choice(2, 3), new Set(), bare(choice(2, 3)).replaceAll('%5', '%7'))).toBe(true);
  });
});

const HARNESS = `#include <assert.h>
#include <pthread.h>
#include "lock.h"
static int seen[2];
static void *run(void *self) { seen[(long)self] = enter((long)self); return 0; }
int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, run, (void *)0);
  pthread_create(&b, 0, run, (void *)1);
  pthread_join(a, 0);
  pthread_join(b, 0);
  assert(CHECK);
}
`;

const UNUSED = Array.from(
  { length: 250 },
  (_, index) => `static inline int\nunused_${index}(void)\n{\n  return ${index};\n}\n`,
).join('');

const library = ({ head = '', check = '1', last = '', lineEnd = '\n' } = {}) => ({
  'a.c': HARNESS,
  'lock.h': `#define CHECK ${check}
static volatile int flag[2];
${UNUSED}${head}
static int enter(int self)
{
  flag[self] = 1;
  int other = flag[1 - self];
  assert(other < 2);${last}
  return other;
}
`.replaceAll('\n', lineEnd),
});

describe.skipIf(lacksClang).each(CLANGS)('a header with many unused functions, under %s', (clang) => {
  const isAbridged = async (files) =>
    (await unitOf(files, { clang })).files[1].kept.includes('unused_7(') === false;

  it.each([
    ['\n', true],
    ['\r\n', false],
  ])(
    'is marked without them, and patched with them (line ends %j, trusted: %s)',
    async (lineEnd, trusted) => {
      const files = library({ lineEnd });
      expect(await isAbridged(files)).toBe(true);
      const { verdict, fences } = await check(files, { clang, trusted });
      expect([verdict, fences.places.map(({ line }) => line)]).toEqual(['not-robust', [1257]]);
      const patched = applyEdits(files['lock.h'], fences.edits);
      expect(await check({ ...files, 'lock.h': patched }, { clang })).toMatchObject({ verdict: 'robust' });
    },
  );

  it.each([true, false])('has the errors in them shown (trusted: %s)', async (trusted) => {
    const head = 'static int broken(void)\n{\n  return nothing;\n}';
    expect(await refusalOf(unitOf(library({ head }), { clang, trusted }))).toMatchObject([
      { code: 'c-compile', line: 1255 },
    ]);
  });

  it.each([
    ['counts', 'static int idle(void) { return __COUNTER__; }', '__COUNTER__ == 0'],
    ['gives a type', 'static long idle(void) { return 0; }\ntypedef __typeof__(idle()) T;', 'sizeof(T) == 4'],
    [
      'runs first',
      'static int n;\nstatic void idle(void) __attribute__((constructor));\nstatic void idle(void) { n = 1; }',
      'n == 0',
    ],
  ])('is read whole where one that seems unused %s', async (_, head, condition) => {
    const files = library({ head, check: condition });
    expect(await isAbridged(files)).toBe(false);
    expect(await check(files, { clang, trusted: true })).toMatchObject({ verdict: 'unsafe' });
  });

  it.each([
    ['a macro writes', '#define WRAP(f) static int f(void) { return relay(); }\nWRAP(idle)'],
    ['has a directive', 'static int idle(void)\n{\n#if 1\n  return relay();\n#endif\n}'],
  ])('keeps what an unused function calls if that stays, as one that %s', async (_, idle) => {
    const head = `static int relay(void)\n{\n  return (&unused_3)();\n}\n${idle}`;
    const { kept } = (await unitOf(library({ head }), { clang })).files[1];
    expect(kept.match(/^unused_\d+/gm)).toEqual(['unused_3']);
  });

  it('has its braces placed as they place theirs', async () => {
    const files = library({ head: 'static void idle(int n)\n{\n  if (n)\n  {\n    n++;\n  }\n}' });
    const loop =
      '  int other = 0;\n  for (int i = 0; i < 2; i++)\n    other = flag[1 - self], flag[self] = 1;\n';
    files['lock.h'] = files['lock.h'].replace(/ {2}flag\[self\] = 1;\n.*\n/, loop);
    const { fences } = await check(files, { clang });
    expect(applyEdits(files['lock.h'], fences.edits)).toContain('i++)\n  {\n');
  });

  it('has places beside a naked function', async () => {
    const head = '__attribute__((naked)) void leap(void) { __asm__("ret"); }';
    expect(await check(library({ head }), { clang })).toMatchObject({ fences: { cost: 1 }, diagnostics: [] });
  });

  it('keeps the waivers in them', async () => {
    const head = 'static void idle(void)\n{\n  flag[0] = 1; // tso-lint: allow flag\n}';
    const { diagnostics } = await check(library({ head }), { clang });
    expect(diagnostics).toMatchObject([{ code: 'malformed-waiver', line: 1255 }]);
  });

  it('has places in a function that the survey takes for unused', async () => {
    const files = {
      'a.c': HARNESS,
      'lock.h': `#define CHECK 1
static volatile int flag[2];
static int hidden(int self) {
  flag[self] = 1;
  return flag[1 - self];
}
int other(int self) __attribute__((alias("hidden")));
#define enter other`,
    };
    const { candidates } = await unitOf(files, { clang });
    expect(candidates.map(({ file, token }) => file.code.text(token))).toContain('flag');
  });

  it.each([
    [true, ''],
    [false, ' other += __LINE__;'],
  ])('confirms an edit without lowering it: %s, with %j below the fence', async (isConfirmed, last) => {
    const { input, options } = project(library({ last }), { clang });
    const { value: harness } = await openHarness(input, options);
    const edits = harness.insertFences([
      placesOf(harness.program).findIndex(({ span }) => span.line === 1257),
    ]);
    expect(await harness.confirmEdits(edits)).toBe(isConfirmed);
    await harness.close();
  });

  it('offers no fence on the strength of the model where the new line changes the code', async () => {
    const last = ' if (__LINE__ > 1258) { flag[self] = 0; other = flag[1 - self]; }';
    const report = await check(library({ last }), { clang });
    expect(report).toMatchObject({ fences: null, diagnostics: [{ code: 'unusable-fence', line: 1257 }] });
  });
});

it.skipIf(lacksClang)(
  'does not blame the clang that compiles the whole text if lowering uses up the time',
  async () => {
    const { input, options } = project(library(), { trusted: true });
    const late = new Error('The time is over.');
    const useUp = async () => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 4050);
      throw late;
    };
    await expect(compile({ input, options: { ...options, timeout: 4 } }, useUp)).rejects.toBe(late);
  },
);
