// A program on the TSO machine, with bounded store buffers, as a Promela model that checks its properties.
import { uninstrumented } from '../../../attacks/instrument.js';
import { addressesOf } from '../../../attacks/instrumented.js';
import { judgesRest, usesInstruction } from '../../../program/features.js';
import type { Program } from '../../../program/program.js';
import type { PropertyGoal } from '../../../violations/computation.js';
import { comment } from '../names.js';
import { ASSERTIONS } from '../pan.js';
import {
  copiesMacros,
  copiesOf,
  proctypeName,
  readSwitches,
  Skeleton,
  type PromelaModel,
} from '../skeleton.js';
import { Slots, spareSlots } from '../slots.js';
import BUFFERS from './buffers.pml?raw';
import { codeOf } from './code.js';
import { Process } from './process.js';
import { NOTE_MACRO } from './reached.js';
import { restObserver } from './rest.js';

/** What is fixed when the verifier is compiled. */
export interface MachineShape {
  /** The most `room` that a question can ask for. */
  readonly capacity: number;
  /** Whether a question can have fences. That makes every step look at a buffer, and the search larger. */
  readonly takesFences: boolean;
}

export interface MachineQuestion {
  /** How many stores a buffer holds. 0 is sequential consistency. */
  readonly room: number;
  /** What a store does that finds no room. Only a search that would `stop` can be a proof. */
  readonly whenFull: 'stop' | 'wait';
  readonly fences: PropertyGoal['fences'];
}

const EXPORTED: MachineShape = { capacity: 8, takesFences: false };
/** Those of the buffer's process and of the observer. */
const OWN_STEPS = 2;

export function toMachine(
  program: Program,
  { capacity, takesFences }: MachineShape = EXPORTED,
  spare = spareSlots(program),
): PromelaModel<MachineQuestion> {
  const { threads } = program;
  const plain = uninstrumented(program);
  const codes = threads.map((thread, index) => codeOf(index, thread, plain.threads[index]));
  const atRest = judgesRest(program);
  // The test for rest finds every address in the table, as it does the computed ones.
  const slots = new Slots(program, atRest ? addressesOf(plain).add(undefined) : addressesOf(plain));
  const hasMembarrier = usesInstruction(program, 'membarrier');
  const rules = codes.reduce((sum, code) => sum + code.rules.length, 0);
  const skeleton = new Skeleton(slots, OWN_STEPS + (hasMembarrier ? 2 * rules : rules));
  const blocks = [...new Set(threads.flatMap(({ critical = [] }) => critical.map(({ name }) => name)))];
  const copies = threads.map((_, index) => copiesOf(program, index));
  let labelCount = 0;
  const processes = codes.flatMap((code, index) => {
    const firstFence = takesFences ? labelCount : undefined;
    labelCount += code.thread.labels.length;
    return ['', ...new Process(code, { slots, blocks, atRest, firstFence }).print(copies[index])];
  });

  const lines = [
    ...header(program),
    '',
    ...['#ifndef BUFFER', `#define BUFFER ${capacity}`, '#endif'],
    `#define THREADS (${copies.join(' + ')})`,
    `#define STEP ${skeleton.step}`,
    ...(hasMembarrier ? ['#define MEMBARRIER'] : []),
    ...NOTE_MACRO,
    '',
    ...skeleton.memory(spare),
    `${skeleton.storage}int the_cell, the_datum, nth;`,
    'bool expect_failed, critical_failed, finally_failed;',
    ...(blocks.length > 0 ? [`byte inside[${blocks.length}]; /* the threads in each critical block */`] : []),
    ...(takesFences ? [`hidden byte fenced[${labelCount}];`] : []),
    '',
    BUFFERS.trimEnd(),
    ...processes,
    ...(atRest ? restObserver(program, codes, slots, skeleton) : []),
    '',
    ...skeleton.init([
      ...readQuestion(takesFences),
      // SPIN tries the youngest process first, so buffers fill up before they drain.
      '    for (copy : 1 .. THREADS) { run drain(copy - 1) };',
      ...threads.map((thread, index) => {
        const me = [...copies.slice(0, index), 'copy - 1'].join(' + ');
        return `    for (copy : 1 .. ${copies[index]}) { run ${proctypeName(thread, index)}(${me}, copy - 1) };`;
      }),
      atRest ? '    run observer()' : '    skip',
    ]),
  ];
  const bytesOfCopies = threads.map(
    ({ copies: count, registers }) => (Number(count) || 1) * (32 + 8 * capacity + 4 * registers.length),
  );
  return {
    text: lines.join('\n'),
    globalBytes: bytesOfCopies.reduce((sum, bytes) => sum + bytes, 64 + 12 * slots.count(spare)),
    environment: ({ room, whenFull, fences }) => [
      `ROOM=${room}`,
      `WAITS=${+(whenFull === 'wait')}`,
      `QUERY=${threads.flatMap(({ labels }, thread) => labels.map((_, label) => +!!fences[thread]?.includes(label))).join('')}`,
    ],
  };
}

function readQuestion(takesFences: boolean): string[] {
  return [
    '#if defined(READ_QUERY)',
    '    c_code { room = atoi(getenv("ROOM")); waits_for_room = atoi(getenv("WAITS")); };',
    ...(takesFences ? [readSwitches('fenced')] : []),
    '#elif defined(SEQUENTIAL)',
    '    room = 0;',
    '#elif defined(BOUNDED)',
    '    room = BUFFER; waits_for_room = true;',
    '#else',
    '    room = BUFFER;',
    '#endif',
  ];
}

function header(program: Program): string[] {
  return [
    comment(`Program ${program.name} on x86, with its properties. Written by tso-lint.`),
    '/* spin -a -o1 -o2 -o3 FILE && gcc -O2 -fwrapv -DSAFETY -o pan pan.c && ./pan -m1000000 -E */',
    `/* A property fails if the assertion ${ASSERTIONS.expect}, ${ASSERTIONS.critical} or ${ASSERTIONS.finally} does.`,
    `   If ${ASSERTIONS.buffer} fails, give spin a larger -DBUFFER=N, or -DBOUNDED, which leaves out the`,
    '   executions that need longer buffers and so proves nothing. -DSEQUENTIAL runs it with no buffers. */',
    ...copiesMacros(program),
  ];
}
