import type { Expression } from '../../../program/expression.js';
import { predecessorsOf, type Block, type Step } from '../flow.js';

const NONE: ReadonlySet<number> = new Set();

function addRegisters(term: Expression, registers: Set<number>): void {
  if (term.kind === 'register') registers.add(term.register);
  else if (term.kind === 'unary') addRegisters(term.operand, registers);
  else if (term.kind === 'binary') {
    addRegisters(term.left, registers);
    addRegisters(term.right, registers);
  } else if (term.kind === 'conditional') {
    for (const operand of [term.condition, term.ifTrue, term.ifFalse]) addRegisters(operand, registers);
  }
}

/** Visits the blocks in this order, again and again, for as long as a visit names blocks that need another. */
export function settle(
  order: readonly Block[],
  first: Iterable<Block>,
  visit: (block: Block) => readonly Block[],
): void {
  const due = new Set(first);
  for (let at = 0; due.size > 0; at = (at + 1) % order.length) {
    if (!due.delete(order[at])) continue;
    const others = visit(order[at]);
    for (let i = 0; i < others.length; i++) due.add(others[i]);
  }
}

/** The registers whose values may still reach anything but a register that is itself dead. */
export class Liveness {
  private readonly live = new Map<Block, Set<number>>();

  constructor(blocks: readonly Block[]) {
    const predecessors = predecessorsOf(blocks);
    settle(blocks.toReversed(), blocks, (block) => {
      const before = this.at(block).size;
      this.live.set(block, this.walkBack(block));
      return this.at(block).size > before ? (predecessors.get(block) ?? []) : [];
    });
  }

  /** At the block's start. */
  at(block: Block): ReadonlySet<number> {
    return this.live.get(block) ?? NONE;
  }

  /** Tells `visit` of each step, last first, whether its result is used. */
  walkBack({ steps, exits }: Block, visit?: (step: Step, isUsed: boolean) => void): Set<number> {
    const live = new Set(exits.length > 0 ? this.at(exits[0].to) : NONE);
    for (let index = 0; index < exits.length; index++) {
      const { to, guard } = exits[index];
      if (index > 0) this.at(to).forEach((register) => live.add(register));
      if (guard !== undefined) addRegisters(guard, live);
    }
    for (let index = steps.length - 1; index >= 0; index--) {
      const step = steps[index];
      const { register, operands } = step;
      const isUsed = register !== undefined && live.delete(register);
      if (isUsed || step.kind !== 'assign')
        for (let i = 0; i < operands.length; i++) addRegisters(operands[i], live);
      visit?.(step, isUsed);
    }
    return live;
  }
}
