import type { Expression } from '../../../program/expression.js';
import { Builder, expandSteps, setResult } from '../builder.js';
import { newBlock, stepsOf, type Flow, type Step, type StepOf } from '../flow.js';
import type { AddressSpace, MemoryObject } from '../memory/address-space.js';
import type { Image } from '../memory/image.js';
import { runsWithin, type Origin } from '../origin.js';
import {
  assemble,
  conditional,
  constant,
  equals,
  isOneOf,
  not,
  numberOf,
  splitSum,
  ZERO,
  type Piece,
  type Variable,
} from '../terms.js';
import { baseOf, declaredCells } from './cells.js';
import { expandCopy, LONGEST_UNROLLED } from './expand-copies.js';
import { EXPOSED, pointersOf, strideOf, type Access } from './pointers.js';

/** Past this, registers would make more code than memory makes states. */
const MOST_ELEMENTS = 32;

/** The places in one object that an access may be at: the one whose offset is `base` plus the value of `index`. */
interface Reach {
  readonly object: MemoryObject;
  readonly index: Expression;
  readonly base: number;
  readonly offsets: readonly number[];
}

type Cell = Piece & { readonly term: Variable };

function reachOf(space: AddressSpace, address: Expression, bytes: number): Reach | undefined {
  const index = address.kind === 'constant' ? ZERO : splitSum(address)[0];
  const located = baseOf(space, address);
  if (located === undefined) return undefined;
  const { object, offset: base, size } = located;
  if (address.kind === 'constant')
    return base >= 0 && base + bytes <= size ? { object, index, base, offsets: [base] } : undefined;
  const stride = strideOf(index);
  const first = ((base % stride) + stride) % stride;
  const length = Math.floor((size - bytes - first) / stride) + 1;
  if (length < 1 || length > MOST_ELEMENTS) return undefined;
  return { object, index, base, offsets: Array.from({ length }, (_, element) => first + element * stride) };
}

/** The objects that the flow gets at only in ways that registers can stand in for, and only while they live. */
function promotable(
  flow: Flow,
  space: AddressSpace,
  isPrivate: (object: MemoryObject) => boolean,
): Set<MemoryObject> {
  const { accesses, exposed } = pointersOf(flow, space);
  // The call that each local belongs to. Its `enter` tells best, but may have run before the search.
  const calls = new Map<MemoryObject, Origin | undefined>();
  for (const step of stepsOf(flow))
    if ('local' in step && (step.kind === 'enter' || !calls.has(step.local)))
      calls.set(step.local, step.origin.caller);
  const fits = ({ step, kind, address, bytes = Infinity }: Access, object: MemoryObject): boolean =>
    kind !== 'free' &&
    bytes <= LONGEST_UNROLLED &&
    reachOf(space, address, bytes)?.object === object &&
    runsWithin(step.origin, calls.get(object));
  const verdicts = new Map([...calls.keys()].map((object) => [object, true]));
  for (const access of accesses) {
    const objects = [...access.targets].filter((target) => target !== EXPOSED);
    for (const object of objects)
      verdicts.set(object, verdicts.get(object) !== false && objects.length === 1 && fits(access, object));
  }
  const objects = new Set(
    [...verdicts.keys()].filter(
      (object) => verdicts.get(object) && !exposed.has(object) && isPrivate(object),
    ),
  );
  // A copy to or from memory must be cut as all threads cut that memory, so its other side has to wait for that.
  const copies = accesses.flatMap(({ step, kind }) =>
    step.kind === 'copy' && kind === 'store' ? [step.operands] : [],
  );
  for (let size = Infinity; objects.size < size;) {
    size = objects.size;
    for (const operands of copies) {
      const [to, from] = [0, 1].map((side) => baseOf(space, operands[side])?.object);
      if (
        to !== undefined &&
        objects.has(to) &&
        from !== undefined &&
        (objects.has(from) || from.kind === 'constant')
      )
        continue;
      for (const side of [to, from]) if (side !== undefined) objects.delete(side);
    }
  }
  return objects;
}

