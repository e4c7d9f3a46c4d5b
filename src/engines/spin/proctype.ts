// One instrumented thread as a Promela process: a choice of indivisible steps at each label.
import {
  constantOf,
  isShared,
  termsOf,
  type Exclusion,
  type InstrumentedThread,
  type Rule,
} from '../../attacks/instrumented.js';
import type { Thread } from '../../program/program.js';
import { dyingRegisters, liveRegisters } from './liveness.js';
import { comment, identifier, literal } from './names.js';
import { proctypeName, widthCheck, type StepKeyword } from './skeleton.js';
import type { Slots } from './slots.js';
import { planeName, printEffect, printTerm, type Scope } from './terms.js';
import { printValue } from './values.js';

/** What a process needs to know of the model around it. */
export interface ModelContext {
  readonly slots: Slots;
  readonly step: StepKeyword;
  readonly hasLocks: boolean;
  /** The index of an exclusion of this thread in the array `excluded`. */
  readonly switchOf: (exclusion: Exclusion) => number;
}

export class Proctype {
  private readonly registers: string[];
  private readonly outgoing: number[][];
  private readonly located: string[][];
  private readonly live: Set<number>[];

  constructor(
    private readonly index: number,
    private readonly thread: Thread,
    private readonly code: InstrumentedThread,
    private readonly model: ModelContext,
  ) {
    this.registers = thread.registers.map(({ name }, register) => identifier('r', register, name));
    this.outgoing = code.labels.map(() => []);
    code.rules.forEach(({ from }, rule) => this.outgoing[from].push(rule));
    this.located = this.outgoing.map((rules) => this.computedAddresses(rules));
    this.live = liveRegisters(code);
  }

  print(): string[] {
    const { thread, registers } = this;
    const slotCount = this.located.reduce((most, { length }) => Math.max(most, length), 0);
    const start = this.lookUps(0);
    return [
      comment(`Thread ${thread.name}, line ${thread.span.line}`),
      `proctype ${proctypeName(thread, this.index)}(byte self) {`,
      ...thread.registers.map(
        ({ initial }, index) =>
          `  int ${registers[index]} = ${literal(this.live[0].has(index) ? initial : 0)};`,
      ),
      ...Array.from({ length: slotCount }, (_, slot) => `  int slot${slot};`),
      ...(start.length > 0 ? [`  ${this.model.step} { ${start.join('; ')} };`] : []),
      ...this.outgoing.flatMap((rules, label) =>
        rules.length === 0
          ? []
          : [
              `${this.labelName(label)}:`,
              '  if',
              ...widthCheck(
                rules.map((rule) => this.code.rules[rule]),
                registers,
              ),
              ...rules.flatMap((rule) => this.printRule(rule)),
              '  fi;',
            ],
      ),
      'stop:',
      '  false',
      '}',
    ];
  }

  private computedAddresses(rules: readonly number[]): string[] {
    const addresses = rules
      .flatMap((rule) => termsOf(this.code.rules[rule]))
      .flatMap((term) =>
        term.kind === 'address' && constantOf(term.expression) === undefined
          ? [printValue(term.expression, this.registers)]
          : [],
      );
    return [...new Set(addresses)];
  }

  private labelName(index: number): string {
    if (this.outgoing[index].length === 0) return 'stop';
    const { mode, label } = this.code.labels[index];
    return identifier(mode, index, this.thread.labels[label]);
  }

  /** A guard cannot run a loop, so a label's addresses are looked up on the way to it. */
  private lookUps(label: number): string[] {
    return this.located[label].map((address, slot) => `wanted = ${address}; locate(slot${slot})`);
  }

  /** Values that no longer matter are cleared, so that they do not tell states apart. */
  private clearing(rule: Rule): string[] {
    return [
      ...(rule.forgets ?? []).map((plane) => `forget(${planeName(plane)})`),
      ...dyingRegisters(this.live, rule).map((register) => `${this.registers[register]} = 0`),
      ...this.located[rule.from].map((_, slot) => `slot${slot} = 0`).slice(this.located[rule.to].length),
    ];
  }

  private printRule(index: number): string[] {
    const rule = this.code.rules[index];
    const { slots, step, hasLocks, switchOf } = this.model;
    const scope: Scope = { slots, registers: this.registers, located: this.located[rule.from] };
    const [before, after] = [rule.from, rule.to].map((label) => this.code.labels[label].locked);
    const guards = [
      ...(hasLocks && !before && (after || isShared(rule)) ? ['!locked'] : []),
      ...(rule.unless ?? []).map((exclusion) => {
        const where = exclusion.where === undefined ? '' : ` && ${printTerm(exclusion.where, scope)}`;
        return `!(excluded[${switchOf(exclusion)}]${where})`;
      }),
      ...(rule.guards ?? []).map((guard) => printTerm(guard, scope)),
    ];
    const statements = [
      `printf("thread ${this.index} copy %d rule ${index}\\n", self)`,
      ...(before === after ? [] : [`locked = ${after}`]),
      ...(rule.effects ?? []).map((effect) => printEffect(effect, scope)),
      ...this.clearing(rule),
      ...this.lookUps(rule.to),
    ];
    const { span, instruction } = this.thread.transitions[rule.origin];
    const what = rule.role === undefined ? instruction.kind : `the attack's ${rule.role}`;
    return [
      `  :: ${step} { ${comment(`line ${span.line}: ${what}`)}`,
      ...(guards.length > 0 ? [`       ${guards.join(' && ')} ->`] : []),
      `       ${statements.join(';\n       ')}`,
      `     }; goto ${this.labelName(rule.to)}`,
    ];
  }
}
