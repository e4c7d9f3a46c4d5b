import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readHarness } from '../../src/c/read-harness.js';
import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { encode } from '../../src/syntax/encoding.js';
import { applyEdits } from '../../src/syntax/model.js';
import { lacksTool, root, run, scratch } from '../support/cli.js';
import { check, CLANGS, lacksClang, project } from './support.js';

const BUILTIN = '__atomic_thread_fence(__ATOMIC_SEQ_CST);';

const textAt = (report, path) => (path === undefined ? report.source : report.included[path]).text;
const fixed = (report, path) =>
  applyEdits(
    textAt(report, path),
    report.fences.edits.filter((edit) => edit.path === path),
  );
const placesOf = ({ fences }) => fences.places.map(({ path, line }) => `${path}:${line}`);
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** Store buffering between two threads that each run `enter(self)` of `lock.h`. */
const HARNESS = `#include <pthread.h>
#include "lock.h"
static int seen[2];
static void *run(void *self) { seen[(long)self] = enter((long)self); return 0; }
int main(void) {
  pthread_t a, b;
  pthread_create(&a, 0, run, (void *)0);
  pthread_create(&b, 0, run, (void *)1);
  pthread_join(a, 0);
  pthread_join(b, 0);
  return seen[0] + seen[1] < 0;
}
`;

const lock = (body, head = '') => `static struct { volatile int flag[2], other; } s, *volatile p = &s;
static inline void put(volatile int *at, int value) { *at = value; }
static inline int get(volatile int *at) { int value = *at; return value; }
static inline void relax(void) { }
${head}
static int enter(int self) {
${body}
}
`;
const PLAIN = '  s.flag[self] = 1;\n  return s.flag[1 - self];';

