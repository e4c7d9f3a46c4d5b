// One thread of the TSO machine as a Promela process: a choice of indivisible steps at each label.
import { constantOf, type Rule } from '../../../attacks/instrumented.js';
import type { Expression } from '../../../program/expression.js';
import type { Instruction } from '../../../program/program.js';
import { dyingRegisters } from '../liveness.js';
import { comment, identifier, literal } from '../names.js';
import { ASSERTIONS } from '../pan.js';
import { proctypeName, widthCheck } from '../skeleton.js';
import type { Slots } from '../slots.js';
import { printValue } from '../values.js';
import type { Code } from './code.js';
import { isNoted, note } from './reached.js';

/** What a process needs to know of the machine around it. */
export interface MachineContext {
  readonly slots: Slots;
  /** The names of the critical blocks. The array `inside` counts the threads in each. */
  readonly blocks: readonly string[];
  /** Whether an observer tests for rest, for which it reads the threads' own states. */
  readonly atRest: boolean;
  /** Where the thread's labels begin in the array `fenced`, if the model has it. */
  readonly firstFence?: number;
}

interface Step {
  readonly guards: readonly string[];
  readonly statements: readonly string[];
}

/** Those that wait for the thread's own buffer. */
const DRAINING: readonly Instruction['kind'][] = ['mfence', 'membarrier', 'lock'];
/** Those that may run during another thread's locked section. SPIN need not interleave them. */
const LOCAL: readonly Instruction['kind'][] = ['assign', 'assert', 'skip'];

export class Process {
  private readonly registers: string[];

  constructor(
    private readonly code: Code,
    private readonly machine: MachineContext,
  ) {
    this.registers = code.fields.map((field) => `${code.state}[self].${field}`);
  }

  /** The state is global so that the test for rest can read it, and `local` as no other process changes it. */
  print(copies: string): string[] {
    const { thread, index, state, fields, live, outgoing } = this.code;
    const registers = thread.registers.map(
      ({ initial }, register) =>
        `; int ${fields[register]} = ${literal(live[0].has(register) ? initial : 0)}`,
    );
    return [
      comment(`Thread ${thread.name}, line ${thread.span.line}`),
      `typedef Thread${index} { int at${registers.join('')} };`,
      `local Thread${index} ${state}[${copies}];`,
      '',
      `proctype ${proctypeName(thread, index)}(byte me; byte self) {`,
      ...outgoing.flatMap((rules, label) =>
        rules.length === 0
          ? []
          : [
              `${this.labelName(label)}:`,
              '  if',
              ...widthCheck(rules, this.registers),
              ...rules.flatMap((rule) => this.printRule(rule)),
              '  fi;',
            ],
      ),
      'stop:',
      '  false',
      '}',
    ];
  }

  private labelName(index: number): string {
    const { outgoing, thread, labels } = this.code;
    return outgoing[index].length === 0
      ? 'stop'
      : identifier('at', index, thread.labels[labels[index].label]);
  }

  private printRule(rule: Rule): string[] {
    const { index, thread, labels, state, live } = this.code;
    const { instruction, span, from } = thread.transitions[rule.origin];
    const { firstFence } = this.machine;
    const own = this.effectOf(instruction);
    const crossings = this.crossings(rule);
    const isLocal =
      LOCAL.includes(instruction.kind) && crossings.length === 0 && !this.decidesRest(rule.from);
    const outsideSection = [
      ...(isLocal ? [] : ['!locked']),
      ...(DRAINING.includes(instruction.kind) ? ['is_drained'] : []),
      ...(firstFence === undefined ? [] : [`(!fenced[${firstFence + from}] || is_drained)`]),
    ];
    const guards = [...(labels[rule.from].locked ? [] : outsideSection), ...own.guards];
    const statements = [
      `printf("step %d ${rule.origin}\\n", me)`,
      ...(isNoted(thread, rule.origin) ? [note(index, rule.origin)] : []),
      ...own.statements,
      ...crossings,
      ...dyingRegisters(live, rule).map((register) => `${this.registers[register]} = 0`),
      `${state}[self].at = ${rule.to}`,
    ];
    const steps: Step[] =
      instruction.kind === 'membarrier'
        ? [
            { guards, statements: ['begin_membarrier()'] },
            { guards: ['!locked', 'awaiting[me] == 0'], statements },
          ]
        : [{ guards, statements }];
    return [
      `  :: ${comment(`line ${span.line}: ${instruction.kind}`)}`,
      ...steps.flatMap(printStep),
      `     goto ${this.labelName(rule.to)}`,
    ];
  }

  /**
   * SPIN takes a local step before all others, the observer's too. That keeps a state at rest where the step is the
   * thread's only one. Where it has a choice, SPIN may follow only the way that blocks, so no step there is local.
   */
  private decidesRest(label: number): boolean {
    const { outgoing, thread } = this.code;
    if (!this.machine.atRest || outgoing[label].length < 2) return false;
    const [first, second, ...others] = outgoing[label].map(({ origin }) => {
      const { instruction } = thread.transitions[origin];
      return instruction.kind === 'assert' ? printValue(instruction.condition, this.registers) : 'true';
    });
    const isBranch = others.length === 0 && (second === `(!${first})` || first === `(!${second})`);
    return !isBranch;
  }

  private effectOf(instruction: Instruction): Step {
    const { slots } = this.machine;
    const valueOf = (expression: Expression): string => printValue(expression, this.registers);
    const does = (...statements: string[]): Step => ({ guards: [], statements });
    const locate = (address: Expression): string => {
      const constant = constantOf(address);
      return constant === undefined
        ? `wanted = ${valueOf(address)}; locate(the_cell)`
        : `the_cell = ${slots.nameOf(constant)}`;
    };
    switch (instruction.kind) {
      case 'load': {
        const result = `${this.registers[instruction.register]} = ${slots.relative('the_datum', 'the_cell')}`;
        return does(locate(instruction.address), 'load()', result);
      }
      case 'store': {
        const datum = `the_datum = ${slots.relative(valueOf(instruction.value), 'the_cell')}`;
        return { ...does(locate(instruction.address), datum, 'store()'), guards: ['may_store'] };
      }
      case 'assign':
        return does(`${this.registers[instruction.register]} = ${valueOf(instruction.value)}`);
      case 'assert':
        return { ...does(), guards: [valueOf(instruction.condition)] };
      case 'expect':
        return does(
          `expect_failed = (${valueOf(instruction.condition)} == 0)`,
          `assert(${ASSERTIONS.expect})`,
        );
      case 'lock':
      case 'unlock':
        return does(`locked = ${instruction.kind === 'lock'}`);
      default:
        return does();
    }
  }

  /** Counts the thread out of the critical blocks that the step leaves, and into those that it enters. */
  private crossings(rule: Rule): string[] {
    const { critical = [], transitions } = this.code.thread;
    const { from, to } = transitions[rule.origin];
    return this.machine.blocks.flatMap((name, block) => {
      const [before, after] = [from, to].map((label) =>
        critical.some((each) => each.name === name && each.labels.includes(label)),
      );
      if (before === after) return [];
      if (before) return [`inside[${block}]--`];
      return [
        `inside[${block}]++`,
        `critical_failed = (inside[${block}] > 1)`,
        `assert(${ASSERTIONS.critical})`,
      ];
    });
  }
}

function printStep({ guards, statements }: Step): string[] {
  return [
    `     STEP { ${guards.length > 0 ? guards.join(' && ') : 'true'} ->`,
    `       ${statements.join(';\n       ')}`,
    '     };',
  ];
}
