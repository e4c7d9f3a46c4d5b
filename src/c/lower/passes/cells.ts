import type { Expression } from '../../../program/expression.js';
import { stepsOf, type Flow, type StepOf } from '../flow.js';
import type { AddressSpace, Located } from '../memory/address-space.js';
import { Shapes } from '../memory/shapes.js';
import { isWithinBytes, scalarAt, shifted, type View } from '../memory/views.js';
import { numberOf, splitSum } from '../terms.js';
import { pointersOf, type Access } from './pointers.js';

export interface Run {
  readonly offset: number;
  readonly bytes: number;
}

/** Says into which accesses so many bytes at an address are to be cut. `other` is the other side of a copy. */
export type Cutter = (address: Expression, view: View | undefined, length: number, other?: View) => Run[];

function cut(length: number, runAt: (offset: number) => number): Run[] {
  const runs = [];
  for (let offset = 0; offset < length;) {
    const bytes = Math.min(length - offset, runAt(offset));
    runs.push({ offset, bytes });
    offset += bytes;
  }
  return runs;
}

/** The object that an address lies in, if its constant part shows that. */
export function baseOf(space: AddressSpace, address: Expression): Located | undefined {
  return space.locate(numberOf(address.kind === 'constant' ? address : splitSum(address)[1]) ?? 0);
}

/** What an address points at: as the step has it, or else as its object is declared. */
export function viewAt(space: AddressSpace, address: Expression, view?: View): View | undefined {
  const located = baseOf(space, address);
  const type = located?.object.type;
  if (located === undefined || type === undefined || located.offset < 0) return view;
  return (view?.type.size ?? 1) > 1 ? view : { type, offset: located.offset };
}

/** Along the declared fields. That will do where no other access has to agree. */
export function declaredCells(): Cutter {
  const shapes = new Shapes();
  return (_, view, length) => cut(length, (offset) => shapes.cellAt(shifted(view, offset)));
}

/** Whether the bytes at an address are for records of this type, as in a ring: all copies to and from their object are of such. */
function recastBytes(
  flows: readonly Flow[],
  space: AddressSpace,
): (address: Expression, as: View) => boolean {
  const copies = flows.some((flow) => stepsOf(flow).some(({ kind }) => kind === 'copy'));
  const accesses = copies ? flows.flatMap((flow) => pointersOf(flow, space).accesses) : [];
  return (address, { type }) => {
    const object = baseOf(space, address)?.object;
    const own = accesses.filter(({ targets }) => object !== undefined && targets.has(object));
    // At a constant address, the size of an access is known already.
    const isField = ({ step, address: at }: Access): boolean =>
      'bytes' in step && step.bytes > 1 && !step.loose && step.view?.type === type && at.kind !== 'constant';
    const agrees = ({ step }: Access): boolean =>
      !('views' in step) ||
      step.views.some((view, side) => viewAt(space, step.operands[side], view)?.type === type);
    return own.some(isField) && own.every(agrees);
  };
}

/** Along the cells that the loads and stores of all threads use. */
export function usedCells(flows: readonly Flow[], space: AddressSpace): Cutter {
  const steps = flows.flatMap(stepsOf);
  const accesses = steps.filter(
    (step): step is StepOf<'load' | 'store'> =>
      (step.kind === 'load' || step.kind === 'store') && !step.loose,
  );
  const rankOf = ({ operands }: (typeof accesses)[number]): number =>
    baseOf(space, operands[0])?.object.kind === 'local' ? 0 : 1;
  const shapes = new Shapes();
  const sizes = new Map<number, number>();
  // The last note counts. Code often takes a union apart in a local, and shares it only whole.
  for (const {
    operands: [address],
    bytes,
    view,
  } of accesses.sort((a, b) => rankOf(a) - rankOf(b))) {
    sizes.set(numberOf(address) ?? -1, bytes);
    if (bytes === 1) shapes.noteBytes(viewAt(space, address, view));
    for (const each of [view, viewAt(space, address)]) if (each !== undefined) shapes.note(each, bytes);
  }
  for (const step of steps) {
    if (step.kind !== 'copy' && step.kind !== 'fill') continue;
    step.views.forEach((given, side) => {
      const view = viewAt(space, step.operands[side], given);
      const length = numberOf(step.operands[2]);
      // A copy of part of an object may begin or end within a word of an array.
      if (view?.type.size === 1 || length === undefined) shapes.noteBytes(undefined);
      else if (view !== undefined)
        for (const offset of [0, length])
          if (isWithinBytes(shifted(view, offset))) shapes.noteBytes(shifted(view, offset));
    });
  }
  const isRecast = recastBytes(flows, space);
  return (address, own, length, other) => {
    const view = other?.type.kind === 'struct' && scalarAt(own, 1) && isRecast(address, other) ? other : own;
    return cut(length, (offset) => {
      const declared = shapes.cellAt(shifted(view, offset));
      const start = numberOf(address);
      if (start === undefined) return declared;
      let free = 1;
      while (free < declared && !sizes.has(start + offset + free)) free++;
      return sizes.get(start + offset) ?? free;
    });
  };
}