describe.skipIf(lacksClang)('a harness', () => {
  it.each(CLANGS)('gets one fence for two threads, at the call of a wrapper, under %s', async (clang) => {
    const body = (fence) => `  put(&s.flag[self], 1);\n${fence}  relax();\n  return get(&s.flag[1 - self]);`;
    // The header must still compile for those who do not include this first.
    const harness = `#include <stdatomic.h>\n${HARNESS}`;
    const report = await check({ 'a.c': harness, 'lock.h': lock(body('')) }, { clang });
    expect([report.verdict, report.diagnostics]).toEqual(['not-robust', []]);
    expect(fixed(report, 'lock.h')).toBe(lock(body(`  ${BUILTIN}\n`)));
  });

  it.each(CLANGS)('has places in a function whose accesses one macro writes, under %s', async (clang) => {
    const head = `#define BUMP(i) put(&s.flag[i], get(&s.flag[i]) + 1)
static void announce(int self) {
  BUMP(self);
}
static int peek(volatile int *at, int order) { return __atomic_load_n(at, order); }`;
    const body = `  peek(&s.flag[self], __ATOMIC_ACQUIRE);\n  announce(self);\n  return peek(&s.flag[1 - self], __ATOMIC_RELAXED);`;
    const { input, options } = project({ 'a.c': HARNESS, 'lock.h': lock(body, head) }, { clang });
    const { value } = await readHarness(input, options);
    const owners = new Set(
      value.program.threads.flatMap(({ sites }) => sites.map(({ procedure }) => procedure)),
    );
    expect(['announce', 'peek', 'put'].filter((name) => owners.has(name))).toEqual(['announce']);
  });

  it('takes as few states with a branch that does nothing between its joins as without', async () => {
    const statesWith = async (between) => {
      const { verdict, statistics } = await check({
        'a.c': `#include <pthread.h>
#include <stdio.h>
static _Atomic int count;
static void *run(void *arg) { return count++ ? arg : &count; }
int main(void) {
  pthread_t t[6];
  for (int i = 0; i < 6; i++) pthread_create(&t[i], 0, run, 0);
  for (int i = 0; i < 6; i++) { void *result; pthread_join(t[i], &result); ${between} }
}`,
      });
      return [verdict, statistics.states];
    };
    expect(await statesWith('if (result) puts("first");')).toEqual(await statesWith(''));
  });

  it('gets no fence where the store and the load are in one macro', async () => {
    const head = '#define ENTER(i) (put(&s.flag[i], 1), relax(), get(&s.flag[1 - i]))';
    const report = await check({ 'a.c': HARNESS, 'lock.h': lock('  return ENTER(self);', head) });
    expect(report).toMatchObject({ verdict: 'not-robust', fences: null, limit: { kind: 'incomplete' } });
  });

  it('may be UTF-16, and take its header from memory', async () => {
    const harness = encode({ text: HARNESS, encoding: 'utf-16le', bom: true });
    const report = await check({ 'a.c': harness, 'lock.h': '#error' }, { files: { 'lock.h': lock(PLAIN) } });
    expect(placesOf(report)).toEqual(['lock.h:8']);
  });

  it("takes the fence's text from the header, or else the harness, or else the user", async () => {
    const head = '#define own() __sync_synchronize()\n#define harness own\n#define user own\n';
    const fenceWith = async (inHeader, inHarness) => {
      const files = { 'a.c': inHarness + HARNESS, 'lock.h': lock(PLAIN, head + inHeader) };
      return (await check(files, { fenceText: 'user()' })).fences.edits[0].text.trim();
    };
    const inHarness = '// tso-lint: fence harness();\n';
    const texts = [
      fenceWith('/* tso-lint: fence own(); */', inHarness),
      fenceWith('', inHarness),
      fenceWith('', ''),
    ];
    expect(await Promise.all(texts)).toEqual(['own();', 'harness();', 'user();']);
  });

  it.each([
    ['smp_mb;', 'does not compile'],
    ['__atomic_signal_fence(5);', 'is none on x86'],
    ['no_such_function();', 'has no body'],
    ['if (self) __sync_synchronize();', 'is not always one'],
  ])('is offered no fix with %s', async (fenceText, part) => {
    const { verdict, diagnostics } = await check({ 'a.c': HARNESS, 'lock.h': lock(PLAIN) }, { fenceText });
    expect(verdict).toBe('error');
    expect(diagnostics).toMatchObject([{ code: 'unusable-fence', path: 'lock.h', line: 8 }]);
    expect(diagnostics[0].message).toContain(part);
  });

  it.each([
    ['starts', 'pthread_create(&t[i], 0, child, 0)', ''],
    ['joins', 'pthread_join(t[i], 0)', 'for (int i = 0; i < 2; i++) pthread_create(&t[i], 0, child, 0);'],
  ])('gets its fence before a loop of %s that is written out for each path to it', async (_, call, setUp) => {
    const report = await check({
      'h.c': `#include <pthread.h>
static volatile int x, y, z;
static void *child(void *arg) { __sync_fetch_and_add(&z, 1); return arg; }
static void *other(void *arg) { __sync_fetch_and_add(&y, 1); return (void *)(long)x; }
int main(void) {
  pthread_t o, t[2];
  pthread_create(&o, 0, other, 0); ${setUp}
  x = 1;
  if (y) {
    if (!z) __sync_fetch_and_add(&z, 1);
  }
  for (int i = 0; i < 2; i++) ${call};
}
`,
    });
    expect([report.verdict, report.fences?.places.map(({ line }) => line)]).toEqual(['not-robust', [9]]);
  });

  it.each([
    ['after a backslash', '\\\n'],
    ['in a column that clang cannot count to', ' '.repeat(70_000)],
  ])('gets its fence %s', async (_, gap) => {
    const report = await check({
      'h.c': `#include <pthread.h>
static volatile int x, y;
static void *one(void *arg) { x = 1; ${gap}return (void *)(long)y; }
static void *other(void *arg) { __sync_fetch_and_add(&y, 1); return (void *)(long)x; }
int main(void) { pthread_t t; pthread_create(&t, 0, one, 0); pthread_create(&t, 0, other, 0); }
`,
    });
    expect([report.verdict, report.fences?.places.length]).toEqual(['not-robust', 1]);
  });

  it('is an error with an unknown directive in a header, or for any number of threads', async () => {
    const report = await check({ 'a.c': HARNESS, 'lock.h': lock(PLAIN, '// tso-lint: alow *') });
    expect(report.diagnostics).toMatchObject([{ code: 'unknown-directive', path: 'lock.h', line: 5 }]);
    const { input, options } = project({ 'a.c': HARNESS });
    expect(codesOf(await checkModel(input, { ...options, parameterized: true }))).toEqual([
      'c-parameterized',
    ]);
  });
});

