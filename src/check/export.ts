import { flatten, type Flattened } from '../attacks/instrument-flatten.js';
import { instrument, uninstrumented } from '../attacks/instrument.js';
import { toPnml } from '../engines/coverability/pnml.js';
import { toMachine } from '../engines/spin/machine/model.js';
import { tooWideForSpin } from '../engines/spin/narrow.js';
import { toPromela } from '../engines/spin/promela.js';
import { ToolError } from '../program/diagnostic.js';
import { hasProperties } from '../program/features.js';
import type { Program } from '../program/program.js';
import { printDot } from '../syntax/dot.js';
import { printProgram } from '../syntax/print.js';

export interface ExportOptions {
  readonly to: 'tso' | 'promela' | 'dot' | 'pnml';
  /** The paper's translation in place of the program itself. A Petri net is always that. */
  readonly instrumented: boolean;
}

function flattened(program: Program): Flattened {
  if (program.memory === undefined) return flatten(instrument(program));
  throw new ToolError(
    'cannot-export',
    'A C program cannot be exported with --instrumented, as its memory has no room for the auxiliary cells.',
  );
}

function printPromela(program: Program, instrumented: boolean): string {
  const reason = tooWideForSpin(program);
  if (reason !== undefined)
    throw new ToolError('cannot-export', `This cannot be exported to Promela. ${reason}`);
  if (instrumented) return toPromela(instrument(program)).text;
  return (hasProperties(program) ? toMachine(program) : toPromela(uninstrumented(program))).text;
}

function printInstrumented(original: Program): string {
  const { program, stride, success } = flattened(original);
  return [
    `# Instrumented for all attacks: the original is robust exactly if mem[${success}] cannot become 1 under SC.`,
    `# Auxiliary cells lie at multiples of ${stride} from their address, and computed addresses must keep clear of them.`,
    printProgram(program),
  ].join('\n');
}

/** The text of another form of the program. Throws a `ToolError` if that form cannot hold it. */
export function exportModel(program: Program, { to, instrumented }: ExportOptions): string {
  switch (to) {
    case 'tso':
      return instrumented ? printInstrumented(program) : printProgram(program);
    case 'dot':
      return printDot(instrumented ? flattened(program).program : program);
    case 'promela':
      return printPromela(program, instrumented);
    case 'pnml':
      return toPnml(program);
  }
}
