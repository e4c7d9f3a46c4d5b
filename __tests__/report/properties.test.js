import { describe, expect, it } from 'vitest';
import { checkModel } from '../../src/check/check.js';
import { DEFAULT_OPTIONS } from '../../src/check/options.js';
import { renderJson } from '../../src/report/json.js';
import { describeFinding, findingParts, findingsOf, positionsOf } from '../../src/report/markdown/finding.js';
import { renderMarkdown } from '../../src/report/markdown/report.js';
import { renderText } from '../../src/report/text.js';
import { waysOut } from '../../src/report/ways-out.js';
import { lacksClang, project } from '../c/support.js';
import { EVENT_H, harness, PEEKING } from '../support/harnesses.js';
import { DEKKER, HARMLESS, LOGIC_BUG, reportOf, SLEEPER } from '../support/models.js';

const text = (file) => renderText({ files: [file] }, { width: 1000 });
const markdown = (file) => renderMarkdown({ files: [file] });
const json = (file) => JSON.parse(renderJson({ files: [file] })).files[0];
const above = (source, line, added) =>
  source
    .split('\n')
    .toSpliced(line - 1, 0, added)
    .join('\n');

function expectInOrder(output, parts) {
  let from = 0;
  for (const part of parts) {
    expect(output.slice(from)).toContain(part);
    from = output.indexOf(part, from) + part.length;
  }
}

describe.each([text, markdown])('in %o', (render) => {
  it('an unsafe model shows the harm, the execution, the delay, and then the two prices', async () => {
    const output = render(await reportOf(SLEEPER));
    expectInOrder(output, [
      'consumer waits on line 8 for ever, and done is 0.',
      '= 1 (buffered)',
      'The delay that matters:',
      'still loads',
      'fences that make it correct',
      'These fences also make it robust.',
    ]);
    expect(output).not.toMatch(/can overtake|harmless/);
  });

  it('a logic bug is said to be one first, and gets no word of fences or attacks', async () => {
    const output = render(await reportOf(`${DEKKER}thread t3 { expect mem[x] == 0; }`));
    expectInOrder(output, [
      'logic bug',
      "In t3, 'expect mem[x] == 0' fails on line 13, as it loads x = 1.",
      '(fails)',
    ]);
    expect(output).not.toMatch(/overtake|Cheapest|No set of fences/);
  });

  it('a harmless attack comes with both ways out', async () => {
    expectInOrder(render(await reportOf(HARMLESS)), [
      'Every property holds',
      '# tso-lint: allow cancel --',
      'require safe',
    ]);
  });

  it('attacks are no findings under require safe', async () => {
    const file = await reportOf(above(HARMLESS, 3, 'require safe'));
    expect(file).toMatchObject({ verdict: 'safe', attacks: [{}] });
    expect(render(file)).not.toContain('overtake');
    expect(findingsOf(file)).toEqual([]);
  });

  it('a waived model lists its waivers, and claims no more', async () => {
    const output = render(await reportOf(above(HARMLESS, 5, '# tso-lint: allow cancel -- only a hint')));
    expectInOrder(output, ['waived', 'proves nothing else', 'line 5 allows cancel: only a hint']);
  });
});

it.each([
  [
    'critical',
    'thread t[2] { critical c { skip; } }',
    't[0] and t[1] are in the critical section c at once, on line 2.',
  ],
  [
    'a finally that fails at once',
    'finally mem[x] == 1; thread t {}',
    "All threads end, and x is 0. That breaks 'finally mem[x] == 1' on line 2.",
  ],
  [
    'waits in a procedure',
    'finally 0; proc p() { await mem[x]; }\nthread t[2] { p(); }',
    "t[0] and t[1] wait on line 2 for ever (called from line 3). That breaks 'finally 0' on line 2.",
  ],
])('the harm of %s is a plain sentence in every report', async (_, body, message) => {
  const file = await reportOf(`program P shared x\n${body}`);
  expect(file.violation.message).toBe(message);
  for (const render of [text, markdown]) expect(render(file)).toContain(message);
});

it('a table shows the calls that a step is in, and the return from them', async () => {
  const file = await reportOf(`program P shared x, y
    proc inner() { mem[x] <- 1; }
    proc outer() { inner();
      mem[y] <- 1; }
    thread t { outer();
      expect mem[y] == 0; }`);
  expect(text(file)).toContain(`
    step  line   t
             5   outer() > inner()
       1     2     store x = 1
       2     4     store y = 1
       3     6   load y = 1
`);
});

it('every fence of an unsafe model is a finding that leads with the harm, and one has the execution', async () => {
  const file = await reportOf(SLEEPER);
  const findings = findingsOf(file);
  expect(findings.map((finding) => positionsOf(file, finding)[0].line)).toEqual([8, 14]);
  expect(findings.filter(({ violation }) => violation)).toHaveLength(1);
  for (const finding of findings)
    expect(findingParts(file, finding)[0].markdown).toMatch(/^\*\*consumer waits/);

  const bug = await reportOf(LOGIC_BUG);
  const [only] = findingsOf(bug);
  expect(positionsOf(bug, only)[0]).toMatchObject({ path: 'm.tso', line: 4 });
  expect(describeFinding(bug, only).title).toContain('logic bug');
});

