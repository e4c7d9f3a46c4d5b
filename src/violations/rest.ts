// The definition of a state at rest, run on the machine's own state. It is the judge of the engines' shortcuts.
import type { TsoMachine } from '../attacks/tso-machine.js';
import { analyse } from '../program/addresses.js';
import { edgesOf } from '../program/control-flow.js';
import { evaluate } from '../program/expression.js';
import { faultOf, instancesOf, type Instance, type Program, type Transition } from '../program/program.js';
import { sliceRoles } from '../program/slice.js';
import type { Value } from '../program/value.js';

/** A thread that cannot end, and a step of the loop in which it waits. */
export interface Wait extends Instance {
  readonly at: Transition;
}

interface Solo {
  readonly label: number;
  readonly registers: readonly Value[];
  /** The stores of the open locked section. */
  readonly section?: ReadonlyMap<number, readonly [Value, bytes?: number]>;
}

class NotAtRest extends Error {}

/** One thread running alone on memory that must not change. */
class Alone {
  constructor(
    private readonly program: Program,
    private readonly machine: TsoMachine,
    private readonly instance: Instance,
    /** By label. A spinning thread may count in a register that nothing reads. */
    private readonly live: readonly (readonly number[])[],
  ) {}

  /** Nothing if it can end, and otherwise a loop that it can go round for ever. */
  loop(): Transition[] | undefined {
    const code = this.program.threads[this.instance.thread];
    const { outgoing } = edgesOf(code);
    /** For each state so far, its position on the path, or -1 once it is finished. */
    const seen = new Map<string, number>();
    const path: { state: Solo; key: string; left: number[]; via?: Transition }[] = [];
    let loop: Transition[] | undefined;
    let ends = false;
    const enter = (state: Solo, via?: Transition): void => {
      const registers = this.live[state.label].map((register) => state.registers[register]);
      // Sections are told apart by where they began, or a loop inside one could hide a loop around it.
      const began = state.section && path.findLast((each) => each.state.section === undefined)?.key;
      const key = `${state.label} ${registers.join()} ${state.section && [...state.section].join()} ${began}`;
      const position = seen.get(key);
      if (position === undefined) {
        seen.set(key, path.push({ state, key, left: [...outgoing[state.label]], via }) - 1);
        ends ||= outgoing[state.label].length === 0 && state.section === undefined;
      } else if (position >= 0 && loop === undefined) {
        const round = path.slice(position);
        // A section that never ends has no effect.
        if (round.some((each) => each.state.section === undefined))
          loop = [...round.slice(1), { via }].flatMap((each) => each.via ?? []);
      }
    };
    enter(this.machine.stateOf(this.instance));
    for (let top; (top = path.at(-1));) {
      const index = top.left.shift();
      if (index === undefined) {
        seen.set(top.key, -1);
        path.pop();
        continue;
      }
      const next = this.step(top.state, code.transitions[index]);
      if (next !== undefined) enter(next, code.transitions[index]);
    }
    if (!ends && loop === undefined) throw new NotAtRest();
    return ends ? undefined : loop;
  }

  private step(
    { registers, section }: Solo,
    { instruction, to: label, spurious }: Transition,
  ): Solo | undefined {
    const valueOf = (expression: Parameters<typeof evaluate>[0]): Value =>
      evaluate(expression, registers, this.instance.copy);
    if (spurious) return undefined;
    switch (instruction.kind) {
      case 'assert':
        return valueOf(instruction.condition) === 0 ? undefined : { label, registers, section };
      case 'assign':
        return {
          label,
          registers: registers.with(instruction.register, valueOf(instruction.value)),
          section,
        };
      case 'load':
      case 'store': {
        const { bytes } = instruction;
        if (faultOf(this.program, instruction, valueOf(instruction.address)) !== undefined)
          throw new NotAtRest();
        const address = Number(valueOf(instruction.address));
        if (instruction.kind === 'load') {
          const value = section?.get(address)?.[0] ?? this.machine.valueAt(address, bytes);
          return { label, registers: registers.with(instruction.register, value), section };
        }
        const stores = new Map(section).set(address, [valueOf(instruction.value), bytes]);
        return { label, registers, section: section === undefined ? this.publish(stores) : stores };
      }
      case 'lock':
        return section === undefined ? { label, registers, section: new Map() } : undefined;
      case 'unlock':
        return section === undefined ? undefined : { label, registers, section: this.publish(section) };
      default:
        return { label, registers, section };
    }
  }

  private publish(stores: NonNullable<Solo['section']>): undefined {
    for (const [address, [value, bytes]] of stores)
      if (this.machine.valueAt(address, bytes) !== value) throw new NotAtRest();
    return undefined;
  }
}

/** The threads that wait for ever, if the machine is at rest. The program has no `[*]` threads. */
export function waitsAtRest(program: Program, machine: TsoMachine): Wait[] | undefined {
  if (!machine.isDrained) return undefined;
  const { roles, addresses, rolesOfThread } = analyse(program);
  const { byRole } = sliceRoles(roles, addresses, 'stores', () => undefined);
  try {
    return instancesOf(program).flatMap((instance) => {
      const role = rolesOfThread[instance.thread].find((each) =>
        roles[each].members.some(({ thread, copy }) => thread === instance.thread && copy === instance.copy),
      ) as number;
      const loop = new Alone(program, machine, instance, byRole[role].live).loop();
      if (loop === undefined) return [];
      const shown = loop.filter(({ synthetic }) => !synthetic);
      return [
        {
          ...instance,
          at: shown.find(({ instruction }) => instruction.kind === 'load') ?? shown[0] ?? loop[0],
        },
      ];
    });
  } catch (error) {
    if (error instanceof NotAtRest) return undefined;
    throw error;
  }
}
