import type { Expression } from '../../../program/expression.js';
import { Builder, expandSteps, setResult } from '../builder.js';
import { newBlock, stepsOf, type Flow, type Step } from '../flow.js';
import { SYNTHETIC } from '../library/model.js';
import { C_LIMITS } from '../limits.js';
import type { Image } from '../memory/image.js';
import type { Origin } from '../origin.js';
import {
  binary,
  constant,
  equals,
  isOneOf,
  not,
  numberOf,
  ONE,
  plus,
  ZERO,
  type Variable,
} from '../terms.js';
import { MAIN_HANDLE, type Identity } from '../translate/thread.js';
import { translateThread } from '../translate/translate.js';
import type { Unit } from '../translate/unit.js';
import { countLaunches, type Foreseen } from './count-launches.js';
import type { Start } from './run-start.js';

export interface CThread {
  readonly identity: Identity;
  readonly flow: Flow;
  /** It runs from the initial state on. */
  readonly isStarted: boolean;
  /** Which of the start's launches it is, or descends from. */
  readonly launch?: number;
}

type Cell = 'has started' | 'has ended' | 'routine' | 'argument' | 'result';

/** Finds all threads of a program, and turns starting, ending and joining them into accesses to cells. */
export class Threads {
  readonly all: CThread[];
  private readonly cells = new Map<string, Expression>();

  /** `prepare` runs on each thread but `main`, before the threads that it starts are counted. */
  constructor(
    private readonly unit: Unit,
    private readonly start: Start,
    main: CThread,
    private readonly prepare: (thread: CThread) => void,
  ) {
    this.all = [main];
    start.launches.forEach(({ routine, argument, creation }, launch) =>
      this.add(creation, [routine, argument], true, launch),
    );
    for (const thread of this.all) this.expandCreations(thread, start.interpreter.image);
    this.numberNames();
    const joins = this.all
      .flatMap(({ flow }) => stepsOf(flow))
      .filter(({ kind }) => kind === 'join' || kind === 'join-all');
    for (const thread of this.all) this.expandJoins(thread, joins);
    this.awaitAtOnce(main.flow);
  }

  private cell(identity: Identity, cell: Cell): Expression {
    const key = `${identity.handle} ${cell}`;
    if (!this.cells.has(key)) {
      const name = (): string =>
        cell.startsWith('has') ? `${identity.name} ${cell}` : `the ${cell} of ${identity.name}`;
      this.cells.set(
        key,
        constant(this.unit.space.add({ kind: 'internal', name, size: 8, fill: 0 }).address),
      );
    }
    return this.cells.get(key) as Expression;
  }

  private get endedCount(): Expression {
    return constant(this.unit.internal('the number of ended threads', 8).address);
  }

  private add(
    creation: Origin,
    [routine, argument]: Foreseen,
    isStarted: boolean,
    launch?: number,
  ): Identity {
    const name = this.unit.globals.functionAt((routine && numberOf(routine)) ?? 0) ?? 'thread';
    const identity = { handle: MAIN_HANDLE + this.all.length, name };
    const flow = translateThread(this.unit, identity, creation, (code) => {
      const read = (cell: Cell): Expression => code.load(this.cell(identity, cell), 8, SYNTHETIC);
      const launched = { routine: routine ?? ZERO, argument: argument ?? ZERO };
      const readLaunch = (): void =>
        void Object.assign(launched, {
          routine: routine ?? read('routine'),
          argument: argument ?? read('argument'),
        });
      if (!isStarted) code.waitUntil(() => read('has started'), readLaunch, SYNTHETIC);
      return launched;
    });
    const thread = { identity, flow, isStarted, launch };
    this.prepare(thread);
    this.all.push(thread);
    return identity;
  }

