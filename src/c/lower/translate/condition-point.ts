import type { DebugInfo } from '../../ir/debug-info.js';
import type { IrInstruction } from '../../ir/instruction.js';

/**
 * The location of what a `br` tests. Its own may be that of a larger expression: for `if (!a)` clang tests `a` and
 * swaps the targets, and the test of `b` in `a && b` has the point of `a`.
 */
export function conditionPoint(
  branch: IrInstruction,
  block: readonly IrInstruction[],
  debug: DebugInfo,
): number | undefined {
  const sourceOf = ({ operands }: IrInstruction): IrInstruction | undefined => {
    const first = operands.at(0);
    const source =
      first?.kind === 'local' ? block.findLast(({ result }) => result === first.name) : undefined;
    return source?.location === undefined || source.opcode === 'phi' ? undefined : source;
  };
  // A comparison that is written out has the point of its operator. One that clang adds has none of its own.
  const isImplicit = (
    { opcode, operation, operands, type, location }: IrInstruction,
    source: IrInstruction,
  ): boolean => {
    if (opcode !== 'icmp')
      return (
        opcode === 'zext' || opcode === 'sext' || (opcode === 'trunc' && 'bits' in type && type.bits === 1)
      );
    const against = operands[1];
    if (
      operation !== 'ne' ||
      !(against.kind === 'zero' || (against.kind === 'integer' && against.value === 0n))
    )
      return false;
    const [own, left] = [location, source.location].map((id) => debug.location(id as number));
    return (own.line - left.line || own.column - left.column) <= 0;
  };
  let test = sourceOf(branch);
  for (let depth = 0; test !== undefined && depth < block.length; depth++) {
    const source = sourceOf(test);
    if (source === undefined || !isImplicit(test, source)) break;
    test = source;
  }
  return (test ?? branch).location;
}