/** Cuts an object wherever an access begins or ends, so that each access is of whole cells. */
function cellsFor(code: Builder, ranges: readonly (readonly [number, number])[]): Cell[] {
  const cuts = [...new Set(ranges.flat())].sort((a, b) => a - b);
  const covered = new Set(
    ranges.flatMap(([start, end]) => Array.from({ length: end - start }, (_, byte) => start + byte)),
  );
  return cuts.flatMap((offset, index) =>
    covered.has(offset) ? [{ offset, bytes: cuts[index + 1] - offset, term: code.register() }] : [],
  );
}

function access(code: Builder, step: StepOf<'load' | 'store'>, reach: Reach, cells: readonly Cell[]): void {
  const { object, base, offsets } = reach;
  const { bytes } = step;
  const index = code.keep(reach.index);
  const isInside = isOneOf(
    index,
    offsets.map((offset) => offset - base),
  );
  code.failIf(
    not(isInside),
    'invalid-access',
    `This accesses memory outside the bounds of ${object.name()}.`,
  );
  if (step.kind === 'load') {
    const [first, ...others] = offsets;
    const choose = (rest: Expression, offset: number): Expression =>
      conditional(equals(index, offset - base), assemble(cells, offset, bytes), rest);
    return setResult(code, step, others.reduce(choose, assemble(cells, first, bytes)));
  }
  const term = code.keep(step.operands[1]);
  for (const offset of offsets) {
    for (const cell of cells.filter((each) => each.offset >= offset && each.offset < offset + bytes)) {
      const part = assemble([{ offset, bytes, term }], cell.offset, cell.bytes);
      code.set(cell.term, conditional(equals(index, offset - base), part, cell.term));
    }
  }
}

/** Keeps objects in registers that no other thread can get at. Tells whether there were any. */
export function promote(flow: Flow, image: Image, isPrivate: (object: MemoryObject) => boolean): boolean {
  const { space } = image;
  const objects = promotable(flow, space, (object) => isPrivate(object) && !image.freed.has(object));
  if (objects.size === 0) return false;
  const promotedAt = (address: Expression, bytes: number): Reach | undefined => {
    const reach = reachOf(space, address, bytes);
    return reach !== undefined && objects.has(reach.object) ? reach : undefined;
  };
  const isPromotedCopy = ({ kind, operands }: Step): boolean =>
    operands
      .slice(0, kind === 'copy' ? 2 : 1)
      .some((address) => promotedAt(address, numberOf(operands[2]) ?? 0));
  expandSteps(flow, (step) =>
    (step.kind === 'copy' || step.kind === 'fill') && isPromotedCopy(step)
      ? (code) => expandCopy(code, step, space, declaredCells())
      : undefined,
  );

  const reaches = new Map<Step, Reach>();
  const ranges = new Map([...objects].map((object): [MemoryObject, [number, number][]] => [object, []]));
  for (const step of stepsOf(flow)) {
    if (step.kind !== 'load' && step.kind !== 'store') continue;
    const reach = promotedAt(step.operands[0], step.bytes);
    if (reach === undefined) continue;
    reaches.set(step, reach);
    for (const offset of reach.offsets) ranges.get(reach.object)?.push([offset, offset + step.bytes]);
  }

  const start = new Builder(flow, newBlock());
  const cells = new Map([...ranges].map(([object, used]) => [object, cellsFor(start, used)]));
  const initialize = (code: Builder, object: MemoryObject): void => {
    for (const { offset, bytes, term } of cells.get(object) ?? [])
      code.set(term, constant(image.read(object.address + offset, bytes)));
  };
  expandSteps(flow, (step) => {
    if ('local' in step && objects.has(step.local))
      return (code) => (step.kind === 'enter' ? initialize(code, step.local) : undefined);
    const reach = reaches.get(step);
    return (
      reach &&
      ((code) => access(code, step as StepOf<'load' | 'store'>, reach, cells.get(reach.object) ?? []))
    );
  });
  for (const object of objects) initialize(start, object);
  start.prepend();
  return true;
}