  private expandCreations({ flow, launch }: CThread, image: Image): void {
    const entry = new Builder(flow, newBlock());
    const pools = new Map<
      Origin,
      { started: Variable; children: { identity: Identity; known: Foreseen }[] }
    >();
    for (const step of stepsOf(flow)) {
      if (step.kind !== 'reserve' || pools.has(step.creation)) continue;
      const launches = countLaunches(flow, step.creation, image).slice(0, C_LIMITS.threads - this.all.length);
      const children = launches.map((known) => ({
        identity: this.add(step.creation, known, false, launch),
        known,
      }));
      pools.set(step.creation, { started: entry.variable(ZERO), children });
    }
    expandSteps(flow, (step) => {
      const pool = 'creation' in step ? pools.get(step.creation) : undefined;
      if (pool === undefined) return undefined;
      const { started, children } = pool;
      return (code) => {
        if (step.kind === 'reserve') {
          const message = `This starts more threads than the ${children.length} that can be modelled here. Give its loop a constant bound, and start at most ${C_LIMITS.threads - 1} in all.`;
          code.failIf(equals(started, children.length), 'unsupported', message);
          return setResult(code, step, plus(started, children.at(0)?.identity.handle ?? 0));
        }
        code.choose(
          children.map(({ identity, known }, index) => ({
            guard: equals(started, index),
            body: () => this.release(code, step, identity, known),
          })),
        );
        code.set(started, plus(started, 1));
      };
    });
    entry.prepend();
  }

  private release(code: Builder, { operands }: Step, child: Identity, known: Foreseen): void {
    code.locked(() => {
      (['routine', 'argument'] as const).forEach((cell, index) => {
        if (known[index] === undefined) code.store(this.cell(child, cell), 8, operands[index], SYNTHETIC);
      });
      code.store(this.cell(child, 'has started'), 8, ONE);
    });
  }

  private numberNames(): void {
    const identities = this.all.map(({ identity }) => identity);
    for (const name of new Set(identities.map((identity) => identity.name))) {
      const namesakes = identities.filter((identity) => identity.name === name);
      if (namesakes.length > 1) namesakes.forEach((identity, index) => (identity.name = `${name}[${index}]`));
    }
  }

  private expandJoins({ identity, flow }: CThread, joins: readonly Step[]): void {
    const others = this.all.filter(
      (other) => other.identity !== identity && other.identity.handle !== MAIN_HANDLE,
    );
    const joinable = others.filter((other) => !this.start.awaited.has(other.identity.handle));
    expandSteps(flow, (step) => {
      if (step.kind === 'join') return (code) => this.join(code, step, joinable);
      if (step.kind === 'join-all')
        return (code) => joinable.forEach((other) => this.awaitEnd(code, other, true));
      return step.kind === 'end' ? (code) => this.end(code, step, identity, joins) : undefined;
    });
  }

  private awaitEnd(code: Builder, { identity, isStarted }: CThread, mayNotStart = false): void {
    code.waitUntil(() => {
      const hasEnded = code.load(this.cell(identity, 'has ended'), 8);
      if (isStarted || !mayNotStart) return hasEnded;
      return binary('||', hasEnded, not(code.load(this.cell(identity, 'has started'), 8, SYNTHETIC)));
    });
  }

  private join(code: Builder, step: Step, joinable: readonly CThread[]): void {
    const [handle] = step.operands;
    const isValid = isOneOf(
      handle,
      joinable.map(({ identity }) => identity.handle),
    );
    const message =
      "This joins 'main', itself, a thread that has been joined, or what is no thread, which cannot be modelled.";
    code.failIf(not(isValid), 'unsupported', message);
    const joinOne = (other: CThread): void => {
      this.awaitEnd(code, other);
      if (step.register !== undefined)
        setResult(code, step, code.load(this.cell(other.identity, 'result'), 8, SYNTHETIC));
    };
    code.choose(
      joinable.map((other) => ({ guard: equals(handle, other.identity.handle), body: () => joinOne(other) })),
    );
  }

  private end(code: Builder, { operands }: Step, identity: Identity, joins: readonly Step[]): void {
    if (identity.handle !== MAIN_HANDLE) {
      code.locked(() => {
        if (this.start.awaited.has(identity.handle))
          return code.store(this.endedCount, 8, plus(code.load(this.endedCount, 8, SYNTHETIC), 1), SYNTHETIC);
        if (joins.some(({ register }) => register !== undefined))
          code.store(this.cell(identity, 'result'), 8, operands[0], SYNTHETIC);
        if (joins.length > 0) code.store(this.cell(identity, 'has ended'), 8, ONE, SYNTHETIC);
      }, SYNTHETIC);
    }
    code.emit({ kind: 'end' });
  }

  /** One wait for a count keeps the threads interchangeable, where a wait for each in turn would tell them apart. */
  private awaitAtOnce(main: Flow): void {
    const { awaited } = this.start;
    if (awaited.size === 0) return;
    const code = new Builder(main, newBlock());
    [code.origin] = awaited.values();
    code.waitUntil(() => equals(code.load(this.endedCount, 8), awaited.size));
    code.prepend();
  }
}
