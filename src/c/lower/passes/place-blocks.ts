import { basename } from 'node:path';
import { Builder, expandSteps, setResult } from '../builder.js';
import { isInLoop, newBlock, type Flow, type StepOf } from '../flow.js';
import { C_LIMITS } from '../limits.js';
import type { MemoryObject, ObjectTraits } from '../memory/address-space.js';
import { binary, constant, equals, FRESH_BYTE, numberOf, plus, ZERO, type Variable } from '../terms.js';
import type { Unit } from '../translate/unit.js';

/** Makes the objects that calls of `malloc` give, and names each by its call: `malloc@ring.h:12#1`. */
export class Allocator {
  private readonly counts = new Map<string, number>();

  constructor(private readonly unit: Unit) {}

  add({ allocation, origin }: StepOf<'malloc'>, size: number, row?: ObjectTraits['row']): MemoryObject {
    const { file, span } = this.unit.positions.of(origin);
    const call = `${allocation.name}@${basename(file)}:${span.line}`;
    const count = (this.counts.get(call) ?? 0) + 1;
    this.counts.set(call, count);
    const { kind, type } = allocation;
    const name = kind === 'stack' && count === 1 && row === undefined ? allocation.name : `${call}#${count}`;
    const fill = kind === 'zeroed' ? 0 : FRESH_BYTE;
    return this.unit.space.add({
      kind: kind === 'stack' ? 'local' : 'heap',
      name: () => name,
      size,
      type,
      fill,
      row,
    });
  }
}

function place(
  code: Builder,
  step: StepOf<'malloc'>,
  allocator: Allocator,
  turn: Variable | undefined,
): void {
  const [size] = step.operands;
  const { blocksPerCall, varyingBytes } = C_LIMITS;
  const known = size.kind === 'constant' ? (numberOf(size) ?? Infinity) : undefined;
  if (known !== undefined && turn === undefined)
    return setResult(code, step, constant(allocator.add(step, known).address));
  const row = allocator.add(step, known ?? varyingBytes, known === undefined ? 'varying' : 'fixed');
  let index = turn ?? ZERO;
  if (known === undefined) {
    const message = `A block whose size is not the same in all executions can have at most ${varyingBytes} bytes.`;
    code.failIf(binary('<u', constant(varyingBytes), size), 'unsupported', message);
    index = binary('+', index, binary('*', size, constant(blocksPerCall)));
  }
  const message = `One thread allocates more than ${blocksPerCall} blocks here, which cannot be modelled. Bound the loop.`;
  code.failIf(equals(turn ?? ZERO, blocksPerCall), 'unsupported', message);
  setResult(code, step, plus(binary('*', index, constant(row.stride)), row.address));
  if (turn !== undefined) code.set(turn, plus(turn, 1));
}

/** Gives each allocation addresses of its own, so that a thread's blocks depend on its own history alone. */
export function placeBlocks(flow: Flow, allocator: Allocator): boolean {
  const start = new Builder(flow, newBlock());
  const hasBlocks = expandSteps(flow, (step, block) => {
    if (step.kind !== 'malloc') return undefined;
    const turn = isInLoop(block) ? start.variable(ZERO) : undefined;
    return (code) => code.refusing(() => place(code, step, allocator, turn));
  });
  start.prepend();
  return hasBlocks;
}
