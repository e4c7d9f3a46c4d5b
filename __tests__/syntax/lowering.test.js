import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drainsBuffer, lockStates, LOCKED, reach } from '../../src/program/control-flow.js';
import { applyEdits } from '../../src/syntax/model.js';
import { printInstruction } from '../../src/syntax/print-instruction.js';
import { seeded } from '../support/check.js';
import { structuredPrograms, structuredSources } from '../support/structured.js';
import { interpret, placesOf } from './interpreter.js';
import { allFences, labelsOf, modelOf, programOf, tracesOf } from './support.js';

const RICH = { length: 4, width: 3, depth: 2, wild: true, extended: true };

/** By label, the event that the interpreter has for passing the site there. */
function siteEvents({ sites, critical = [] }) {
  const keyOf = ({ span, kind }) => `${span.start} ${kind}`;
  return new Map(
    sites.map((site) => {
      const { label, procedure } = site;
      const places = [...new Set(sites.filter((other) => other.procedure === procedure).map(keyOf))];
      const blocks = critical.filter(({ labels }) => labels.includes(label)).map(({ name }) => `'${name}'`);
      return [label, `place ${procedure ?? ''}:${places.indexOf(keyOf(site))} in [${blocks.sort()}]`];
    }),
  );
}

describe('random structured threads', () => {
  it('do what a direct interpreter does, and pass the same places in the same critical blocks', async () => {
    const property = fc.asyncProperty(structuredPrograms(RICH), async ({ bodies, procedures, text }) => {
      for (const [index, thread] of (await programOf(text)).threads.entries()) {
        const own = thread.sites.filter(({ procedure }) => procedure === undefined);
        expect(own).toHaveLength(placesOf(bodies[index]).size);
        const events = siteEvents(thread);
        const traces = tracesOf(thread, 13, {
          onArrival: (label) => events.get(label),
          onExit: (label, [r, s]) => (label === own.at(-1).label ? `end ${r} ${s}` : undefined),
        });
        expect(traces).toEqual(interpret(bodies[index], procedures, 13));
      }
    });
    await fc.assert(property, seeded(300));
  });

  it('behave with fences in the text as with fences at the labels of their places', async () => {
    const property = fc.asyncProperty(
      structuredSources(RICH),
      fc.infiniteStream(fc.boolean()),
      async (text, coins) => {
        const model = await modelOf(text);
        const fences = allFences(model.program).filter(() => coins.next().value);
        const { threads } = await programOf(applyEdits(text, model.insertFences(fences)));
        model.program.threads.forEach((thread, index) => {
          const labels = labelsOf(model.program, fences, index);
          const onArrival = (label) => (labels.includes(label) ? 'mfence' : undefined);
          expect(tracesOf(threads[index], 8)).toEqual(tracesOf(thread, 8, { onArrival }));
        });
      },
    );
    await fc.assert(property, seeded(150));
  });

  it('have a place between every store and every later load, and none inside a locked section', async () => {
    const property = fc.asyncProperty(structuredSources(RICH), async (text) => {
      for (const thread of (await programOf(text)).threads) {
        const places = new Set(thread.sites.map(({ label }) => label));
        const states = lockStates(thread);
        const unlocked = (kind) =>
          thread.transitions.filter(
            ({ from, instruction }) => instruction.kind === kind && states[from] === 1,
          );
        const passes = ({ from, instruction }) => !places.has(from) && !drainsBuffer(instruction);
        const reached = reach(
          thread,
          'forward',
          unlocked('store').map(({ to }) => to),
          passes,
        );
        expect(unlocked('load').filter(({ from }) => reached[from] && !places.has(from))).toEqual([]);
        expect([...places].filter((label) => states[label] & LOCKED)).toEqual([]);
        expect(places.size).toBe(thread.sites.length);
        expect(new Set(thread.labels).size).toBe(thread.labels.length);
      }
    });
    await fc.assert(property, seeded(200));
  });
});

describe('a lowered thread', () => {
  const source = (body) => `program P shared x, y thread t[2] {\nregs r;\n${body}\n}`;

  it('points each instruction that is not glue at its own piece of the source', async () => {
    const text = source('while (mem[x] == 1 &&\n  mem[y]) { r <- xchg(x, 2); }');
    const [thread] = (await programOf(text)).threads;
    const shown = thread.transitions
      .filter(({ synthetic }) => !synthetic)
      .map(
        ({ span, instruction }) =>
          `${span.line} ${text.slice(span.start, span.end)} | ${printInstruction(instruction, thread)}`,
      );
    expect(shown).toEqual([
      '3 mem[x] | $1 <- mem[x]',
      '3 mem[x] == 1 | assert $1 == 1',
      '3 mem[x] == 1 | assert !($1 == 1)',
      '4 mem[y] | $2 <- mem[y]',
      '4 mem[y] | assert $2',
      '4 mem[y] | assert !$2',
      '4 xchg(x, 2) | lock',
      '4 xchg(x, 2) | $1 <- mem[x]',
      '4 xchg(x, 2) | mem[x] <- 2',
      '4 xchg(x, 2) | unlock',
      '4 r <- xchg(x, 2) | r <- $1',
    ]);
  });

  it('names a place by its label, or else by its line', async () => {
    const [thread] = (await programOf(source('r <- 1;\nwait: while (mem[x]) {\n}\natomic { skip; }\ndone:')))
      .threads;
    expect(thread.sites.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      '3 statement',
      'wait statement',
      '5 block-end',
      '6 statement',
      'done block-end',
    ]);
  });

  it('stays locked for a jump within atomic, and unlocks for one that leaves it', async () => {
    const [thread] = (await programOf(source('top: atomic { again: if (mem[x]) { goto again; } goto top; }')))
      .threads;
    expect(tracesOf(thread, 5)).toContain('lock; load 1 1; load 1 0; unlock; lock');
  });
});
