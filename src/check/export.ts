import { flatten } from '../attacks/instrument-flatten.js';
import { instrument, uninstrumented } from '../attacks/instrument.js';
import { toPnml } from '../engines/coverability/pnml.js';
import { toPromela } from '../engines/spin/promela.js';
import type { Program } from '../program/program.js';
import { printDot } from '../syntax/dot.js';
import { printProgram } from '../syntax/print.js';

export interface ExportOptions {
  readonly to: 'tso' | 'promela' | 'dot' | 'pnml';
  /** The paper's translation in place of the program itself. A Petri net is always that. */
  readonly instrumented: boolean;
}

function printInstrumented(original: Program): string {
  const { program, stride, success } = flatten(instrument(original));
  return [
    `# Instrumented for all attacks: the original is robust exactly if mem[${success}] cannot become 1 under SC.`,
    `# Auxiliary cells lie at multiples of ${stride} from their address, and computed addresses must keep clear of them.`,
    printProgram(program),
  ].join('\n');
}

/** The text of another form of the program. */
export function exportModel(program: Program, { to, instrumented }: ExportOptions): string {
  switch (to) {
    case 'tso':
      return instrumented ? printInstrumented(program) : printProgram(program);
    case 'dot':
      return printDot(instrumented ? flatten(instrument(program)).program : program);
    case 'promela':
      return toPromela(instrumented ? instrument(program) : uninstrumented(program)).text;
    case 'pnml':
      return toPnml(program);
  }
}
