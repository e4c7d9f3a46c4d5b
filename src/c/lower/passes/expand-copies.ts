import type { Expression } from '../../../program/expression.js';
import { expandSteps, type Builder } from '../builder.js';
import type { Flow, StepOf } from '../flow.js';
import type { AddressSpace } from '../memory/address-space.js';
import { cut } from '../memory/shapes.js';
import { shifted, type View } from '../memory/views.js';
import { binary, constant, numberOf, plus, splitSum, unary, ZERO } from '../terms.js';

type Copy = StepOf<'copy' | 'fill'>;

/** A longer copy becomes a loop. */
const LONGEST_UNROLLED = 512;
const WORD = 8;

/** What an address points at: as the step has it, or else as the object at a constant address is declared. */
export function viewAt(space: AddressSpace, address: Expression, view: View | undefined): View | undefined {
  const located = space.locate(numberOf(address.kind === 'constant' ? address : splitSum(address)[1]) ?? 0);
  const type = located?.object.type;
  if (located === undefined || type === undefined || located.offset < 0) return view;
  return (view?.type.size ?? 1) > 1 ? view : { type, offset: located.offset };
}

function viewsOf({ kind, operands, views }: Copy, space: AddressSpace): (View | undefined)[] {
  const [to, from] = operands.map((operand, index) =>
    index === 0 || (index === 1 && kind === 'copy') ? viewAt(space, operand, views[index]) : undefined,
  );
  return [to ?? from, from ?? to];
}

/** Moves `length` bytes at `index` in words, which `cutAccesses` later fits to the cells. */
function move(
  code: Builder,
  step: Copy,
  views: readonly (View | undefined)[],
  index: Expression,
  length: number,
): void {
  const [to, source] = step.operands;
  const skew = views[0]?.offset ?? 0;
  const words = cut(length, (offset) => WORD - ((skew + offset) % WORD));
  const traits = (side: number, offset: number): { plain: boolean; loose: boolean; view?: View } => ({
    plain: true,
    loose: true,
    view: shifted(views[side], offset),
  });
  const read = ({ offset, bytes }: (typeof words)[number]): Expression =>
    step.kind === 'fill'
      ? unary('signed', binary('*', source, constant(0x0101010101010101n)), 8 * bytes)
      : code.load(plus(binary('+', source, index), offset), bytes, traits(1, offset));
  const early = step.overlaps ? words.map(read) : [];
  words.forEach((word, position) => {
    const { offset, bytes } = word;
    code.store(
      plus(binary('+', to, index), offset),
      bytes,
      early.at(position) ?? read(word),
      traits(0, offset),
    );
  });
}

/** The size of what a loop should move in one turn: one element of the array that is being copied. */
function unitOf(views: readonly (View | undefined)[]): number {
  const sizes = views.map((view) => {
    let type = view?.type;
    while (type?.kind === 'array') type = type.element;
    return type === undefined || type.size > LONGEST_UNROLLED ? WORD : type.size;
  });
  return Math.max(...sizes);
}

function moveInLoops(code: Builder, step: Copy, views: readonly (View | undefined)[]): void {
  const [to, from, length] = step.operands;
  const unit = unitOf(views);
  const whole = code.keep(binary('-', length, binary('%u', length, constant(unit))));
  const parts = [
    { start: ZERO, end: whole, bytes: unit },
    { start: whole, end: length, bytes: 1 },
  ];
  const upward = (): void => {
    for (const { start, end, bytes } of parts) {
      const index = code.variable(start);
      code.while(binary('!=', index, end), () => {
        move(code, step, views, index, bytes);
        code.set(index, plus(index, bytes));
      });
    }
  };
  const downward = (): void => {
    for (const { start, end, bytes } of parts.toReversed()) {
      const index = code.variable(end);
      code.while(binary('!=', index, start), () => {
        code.set(index, plus(index, -bytes));
        move(code, step, views, index, bytes);
      });
    }
  };
  code.when(step.overlaps ? binary('<u', from, to) : ZERO, downward, upward);
}

export function expandCopy(code: Builder, step: Copy, space: AddressSpace): void {
  const length = numberOf(step.operands[2]) ?? -1;
  if (length >= 0 && length <= LONGEST_UNROLLED) move(code, step, viewsOf(step, space), ZERO, length);
  else moveInLoops(code, step, viewsOf(step, space));
}

/** Turns each `memcpy`, `memset` and assignment of a struct into loads and stores, in rising order. */
export function expandCopies(flow: Flow, space: AddressSpace): void {
  expandSteps(flow, (step) =>
    step.kind === 'copy' || step.kind === 'fill' ? (code) => expandCopy(code, step, space) : undefined,
  );
}
