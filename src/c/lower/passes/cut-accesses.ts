import { expandSteps, setResult, type Builder } from '../builder.js';
import { stepsOf, type Flow, type StepOf } from '../flow.js';
import type { AddressSpace } from '../memory/address-space.js';
import { cut, Shapes } from '../memory/shapes.js';
import { shifted } from '../memory/views.js';
import { assemble, numberOf, plus } from '../terms.js';
import { viewAt } from './expand-copies.js';

type Access = StepOf<'load' | 'store'>;

function cutAccess(code: Builder, step: Access, cells: ReturnType<typeof cut>): void {
  const [address, term] = step.operands;
  const traits = { plain: step.plain };
  if (step.kind === 'store') {
    for (const { offset, bytes } of cells)
      code.store(
        plus(address, offset),
        bytes,
        assemble([{ offset: 0, bytes: step.bytes, term }], offset, bytes),
        traits,
      );
    return;
  }
  const pieces = cells.map((cell) => ({
    ...cell,
    term: code.load(plus(address, cell.offset), cell.bytes, traits),
  }));
  setResult(code, step, assemble(pieces, 0, step.bytes));
}

/** Cuts the words of copies along the cells that the other accesses of all threads use. */
export function cutAccesses(flows: readonly Flow[], space: AddressSpace): void {
  const accesses = flows
    .flatMap(stepsOf)
    .filter((step): step is Access => step.kind === 'load' || step.kind === 'store');
  if (!accesses.some(({ loose }) => loose)) return;
  const shapes = new Shapes();
  const sizes = new Map<number | undefined, number>();
  for (const {
    operands: [address],
    bytes,
    view,
    loose,
  } of accesses) {
    if (loose) continue;
    if (address.kind === 'constant') sizes.set(numberOf(address), bytes);
    for (const each of [view, viewAt(space, address, undefined)])
      if (each !== undefined) shapes.note(each, bytes);
  }
  const cellsOf = ({ operands: [address], bytes, view }: Access): ReturnType<typeof cut> =>
    cut(bytes, (offset) => {
      const sizeAt = (distance: number): number | undefined =>
        sizes.get(numberOf(plus(address, offset + distance)));
      const declared = shapes.cellAt(shifted(viewAt(space, address, view), offset));
      let free = 1;
      while (free < declared && sizeAt(free) === undefined) free++;
      return sizeAt(0) ?? free;
    });
  for (const flow of flows) {
    expandSteps(flow, (step) =>
      (step.kind === 'load' || step.kind === 'store') && step.loose
        ? (code) => cutAccess(code, step, cellsOf(step))
        : undefined,
    );
  }
}
