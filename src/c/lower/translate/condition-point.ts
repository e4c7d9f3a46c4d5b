import type { DebugInfo } from '../../ir/debug-info.js';
import type { IrInstruction, Operand } from '../../ir/instruction.js';

type Placed = IrInstruction & { readonly location: number };

function isZero(operand: Operand): boolean {
  return operand.kind === 'zero' || (operand.kind === 'integer' && operand.value === 0n);
}

/** Whether clang has added it, to turn what `source` gives into a truth value. */
function isImplicit(instruction: Placed, source: Placed, debug: DebugInfo): boolean {
  const { opcode, operation, operands, type } = instruction;
  if (opcode === 'zext' || opcode === 'sext') return true;
  if (opcode === 'trunc') return 'bits' in type && type.bits === 1;
  if (opcode !== 'icmp' || operation !== 'ne' || !isZero(operands[1])) return false;
  // A comparison that is written out has the point of its operator, which follows the left operand.
  const [own, left] = [instruction, source].map(({ location }) => debug.location(location));
  return (own.line - left.line || own.column - left.column) <= 0;
}

/**
 * The location of what a `br` tests. Its own may be that of a larger expression: for `if (!a)` clang tests `a` and
 * swaps the targets, and the test of `b` in `a && b` has the point of `a`.
 */
export function conditionPoint(
  branch: IrInstruction,
  block: readonly IrInstruction[],
  debug: DebugInfo,
): number | undefined {
  let test: Placed | undefined;
  let operand = branch.operands.at(0);
  for (let index = block.length - 1; index >= 0 && operand?.kind === 'local'; index--) {
    const { result, opcode, location } = block[index];
    if (result !== operand.name) continue;
    if (location === undefined || opcode === 'phi') break;
    const source = block[index] as Placed;
    if (test !== undefined && !isImplicit(test, source, debug)) break;
    [test, operand] = [source, source.operands.at(0)];
  }
  return (test ?? branch).location;
}
