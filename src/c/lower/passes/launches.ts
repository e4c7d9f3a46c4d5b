import type { Expression } from '../../../program/expression.js';
import { Builder, expandSteps, setResult } from '../builder.js';
import { newBlock, stepsOf, type Flow, type Step } from '../flow.js';
import { LIBRARY } from '../library/library.js';
import { SYNTHETIC } from '../library/model.js';
import { C_LIMITS } from '../limits.js';
import type { MemoryObject } from '../memory/address-space.js';
import type { Image } from '../memory/image.js';
import type { Origin } from '../origin.js';
import { constant, equals, numberOf, ONE, plus, ZERO, type Variable } from '../terms.js';
import { MAIN_HANDLE, type Identity } from '../identity.js';
import { translateThread } from '../translate/translate.js';
import type { Unit } from '../translate/unit.js';
import { countLaunches, type Foreseen } from './count-launches.js';
import { dropDormantLaunches } from './dormant-launches.js';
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

const cells = new WeakMap<Identity, Map<Cell, MemoryObject>>();

/** Where the threads library keeps something about a thread. */
export function cellOf(unit: Unit, identity: Identity, cell: Cell): Expression {
  const name = (): string =>
    cell.startsWith('has') ? `${identity.name} ${cell}` : `the ${cell} of ${identity.name}`;
  const own = cells.get(identity) ?? new Map<Cell, MemoryObject>();
  const object = own.get(cell) ?? unit.space.add({ kind: 'internal', name, size: 8, fill: 0 });
  cells.set(identity, own.set(cell, object));
  return constant(object.address);
}

/** Finds all threads of a program, and turns starting one into accesses to cells. */
export class Launches {
  readonly all: CThread[];

  /** `prepare` runs on each thread but `main`, before the threads that it starts are counted. */
  constructor(
    private readonly unit: Unit,
    start: Start,
    main: CThread,
    private readonly prepare: (thread: CThread) => void,
  ) {
    this.all = [main];
    start.launches.forEach(({ routine, argument, creation }, launch) =>
      this.add(creation, [routine, argument], true, launch),
    );
    const { image, exposed } = start.interpreter;
    const flows = this.all.map(({ flow }) => flow);
    dropDormantLaunches(flows, image, [...unit.globals.exposed, ...exposed]);
    for (const thread of this.all) this.expandCreations(thread, image);
    this.numberNames();
  }

  private add(
    creation: Origin,
    [routine, argument]: Foreseen,
    isStarted: boolean,
    launch?: number,
  ): Identity {
    const name = this.unit.globals.functionAt((routine && numberOf(routine)) ?? 0) ?? 'thread';
    const identity = { handle: MAIN_HANDLE + this.all.length, name };
    const flow = translateThread(this.unit, LIBRARY, identity, creation, (code) => {
      const read = (cell: Cell): Expression => code.load(cellOf(this.unit, identity, cell), 8, SYNTHETIC);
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
          const message = `This starts more threads than the ${children.length} that can be modelled here. Give its loop a constant bound of at most ${C_LIMITS.threadsPerLoop}, and start at most ${C_LIMITS.threads - 1} in all.`;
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

  /** A witness shows the call, and nothing of the cells behind it. */
  private release(code: Builder, { operands }: Step, child: Identity, known: Foreseen): void {
    const store = (cell: Cell, value: Expression): void =>
      code.store(cellOf(this.unit, child, cell), 8, value, SYNTHETIC);
    code.emit({ kind: 'note' });
    code.locked(() => {
      (['routine', 'argument'] as const).forEach((cell, index) => {
        if (known[index] === undefined) store(cell, operands[index]);
      });
      store('has started', ONE);
    }, SYNTHETIC);
  }

  private numberNames(): void {
    const identities = this.all.map(({ identity }) => identity);
    for (const name of new Set(identities.map((identity) => identity.name))) {
      const namesakes = identities.filter((identity) => identity.name === name);
      if (namesakes.length > 1) namesakes.forEach((identity, index) => (identity.name = `${name}[${index}]`));
    }
  }
}
