import type { Expression } from '../../../program/expression.js';
import { expandSteps, setResult, type Builder } from '../builder.js';
import type { Flow, StepOf } from '../flow.js';
import type { AddressSpace } from '../memory/address-space.js';
import { shifted, type View } from '../memory/views.js';
import { assemble, binary, constant, numberOf, plus, unary, ZERO, type Piece } from '../terms.js';
import { viewAt, type Cutter, type Run } from './cells.js';

type Copy = StepOf<'copy' | 'fill'>;

/** Copies so many bytes, at an index from the start. */
type Move = (index: Expression, length: number) => void;

/** A longer copy becomes a loop. */
export const LONGEST_UNROLLED = 512;
const WORD = 8;
const PLAIN = { plain: true };

function viewsOf({ kind, operands, views }: Copy, space: AddressSpace): (View | undefined)[] {
  const to = viewAt(space, operands[0], views[0]);
  const from = kind === 'copy' ? viewAt(space, operands[1], views[1]) : undefined;
  return [to ?? from, from ?? to];
}

function moveOf(code: Builder, step: Copy, views: readonly (View | undefined)[], cutter: Cutter): Move {
  const [to, source] = step.operands;
  return (index, length) => {
    const unread = step.kind === 'copy' ? cutter(source, views[1], length, views[0]).reverse() : [];
    const pieces: Piece[] = [];
    const read = ({ offset, bytes }: Run): Expression => {
      if (step.kind === 'fill')
        return unary('signed', binary('*', source, constant(0x0101010101010101n)), 8 * bytes);
      for (
        let run = unread.at(-1);
        run && (step.overlaps || run.offset < offset + bytes);
        run = unread.at(-1)
      ) {
        pieces.push({
          ...run,
          term: code.load(plus(binary('+', source, index), run.offset), run.bytes, PLAIN),
        });
        unread.pop();
      }
      return assemble(pieces, offset, bytes);
    };
    for (const run of cutter(to, views[0], length, views[1]))
      code.store(plus(binary('+', to, index), run.offset), run.bytes, read(run), PLAIN);
  };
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

function moveInLoops(code: Builder, step: Copy, unit: number, move: Move): void {
  const [to, from, length] = step.operands;
  const whole = code.keep(binary('-', length, binary('%u', length, constant(unit))));
  const parts = [
    { start: ZERO, end: whole, bytes: unit },
    { start: whole, end: length, bytes: 1 },
  ];
  const upward = (): void => {
    for (const { start, end, bytes } of parts) {
      const index = code.variable(start);
      code.while(binary('!=', index, end), () => {
        move(index, bytes);
        code.set(index, plus(index, bytes));
      });
    }
  };
  const downward = (): void => {
    for (const { start, end, bytes } of parts.toReversed()) {
      const index = code.variable(end);
      code.while(binary('!=', index, start), () => {
        code.set(index, plus(index, -bytes));
        move(index, bytes);
      });
    }
  };
  code.when(step.overlaps ? binary('<u', from, to) : ZERO, downward, upward);
}

export function expandCopy(code: Builder, step: Copy, space: AddressSpace, cutter: Cutter): void {
  const views = viewsOf(step, space);
  const move = moveOf(code, step, views, cutter);
  const length = numberOf(step.operands[2]) ?? -1;
  if (length >= 0 && length <= LONGEST_UNROLLED) move(ZERO, length);
  else moveInLoops(code, step, unitOf(views), move);
}

/** The whole cells that a word of a struct overlaps, as a run of bit-fields or a packed field may lie in two words. */
function cellsAround(cutter: Cutter, address: Expression, view: View, bytes: number): Run[] {
  const from = (back: number): Run[] =>
    cutter(plus(address, -back), shifted(view, -back), back + bytes + WORD);
  let back = Math.min(WORD - 1, view.offset);
  while (back > 0 && from(back)[0].bytes <= back) back--;
  return from(back)
    .map((run) => ({ ...run, offset: run.offset - back }))
    .filter(({ offset }) => offset < bytes);
}

function expandLoose(code: Builder, step: StepOf<'load' | 'store'>, runs: readonly Run[]): void {
  const [address, term] = step.operands;
  if (step.kind === 'store') {
    const whole = [{ offset: 0, bytes: step.bytes, term }];
    for (const { offset, bytes } of runs)
      code.store(plus(address, offset), bytes, assemble(whole, offset, bytes), PLAIN);
  } else {
    const pieces = runs.map((run) => ({
      ...run,
      term: code.load(plus(address, run.offset), run.bytes, PLAIN),
    }));
    setResult(code, step, assemble(pieces, 0, step.bytes));
  }
}

/** Turns each `memcpy`, `memset`, and assignment or passing of a struct into accesses to cells, in rising order. */
export function expandCopies(flow: Flow, space: AddressSpace, cutter: Cutter): boolean {
  return expandSteps(flow, (step) => {
    if (step.kind === 'copy' || step.kind === 'fill') return (code) => expandCopy(code, step, space, cutter);
    if ((step.kind !== 'load' && step.kind !== 'store') || !step.loose) return undefined;
    const [address] = step.operands;
    const view = viewAt(space, address, step.view);
    const mayWiden = step.kind === 'load' && view?.type.kind === 'struct';
    const runs = mayWiden
      ? cellsAround(cutter, address, view, step.bytes)
      : cutter(address, view, step.bytes);
    return (code) => expandLoose(code, step, runs);
  });
}
