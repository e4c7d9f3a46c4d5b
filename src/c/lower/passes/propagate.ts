import type { Expression } from '../../../program/expression.js';
import type { Value } from '../../../program/value.js';
import { blocksFrom, stepsOf, type Block, type Exit, type Flow, type Step } from '../flow.js';
import type { MemoryObject } from '../memory/address-space.js';
import { constant, numberOf, substitute, valueOf } from '../terms.js';
import { Liveness, settle } from './liveness.js';

/** What a cell always holds, if we know. If it lies in an object that may be freed, a load must still run to find that out. */
export type FixedCells = (
  address: number,
  bytes: number,
) => { value: Value; mayBeFreed?: MemoryObject } | undefined;

/** No other thread can tell when these run. */
const UNSEEN: readonly Step['kind'][] = ['assign', 'place', 'note'];

/** The constant or other register that a register equals. */
export type Facts = ReadonlyMap<number, Expression>;

function isSame(a: Expression, b: Expression | undefined): boolean {
  if (a.kind === 'register') return b?.kind === 'register' && a.register === b.register;
  return b !== undefined && valueOf(a) === valueOf(b);
}

/** The block as it is where the facts hold at its start, and the facts at its end. */
export function specialize(block: Block, given: Facts, fixed: FixedCells): Block & { facts: Facts } {
  const facts = new Map<number, Expression>();
  const copies = new Map<number, number[]>();
  const learn = (register: number, value: Expression): void => {
    if (value.kind === 'register' && !copies.get(value.register)?.push(register))
      copies.set(value.register, [register]);
    if (value.kind === 'register' || value.kind === 'constant') facts.set(register, value);
  };
  const forget = (register: number): void => {
    facts.delete(register);
    const stale = copies.get(register);
    if (stale === undefined) return;
    for (const copy of stale) if (isSame({ kind: 'register', register }, facts.get(copy))) facts.delete(copy);
    copies.delete(register);
  };
  given.forEach((value, register) => learn(register, value));
  const known = (register: number): Expression | undefined => facts.get(register);

  const steps: Step[] = [];
  // A load that finds an object freed could have found that one load earlier, if the thread did nothing in between.
  let probed: MemoryObject | undefined;
  const substituted = (operand: Expression): Expression => substitute(operand, known);
  for (let index = 0; index < block.steps.length; index++) {
    const original = block.steps[index];
    const operands = original.operands.map(substituted);
    let step = original;
    for (let i = 0; i < operands.length && step === original; i++)
      if (operands[i] !== original.operands[i]) step = { ...original, operands };
    const { register, origin } = step;
    const cell = step.kind === 'load' ? fixed(numberOf(operands[0]) ?? 0, step.bytes) : undefined;
    if (cell !== undefined) {
      if (cell.mayBeFreed !== undefined && cell.mayBeFreed !== probed) {
        steps.push({ ...step, register: undefined });
        probed = cell.mayBeFreed;
      }
      if (register === undefined) continue;
      step = { operands: [constant(cell.value)], register, origin, kind: 'assign' };
    }
    if (!UNSEEN.includes(step.kind)) probed = undefined;
    if (register !== undefined) {
      if (step.kind === 'assign' && isSame({ kind: 'register', register }, step.operands[0])) continue;
      forget(register);
      if (step.kind === 'assign') learn(register, step.operands[0]);
    }
    steps.push(step);
  }
  const exits: Exit[] = [];
  block.exits.forEach((exit) => {
    const guard = exit.guard && substitute(exit.guard, known);
    if (guard?.kind !== 'constant') exits.push(guard === exit.guard ? exit : { ...exit, guard });
    else if (guard.value !== 0) exits.push({ ...exit, guard: undefined, holds: undefined });
  });
  return { steps, exits, facts };
}

/** A load that is left only to find its object freed does not count. */
export function hasLoadToFold(flow: Flow, fixed: FixedCells): boolean {
  return stepsOf(flow).some((step) => {
    const cell = step.kind === 'load' ? fixed(numberOf(step.operands[0]) ?? 0, step.bytes) : undefined;
    return cell !== undefined && (step.register !== undefined || cell.mayBeFreed === undefined);
  });
}

export function restricted(facts: Facts, registers: Iterable<number>): Map<number, Expression> {
  const kept = new Map<number, Expression>();
  for (const register of registers) {
    const value = facts.get(register);
    if (value !== undefined) kept.set(register, value);
  }
  return kept;
}

/** Propagates constants and copies, along only those exits that they leave open. Gives the facts at each block's start. */
export function propagate(flow: Flow, fixed: FixedCells): ReadonlyMap<Block, Facts> {
  const blocks = blocksFrom(flow.entry);
  const liveness = new Liveness(blocks);
  const factsAt = new Map([[flow.entry, new Map<number, Expression>()]]);
  const specialized = new Map<Block, Block>();
  settle(blocks, [flow.entry], (block) => {
    const { steps, exits, facts } = specialize(block, factsAt.get(block) as Facts, fixed);
    specialized.set(block, { steps, exits });
    const changed: Block[] = [];
    for (const { to } of exits) {
      const common = factsAt.get(to);
      const before = common?.size;
      if (common === undefined) factsAt.set(to, restricted(facts, liveness.at(to)));
      else common.forEach((value, register) => isSame(value, facts.get(register)) || common.delete(register));
      if (common === undefined || common.size !== before) changed.push(to);
    }
    return changed;
  });
  specialized.forEach((result, block) => Object.assign(block, result));
  return factsAt;
}