describe.skipIf(lacksClang)('a waiver', () => {
  const allow = (names) => `// tso-lint: allow ${names} -- harmless`;
  it.each([
    ['above a store', `  ${allow('flag')}\n${PLAIN}`],
    ['after a wrapper', `  put(&s.flag[self], 1); ${allow('p, p->flag')}\n  return get(&p->flag[1 - self]);`],
    ['for any load', `  if (self < 2) ${allow('*')}\n    s.flag[self] = 1;\n  return p->flag[1 - self];`],
  ])('counts %s', async (_, body) => {
    // A load of `p` must stay one, so something has to change it.
    const harness = HARNESS.replace('pthread_join(a, 0);', 'p = &s; pthread_join(a, 0);');
    const report = await check({ 'a.c': body.includes('p->') ? harness : HARNESS, 'lock.h': lock(body) });
    expect([report.verdict, codesOf(report)]).toEqual(['waived', []]);
    expect(report.waivers).toMatchObject([{ path: 'lock.h', line: 7, reason: 'harmless' }]);
  });

  it.each([
    ['another name', `  ${allow('other')}\n${PLAIN}`, ['unknown-waiver-name', 'unused-waiver']],
    ['the index of the load', `  ${allow('self')}\n${PLAIN}`, ['unknown-waiver-name', 'unused-waiver']],
    [
      'the other argument of a macro',
      `  ${allow('other')}\n  s.flag[self] = s.other = 1;\n#define SUM(a, b) a + b\n  return SUM(s.other, s.flag[1 - self]);`,
      [],
    ],
    ['the line before', `  relax(); ${allow('*')}\n${PLAIN}`, ['unused-waiver']],
    ['no reason', `  // tso-lint: allow flag\n${PLAIN}`, ['malformed-waiver']],
  ])('does not count with %s', async (_, body, codes) => {
    const report = await check({ 'a.c': HARNESS, 'lock.h': lock(body) });
    expect([report.verdict, codesOf(report)]).toEqual(['not-robust', codes]);
  });
});

describe.skipIf(lacksClang || lacksTool('gcc'))('the examples', () => {
  function copyOfExamples() {
    const folder = scratch();
    cpSync(join(root, 'examples/c'), folder, { recursive: true });
    const file = (path) => ({ path, bytes: readFileSync(join(folder, path)) });
    return {
      folder,
      check: (path, costs) =>
        checkModel(
          { ...file(path), costs: costs && file(costs) },
          { ...DEFAULT_OPTIONS, c: { workspace: folder } },
        ),
      succeed: (program, ...args) => expect(run(program, args, { cwd: folder })).toMatchObject({ status: 0 }),
    };
  }

  it('the mailbox loses a wake-up, and passes once its header is fixed', async () => {
    const { folder, check, succeed } = copyOfExamples();
    const report = await check('mailbox.tso.c');
    expect(report).toMatchObject({
      verdict: 'unsafe',
      violation: { kind: 'hang', under: 'tso' },
      diagnostics: [],
    });
    expect(placesOf(report)).toEqual(['mailbox.h:41', 'mailbox.h:54']);

    writeFileSync(join(folder, 'mailbox.h'), fixed(report, 'mailbox.h'));
    expect(fixed(report, 'mailbox.h')).toContain('        atomic_thread_fence(memory_order_seq_cst);\n');
    succeed('gcc', '-O2', '-Wall', '-Wextra', '-Werror', '-pthread', 'mailbox.tso.c');
    succeed('./a.out');
    expect(await check('mailbox.tso.c')).toMatchObject({ safety: 'safe', fences: { places: [] } });
  });

  it("a real coverage run moves the mailbox's fence out of its loop", async () => {
    const { check, succeed } = copyOfExamples();
    succeed('gcc', '--coverage', '-pthread', 'mailbox-workload.c', '-o', 'mailbox-workload');
    succeed('./mailbox-workload');
    succeed('gcov', '--json-format', 'mailbox-workload.c');
    const report = await check('mailbox.tso.c', 'mailbox-workload.gcov.json.gz');
    expect([placesOf(report), report.fences.cost]).toEqual([['mailbox.h:42', 'mailbox.h:54'], 1000]);
  });

  it('the ring is safe, though not robust', async () => {
    const report = await copyOfExamples().check('ring.tso.c');
    expect(report).toMatchObject({ verdict: 'safe', robustness: 'not-robust', diagnostics: [] });
  });
});

