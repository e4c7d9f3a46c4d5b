// `finally` in the TSO machine: an observer, and for each thread the C code that `rest.c` searches.
import type { Rule } from '../../../attacks/instrumented.js';
import type { Expression } from '../../../program/expression.js';
import type { Instruction, Program } from '../../../program/program.js';
import type { Finally } from '../../../program/properties.js';
import { dyingRegisters } from '../liveness.js';
import { comment } from '../names.js';
import { ASSERTIONS } from '../pan.js';
import { copiesOf, expressionsIn, type Skeleton } from '../skeleton.js';
import type { Slots } from '../slots.js';
import { printExactness, printValue } from '../values.js';
import type { Code } from './code.js';
import { REST_NOTE } from './reached.js';
import REST_SEARCH from './rest.c?raw';

/** SPIN takes 64 KiB of C at a time, so each function is a fragment of its own. */
const fragment = (lines: readonly string[]): string[] => ['c_code {', ...lines, '}'];

export function restObserver(
  program: Program,
  codes: readonly Code[],
  slots: Slots,
  { storage }: Skeleton,
): string[] {
  return [
    '',
    '/* How many states of one thread, and changed addresses in one section, the test for rest has room for. */',
    ...['#ifndef REST_STATES', '#define REST_STATES 16384', '#endif'],
    ...['#ifndef REST_WRITES', '#define REST_WRITES 256', '#endif'],
    `#define REGISTERS ${codes.reduce((most, { fields }) => Math.max(most, fields.length), 1)}`,
    `#define RANGES ${slots.rangeCount}`,
    `#define TABLE(name) ${storage === '' ? 'now.' : ''}name`,
    'bool rest_full;',
    '',
    ...fragment([REST_SEARCH]),
    ...codes.flatMap((code) => threadAlone(code, copiesOf(program, code.index))),
    ...fragment([
      'static int fails_at_rest(void) {',
      '  static int has_rested;',
      '  int i, holds = 1;',
      '  rest_is_full = rest_is_too_wide = 0;',
      '  for (i = 0; i < THREADS; i++) if (now.buffers[i].used > 0) return 0;',
      ...(program.finally ?? []).flatMap(judge),
      '  if (rest_is_too_wide) holds = 0;',
      `  if ((holds && has_rested)${codes.map(({ index }) => ` || !rests_${index}()`).join('')}) return 0;`,
      `  if (!has_rested) puts("${REST_NOTE}");`,
      '  has_rested = 1;',
      '  return !holds;',
      '}',
    ]),
    '',
    'proctype observer() {',
    '  do',
    '  :: STEP { !locked ->',
    '       c_code {',
    '         now.finally_failed = fails_at_rest();',
    '         now.too_wide = now.finally_failed && rest_is_too_wide;',
    '         now.rest_full = now.finally_failed && rest_is_full;',
    '       };',
    ...[ASSERTIONS.width, ASSERTIONS.rest, ASSERTIONS.finally].map((each) => `       assert(${each});`),
    '     }',
    '  od',
    '}',
  ];
}

function noteWidth(expressions: readonly Expression[], registers: readonly string[]): string[] {
  const exact = printExactness(expressions, registers, 'c');
  return exact === undefined ? [] : [`  if (!(${exact})) rest_is_too_wide = 1;`];
}

function judge({ addresses, condition, span }: Finally): string[] {
  const values = addresses.map((_, index) => `value${index}`);
  return [
    `  { ${comment(`line ${span.line}: finally`)}`,
    ...addresses.map(
      (address, index) => `    int ${values[index]} = in_memory(${printValue(address, values, 'c')});`,
    ),
    ...noteWidth([...addresses, condition], values),
    `    if (!${printValue(condition, values, 'c')}) holds = 0;`,
    '  }',
  ];
}

function threadAlone(code: Code, copies: string): string[] {
  const { index, thread, labels, outgoing, state, fields } = code;
  const registers = fields.map((_, register) => `from->r[${register}]`);
  const goesOn = new Set(thread.transitions.map(({ from }) => from));
  // A label without steps is no end if the thread holds the lock there, or waits to release one that it lacks.
  const isEnd = labels.map(({ label, locked }) => !locked && !goesOn.has(label));
  const names = labels.map((_, label) => (isEnd[label] ? 'ends' : `steps_${index}_${label}`));
  return [
    ...outgoing.flatMap((rules, label) =>
      isEnd[label]
        ? []
        : fragment([
            `static void ${names[label]}(const struct alone *from, int self) {`,
            ...noteWidth(expressionsIn(rules), registers),
            ...rules.map((rule) => stepAlone(code, rule, registers)),
            '}',
          ]),
    ),
    ...fragment([
      `static int rests_${index}(void) {`,
      `  static const steps_from code[] = { ${names.join(', ')} };`,
      '  int self;',
      `  for (self = 0; self < ${copies}; self++) {`,
      '    memset(rest_next.r, 0, sizeof rest_next.r);',
      `    rest_next.label = now.${state}[self].at;`,
      ...fields.map((field, register) => `    rest_next.r[${register}] = now.${state}[self].${field};`),
      '    if (!may_rest(code, self)) return 0;',
      '  }',
      '  return 1;',
      '}',
    ]),
  ];
}

function stepAlone({ thread, labels, live }: Code, rule: Rule, registers: readonly string[]): string {
  const { instruction } = thread.transitions[rule.origin];
  const valueOf = (expression: Expression): string => printValue(expression, registers, 'c');
  const statements = [
    'leave(from);',
    ...effectAlone(instruction, valueOf),
    ...dyingRegisters(live, rule).map((register) => `rest_next.r[${register}] = 0;`),
    `arrive(from, ${rule.to}, ${+labels[rule.to].locked});`,
  ].join(' ');
  return instruction.kind === 'assert'
    ? `  if (${valueOf(instruction.condition)}) { ${statements} }`
    : `  ${statements}`;
}

/** With all buffers empty, and none that could change memory, fences and `membarrier` do nothing. */
function effectAlone(instruction: Instruction, valueOf: (expression: Expression) => string): string[] {
  switch (instruction.kind) {
    case 'load':
      return [`rest_next.r[${instruction.register}] = load_alone(${valueOf(instruction.address)});`];
    case 'store':
      return [`store_alone(${valueOf(instruction.address)}, ${valueOf(instruction.value)});`];
    case 'assign':
      return [`rest_next.r[${instruction.register}] = ${valueOf(instruction.value)};`];
    default:
      return [];
  }
}
