import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lowerModule } from '../../../src/c/lower/lower-module.js';
import { seeded } from '../../support/check.js';
import { lacksClang } from '../support.js';
import { irOf, outcomeOf, VIEW } from './support.js';

// Each random harness is written twice. In its twin, `main` starts with a choice, so that nothing runs beforehand,
// and stores through a pointer that may lead anywhere, so that nothing is folded or kept in registers.

const THREADS = 3;
const variable = fc.constantFrom(
  'a',
  'b',
  'c[0]',
  'c[1]',
  'c[a & 1]',
  's->x',
  's->y',
  '*s->p',
  '*p',
  '*heap',
);
const small = fc.nat(2);

const statement = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(variable, small).map(([to, value]) => `${to} = ${value};`) },
  { weight: 3, arbitrary: fc.tuple(variable, variable).map(([to, from]) => `${to} = ${from} + 1;`) },
  fc.tuple(fc.constantFrom('p', 's->p'), variable).map(([pointer, to]) => `${pointer} = &${to};`),
  fc.tuple(variable, variable).map(([to, by]) => `if (${by}) __sync_fetch_and_add(&${to}, 1);`),
  fc.constant('{ struct shared copy = *s; copy.x = copy.y; *s = copy; }'),
);

const statements = fc.array(statement, { maxLength: 2 });

const scenario = fc.record({
  // Those of the threads, and then those of `main`: before each start, before each join, and at the end.
  parts: fc.array(statements, { minLength: 3 * THREADS + 1, maxLength: 3 * THREADS + 1 }),
  checkAt: fc.nat(3 * THREADS),
  check: fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(variable, fc.constantFrom('==', '!='), small)
        .map((words) => `assert(${words.join(' ')});`),
    },
    fc.constant('free((void *)heap);'),
  ),
  quiet: fc.uniqueArray(fc.nat(3 * THREADS), { maxLength: 6 }),
});

function textOf({ parts, checkAt, check, quiet }, name, isTwin) {
  const code = parts.map(
    (part, index) => `${quiet.includes(index) ? '' : part.join(' ')} ${index === checkAt ? check : ''}`,
  );
  const threads = [...Array(THREADS).keys()];
  const blind = isTwin ? '*anywhere = 0;' : '';
  const own = (text) => text.replace(/(?<!->)\b(a|b|c|p|heap|anywhere|spare|all|run\d)\b/g, `$1_${name}`);
  return own(`
    static volatile int a, b = 1, c[2], spare, *volatile p = &b, *volatile heap, *volatile anywhere = &spare;
    static volatile void *volatile all[6];
    ${threads.map((t) => `THREAD(run${t}) { struct shared *s = arg; ${code[t]} return NULL; }`).join('\n')}
    int ${name}(void) {
      struct shared local = {0, 1, &local.x}, *s = &local;
      pthread_t threads[${THREADS}];
      ${isTwin ? 'if (__VERIFIER_nondet_bool()) anywhere = &spare;' : ''}
      heap = calloc(1, sizeof *heap);
      ${isTwin ? 'all[0] = &a, all[1] = &b, all[2] = c, all[3] = &p, all[4] = &heap, all[5] = s;' : ''} ${blind}
      ${threads.map((t) => `${code[THREADS + t]} pthread_create(&threads[${t}], NULL, run${t}, s);`).join('\n')}
      ${threads.map((t) => `${code[2 * THREADS + t]} pthread_join(threads[${t}], NULL); ${blind}`).join('\n')}
      ${code[3 * THREADS]}
      return 0;
    }`);
}

const readerStep = fc.constantFrom(
  'got += k->x;',
  'got += k->y;',
  'got += other->x;',
  'flag = 1;',
  'got += flag;',
);

// A block that nobody stores to, which `main` frees at once or on a sign from the thread that reads it.
const freeing = fc.record({
  steps: fc.array(readerStep, { minLength: 2, maxLength: 5 }),
  freed: fc.constantFrom('k', 'other'),
  guard: fc.constantFrom('', 'if (flag)', 'if (flag)', 'if (flag)'),
});

function freeingText({ steps, freed, guard }, name, isTwin) {
  return `
    static volatile int flag, spare, *volatile anywhere = &spare;
    static volatile struct shared *k, *other;
    static volatile void *volatile all[2];
    THREAD(run0) { int got = 0; ${steps.join(' ')} return (void *)(long)got; }
    int ${name}(void) {
      pthread_t thread;
      k = calloc(1, sizeof *k), other = calloc(1, sizeof *k);
      ${isTwin ? 'all[0] = k, all[1] = other; if (__VERIFIER_nondet_bool()) anywhere = &spare;' : ''}
      pthread_create(&thread, NULL, run0, NULL);
      ${isTwin ? '*anywhere = 0;' : ''} ${guard} free((void *)${freed});
      pthread_join(thread, NULL);
      return 0;
    }`.replace(/\b(flag|spare|anywhere|k|other|all|run0)\b/g, `$1_${name}`);
}

const touch = fc.constantFrom('a = 1;', 'b = 1;', 'a = b + 1;', 'b = a + 1;', 'if (a) b = 2;');
const claim = fc.constantFrom(
  '',
  'assert(a <= 1);',
  'assert(a || !b);',
  'assert(b != 2);',
  'assert(a != 3);',
);

// A thread that starts three more, in a loop or one by one, with or without something in the way.
const starting = fc.record({
  children: fc.array(fc.array(touch, { maxLength: 2 }), { minLength: THREADS, maxLength: THREADS }),
  between: fc.constantFrom('', '', '', '', 'if (a) return NULL;', 'b = 1;', 'while (!a) {}', 'assert(!a);'),
  isLoop: fc.boolean(),
  around: fc.tuple(touch, touch),
  claim,
});

