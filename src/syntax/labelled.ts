import type { Instruction, Site, Transition } from '../program/program.js';
import { FreshNames, withSuffix } from './fresh-names.js';
import type { Lines, Range } from './lines.js';
import type { Body } from './threads.js';

/** The paper's labelled instruction, as labelled .tso and Trencher's format both write it. */
export interface LabelledInstruction {
  readonly from: string;
  readonly to: string;
  readonly instruction: Instruction;
  readonly whole: Range;
  readonly fromRange: Range;
  readonly instructionRange: Range;
  /** What replaces `from` to put a fence before this instruction, which moves to the label `fresh`. */
  fenced(fresh: string): string;
}

/** Every label with an instruction is a place. As in the paper, its fence keeps the label. */
export function labelledBody(
  initial: string,
  instructions: readonly LabelledInstruction[],
  lines: Lines,
): Body {
  const indices = new Map([[initial, 0]]);
  const indexOf = (name: string): number => indices.get(name) ?? indices.set(name, indices.size).size - 1;
  const atLabel: LabelledInstruction[][] = [];
  const sites: Site[] = [];
  const transitions = instructions.map((line): Transition => {
    const from = indexOf(line.from);
    if ((atLabel[from] ??= []).push(line) === 1) {
      sites.push({ label: from, name: line.from, kind: 'label', span: lines.span(line.whole) });
    }
    return {
      from,
      to: indexOf(line.to),
      instruction: line.instruction,
      span: lines.span(line.instructionRange),
    };
  });
  const labels = [...indices.keys()];

  // All are chosen at once, so that a fence's edits do not depend on the other fences.
  let freshLabels: string[] | undefined;
  const chooseFreshLabels = (): string[] => {
    const names = new FreshNames(labels);
    return sites.map(({ name }) => names.take(withSuffix(name, '_f')));
  };
  const fenceAt: Body['fenceAt'] = (place) => {
    const fresh = (freshLabels ??= chooseFreshLabels())[place];
    return atLabel[sites[place].label].map((line, index) => ({
      start: line.fromRange.start,
      end: line.fromRange.end,
      text: index === 0 ? line.fenced(fresh) : fresh,
    }));
  };
  return { labels, initial: 0, transitions, sites, fenceAt };
}