describe.skipIf(lacksClang)('what a beginner trips on', () => {
  it('puts a fence in the library where one in the harness costs the same', async () => {
    const header =
      'static volatile int flag[2], other;\nstatic void raise(int self) {\n  other = self;\n  flag[self] = 1;\n}\n';
    const enter = 'static int enter(int self) {\n  raise(self);\n  return flag[1 - self];\n}\n';
    const report = await check({ 'h.c': HARNESS.replace('static int seen', `${enter}$&`), 'lock.h': header });
    expect(placesOf(report)).toEqual(['lock.h:5']);
  });

  it('has a place after a macro that is the body of an if without braces', async () => {
    const macro = '#define SET(x) do { (x) = 1; } while (0)';
    const report = await check({
      'h.c': HARNESS,
      'lock.h': lock('  if (s.other == 0)\n    SET(s.flag[self]);\n  return s.flag[1 - self];', macro),
    });
    expect(fixed(report, 'lock.h')).toContain(
      `  if (s.other == 0) {\n    SET(s.flag[self]);\n    ${BUILTIN}\n  }\n`,
    );
  });

  it('says so when the file overrides a request for robustness', async () => {
    const { input, options } = project({
      'h.c': '// tso-lint: require safe\nint main(void) { return 0; }\n',
    });
    expect(codesOf(await checkModel(input, { ...options, require: 'robust' }))).toContain(
      'requirement-of-file',
    );
  });

  it('does not warn of a thread that is never started', async () => {
    const report = await check({
      'h.c': `#include <pthread.h>
_Bool __VERIFIER_nondet_bool(void);
static volatile int done;
static void *worker(void *unused) { done = 1; return unused; }
int main(void) {
  pthread_t t;
  if (__VERIFIER_nondet_bool()) { pthread_create(&t, 0, worker, 0); pthread_join(t, 0); }
}
`,
    });
    expect([report.verdict, codesOf(report)]).toEqual(['robust', []]);
  });

  it('warns of a thread that nobody joins and that can wait for ever', async () => {
    const report = await check({
      'h.c': `#include <pthread.h>
static volatile int ready;
static void *reader(void *unused) { do { } while (!ready); return unused; }
int main(void) { pthread_t t; pthread_create(&t, 0, reader, 0); return 0; }
`,
    });
    expect([report.verdict, codesOf(report)]).toEqual(['robust', ['unjoined-wait']]);
  });
});

describe.skipIf(lacksClang)('a harness', () => {
  it.each(CLANGS)('has each test in its witness as the source writes it, with %s', async (clang) => {
    const text = `#include <assert.h>
      _Bool __VERIFIER_nondet_bool(void);
      int main(void) {
        int yes = __VERIFIER_nondet_bool(), no = __VERIFIER_nondet_bool();
        if (yes && !no)
          if (!(no != 0))
            assert(0);
      }`;
    const { violation } = await check({ 'a.c': text }, { clang });
    const tests = violation.witness.filter(({ holds, synthetic }) => holds !== undefined && !synthetic);
    expect(tests.map(({ text, holds }) => `${text}: ${holds}`)).toEqual([
      'yes: true',
      'no: false',
      'no != 0: false',
    ]);
  });
});