function startingText({ children, between, isLoop, around, claim }, name, isTwin) {
  const start = (routine) =>
    `pthread_create(&thread, NULL, ${routine}, NULL); ${between} ${isTwin ? '*anywhere = 0;' : ''}`;
  const starts = isLoop
    ? `for (int i = 0; i < ${THREADS}; i++) { ${start('run0')} }`
    : children.map((_, t) => start(`run${t}`)).join(' ');
  return `
    static volatile int a, b, spare, *volatile anywhere = &spare;
    ${children.map((steps, t) => `THREAD(run${t}) { ${steps.join(' ')} ${claim} return NULL; }`).join('\n')}
    THREAD(starter) { pthread_t thread; ${around[0]} ${starts} ${around[1]} return NULL; }
    int ${name}(void) {
      pthread_t thread;
      ${isTwin ? 'if (__VERIFIER_nondet_bool()) anywhere = &spare;' : ''}
      pthread_create(&thread, NULL, starter, NULL);
      return 0;
    }`.replace(/\b(a|b|spare|anywhere|starter|run\d)\b/g, `$1_${name}`);
}

const slot = fc.nat(THREADS - 1).chain((t) => fc.constantFrom(`own[${t}]`, `got[${t}]`));
const work = fc.constantFrom(
  'own[me] = __sync_fetch_and_add(&a, 1);',
  'own[me] = __sync_fetch_and_add(&a, 1);',
  'own[me] = b;',
  'b = own[me] + 1;',
  'a = 1; own[me] = b;',
  'b = 1; if (!a) own[me] = 2;',
  'if (own[me] == 2) own[0] = 1;',
);
const verdictOnWork = fc.oneof(
  fc.tuple(slot, small).map(([one, value]) => `assert(${one} != ${value});`),
  fc.tuple(slot, slot, slot).map(([x, y, z]) => `assert(${x} <= ${y} || ${y} <= ${z});`),
  fc.tuple(slot, slot).map(([x, y]) => `while (${x} > ${y} + 1) {}`),
  fc.tuple(slot, slot).map(([x, y]) => `${x} = ${y};`),
);

// Workers that are alike but for their number, and a `main` that looks at each one's result.
const joining = fc.record({
  steps: fc.array(work, { minLength: 1, maxLength: 2 }),
  join: fc.constantFrom(
    'pthread_join(threads[t], NULL);',
    'pthread_join(threads[t], &result); got[t] = (long)result;',
    'pthread_join(threads[t], NULL); got[t] = own[t];',
    'pthread_join(threads[t], NULL); got[t] = own[(t + 1) % 3];',
    'pthread_join(threads[t], NULL); got[t] = a;',
  ),
  joined: fc.constantFrom(THREADS, THREADS, THREADS, THREADS - 1),
  epilogue: fc.array(verdictOnWork, { minLength: 1, maxLength: 2 }),
});

// The twin never joins one more thread, so it has no epilogue.
function joiningText({ steps, join, joined, epilogue }, name, isTwin) {
  return `
    static volatile int a, b, own[${THREADS}], spare, *volatile anywhere = &spare;
    THREAD(idle) { return NULL; }
    THREAD(run0) { long me = (long)arg; ${steps.join(' ')} return (void *)(long)own[me]; }
    int ${name}(void) {
      pthread_t threads[${THREADS}], extra;
      int got[${THREADS}] = {0};
      void *result;
      for (long t = 0; t < ${THREADS}; t++) pthread_create(&threads[t], NULL, run0, (void *)t);
      ${isTwin ? 'pthread_create(&extra, NULL, idle, NULL); if (__VERIFIER_nondet_bool()) anywhere = &spare;' : ''}
      for (int t = 0; t < ${joined}; t++) { ${join} ${isTwin ? '*anywhere = 0;' : ''} }
      ${epilogue.join(' ')}
      return 0;
    }`.replace(/\b(a|b|own|spare|anywhere|idle|run0)\b/g, `$1_${name}`);
}

/** The verdicts on the scenarios, each of which must be that on its twin. */
async function verdictsOf(arbitrary, write) {
  const texts = fc
    .sample(arbitrary, { ...seeded(25), unbiased: true })
    .flatMap((each, n) => [write(each, `main${2 * n}`, false), write(each, `main${2 * n + 1}`, true)]);
  const ir = irOf(
    `#include "harness.h"\nstruct shared { volatile int x, y, *volatile p; };\n${texts.join('\n')}`,
  );
  const verdictOf = async (n) => {
    const { safety, robustness, answer } = await outcomeOf(
      lowerModule(ir.replace(`@main${n}(`, '@main('), VIEW).value,
    );
    return safety === 'unsafe' ? safety : `${answer} ${robustness}`;
  };
  const verdicts = [];
  for (let n = 0; n < texts.length; n += 2) {
    verdicts.push(await verdictOf(n));
    expect(verdicts.at(-1), texts[n]).toBe(await verdictOf(n + 1));
  }
  return verdicts;
}

describe.skipIf(lacksClang)('the shortcuts in reading C', () => {
  it.each([
    [
      'running the start of main beforehand, folding loads and keeping objects in registers',
      scenario,
      textOf,
    ],
    ['keeping only the first of several loads from a block that may be freed', freeing, freeingText],
    ['giving the threads that are started in a row one flag', starting, startingText],
    ['waiting once for several joins, and setting the epilogue apart', joining, joiningText],
  ])('%s changes no verdict', async (_, arbitrary, write) => {
    expect(await verdictsOf(arbitrary, write)).toEqual(expect.arrayContaining(['unsafe', 'robust robust']));
  });
});