it('JSON has the fields of properties and waivers, and none that is internal', async () => {
  const unsafe = json(await reportOf(SLEEPER));
  expect(unsafe).toMatchObject({
    verdict: 'unsafe',
    robustness: 'not-robust',
    safety: 'unsafe',
    violation: { kind: 'finally', line: 4, column: 9, under: 'tso' },
    fences: { cost: 2, robust: { count: 2, cost: 2 } },
  });
  expect(unsafe.violation.witness).toContainEqual(
    expect.objectContaining({ action: 'issue', delayed: true }),
  );
  expect(JSON.stringify(unsafe)).not.toMatch(/"(edits|source|included|fence)":/);
  expect(json(await reportOf(above(HARMLESS, 5, '# tso-lint: allow cancel -- a hint')))).toMatchObject({
    attacks: [],
    waivers: [{ line: 5, reason: 'a hint', attacks: [{ store: { line: 6 } }] }],
  });
});

describe('the text to paste', () => {
  const LITMUS =
    'X86 SB\n{}\nP0 | P1 ;\nMOV [x],$1 | MOV [y],$1 ;\nMOV EAX,[y] | MFENCE ;\n | MOV EAX,[x] ;\nexists (0:EAX=0 /\\ 1:EAX=0)\n';
  const TRENCHER = `thread a initial p
transition p q write 1 0
transition q r read v 1
end
thread b initial p
transition p q write 1 1
transition q r mfence
transition r s read v 0
end
`;

  it.each([
    ['m.tso', HARMLESS, '# tso-lint: allow cancel -- why it is harmless'],
    ['m.tso', `${HARMLESS}// a # b\n`, '// tso-lint: allow cancel -- why it is harmless'],
    ['m.tso', `${HARMLESS}/* a\n# b\n# c */\n`, '/* tso-lint: allow cancel -- why it is harmless */'],
    ['m.litmus', LITMUS, '(* tso-lint: allow y -- why it is harmless *)'],
    ['m.txt', TRENCHER, '# tso-lint: allow 1 -- why it is harmless'],
  ])('waives the attack in %s (%#)', async (path, source, expected) => {
    const check = (each) => checkModel({ path, bytes: Buffer.from(each) }, DEFAULT_OPTIONS);
    const file = await check(source);
    const [{ paste }] = waysOut(file, file.attacks[0]);
    expect(paste).toBe(expected);
    expect((await check(above(source, file.attacks[0].store.line, paste))).verdict).toBe('waived');
  });
});

describe.skipIf(lacksClang)('a report on C', () => {
  const check = (files) => {
    const { input, options } = project(files);
    return checkModel(input, options);
  };

  it("speaks of the header's lines, outside its wrappers, and keeps the true positions in JSON", async () => {
    const file = await check({ 'a.tso.c': harness(), 'event.h': EVENT_H });
    expect(file.violation.message).toBe(
      'The program hangs: waiter waits on line 13 of event.h for ever (called from line 4), and main waits on line 9 for ever.',
    );
    expect(text(file)).toMatch(/ 4 +event_wait\(\)\n +\d+ +event\.h:11 +store ev\.sleeping = 1/);
    expect(text(file)).toMatch(/event\.h:12:2 +fence in event_wait, before `if \(!get/);
    expect(markdown(file)).toContain('line 12 of event.h, in event_wait');
    expect(findingsOf(file).map((finding) => positionsOf(file, finding)[0])).toMatchObject([
      { path: 'event.h', line: 12 },
      { path: 'event.h', line: 19 },
    ]);
    const { violation, fences } = json(file);
    expect([violation, ...fences.places].map(({ path }) => path)).toEqual(Array(3).fill('event.h'));
    expect(violation.witness.find(({ name }) => name === 'ev.sleeping')).toMatchObject({
      path: 'event.h',
      line: 6,
      calls: [
        { callee: 'event_wait', line: 4 },
        { callee: 'put', wrapper: true },
      ],
    });
  });

  it('offers a waiver that works, at the call of a wrapper', async () => {
    const source = PEEKING.replace('get(&ev.posted)', '__sync_synchronize(); $&');
    const file = await check({ 'a.tso.c': source, 'event.h': EVENT_H });
    const [waiver, property] = waysOut(file, file.attacks[0]);
    expect(waiver).toEqual({
      advice: expect.stringContaining('line 18 of event.h'),
      paste: '/* tso-lint: allow sleeping -- why it is harmless */',
    });
    expect((await check({ 'a.tso.c': source, 'event.h': above(EVENT_H, 18, waiver.paste) })).verdict).toBe(
      'waived',
    );
    expect((await check({ 'a.tso.c': above(source, 1, property.paste), 'event.h': EVENT_H })).verdict).toBe(
      'safe',
    );
  });

  it('shows pointers by name, and an invalid access as it is written', async () => {
    const file = await check({
      'a.tso.c': harness({ waiter: 'if (p) *p = 2;', main: 'p = 0;' }),
      'event.h': `${EVENT_H}int x, *volatile p = &x;`,
    });
    expect(file.violation.message).toBe('waiter writes to a null pointer on line 4.');
    expectInOrder(text(file), ['load p = &x', 'store p = NULL', '*p = 2 (fails)']);
  });
});
